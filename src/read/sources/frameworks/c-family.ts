// C and C++. A file does not say which framework it uses, so each framework is asked about each macro.
import type { Range } from '../lexing/code.js';
import type { Annotations, SourceTest } from '../source-test.js';

/** A macro with arguments, and the block after it, if any. */
export interface Macro {
  name: string;
  values: Range[];
  /** The first word of each argument. */
  words: string[];
  /** From its name to the end of its block, or else of its arguments. */
  range: Range;
  hasBlock: boolean;
}

/** A test, before it has the annotations of its fixture. */
export interface CTest extends Omit<SourceTest, 'place' | 'annotations'> {
  fixture?: string;
  /** The annotations of the suites that it lies in. */
  suites?: Annotations[];
  tags?: string[];
}

/** Gives the test that a macro defines, if it is one of this framework's. */
export type MacroReader = (macro: Macro) => CTest | undefined;

/** Notes a macro that declares a group of tests. With a name, the tests of that fixture get what is written on it. */
export type AddGroup = (macro: Macro, name?: string) => Annotations;
