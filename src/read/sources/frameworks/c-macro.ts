// C and C++. A file does not say which framework it uses, so each framework is asked about each macro.
import type { Annotations, Block } from '../blocks/block.js';
import type { Range } from '../lexing/code.js';
import type { Described } from './tests-of-blocks.js';

/** A macro with arguments, and perhaps with a body. */
export interface Macro {
  block: Block;
  name: string;
  values: Range[];
  /** The first word of each argument. */
  words: string[];
  hasBody: boolean;
}

/** A test, before it has the annotations of its fixture. */
export interface CTest extends Described {
  fixture?: string;
  /** The annotations of the suites that it lies in, where those are no blocks around it. */
  suites?: Annotations[];
}

/** Gives the test that a macro defines, if it is one of this framework's. */
export type MacroReader = (macro: Macro) => CTest | undefined;

/**
 * Notes a macro that declares a group of tests. Reports have those tests beneath `scope`. With a `fixture`, the tests
 * of that fixture get what is written on it.
 */
export type AddGroup = (macro: Macro, scope?: string[], fixture?: string) => void;
