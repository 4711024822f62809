// C and C++. A file does not say which framework it uses, so each framework is asked about each macro.
import type { Inheriting } from '../inheritance.js';
import type { Range } from '../lexing/code.js';
import type { Outline } from '../outline.js';
import type { Annotations, SourceTest } from '../source-test.js';

/** A macro with arguments, and the block after it, if any. */
export interface Macro {
  name: string;
  /** The index of its name. */
  index: number;
  values: Range[];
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

/** One file while it is read. */
export interface CFile {
  outline: Outline;
  text: string;
  fixtures: Fixture[];
}

/** A class, or a macro that stands for a group of tests by its name. */
export interface Fixture extends Inheriting {
  line: number;
}

/** The first word of a macro's argument. */
export function wordOf({ outline }: CFile, { values }: Macro, position: number): string {
  return outline.code.word(values[position]?.first ?? -1);
}

/** Notes a macro that declares a group of tests, so that they get what is written on it. */
export function addGroup(file: CFile, macro: Macro, name: string): void {
  file.fixtures.push({
    name,
    line: file.outline.placeOf(macro.index).line,
    bases: [],
    annotations: file.outline.add('group', macro.range, macro.index),
  });
}
