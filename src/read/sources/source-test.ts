// What the sources say of tests. It knows nothing of the docs yet, so what looks like a link may still be prose.
import type { PartFit } from '../../model/linked-test.js';
import type { Place } from '../../model/place.js';
import type { ReportRow } from '../../model/report-row.js';
import type { Annotations, Block } from './blocks/block.js';
import type { Lexed } from './lexing/code.js';
import type { Naming } from './matching/naming.js';

/**
 * A block as a runner would collect it, if it is a test. All its parameter sets, sections and subtests are this one test.
 * A name may hold `UNKNOWN_PART`, which stands for any text.
 */
export interface SourceTest {
  /** As near as may be to what its report will say. */
  owner: string;
  name: string;
  place: Place;
  /** Absent if it stands for a whole file. */
  block?: Block;
  /** Its own come first, and then those of all that it lies in or inherits from. */
  annotations: Annotations[];
  naming: Naming;
  /** What a result may call it. Each path has the names of the blocks around it, and then its own. */
  paths: string[][];
  /** What a result may put before a path, such as the folders and the file. */
  homes: string[][];
  /** Set if the source declares its home, as a package does. A report then cannot start it at another folder. */
  isHomeDeclared?: boolean;
  hasParameters?: boolean;
  /** The files that a report may name for it, if not only its own. */
  files?: string[];
  /** Set if it cannot have run, as under `#if 0`. */
  isSwitchedOff?: boolean;
  /**
   * A `known` shape is a test of its framework. Any other block is `possible`: it is a test only if a result names it.
   * A `group`, such as a class, stands for those of its tests that we cannot see.
   */
  shape: 'known' | 'possible' | 'group';
  /** Set where it depends on the runner whether a known shape is a test. It is asked only if there is no result. */
  isCollected?: (resultsOfItsFile: readonly ReportRow[]) => boolean;
  parts?: TestPart[];
}

/** A parameter set, section or subtest that may have links of its own. */
export interface TestPart extends PartFit {
  /** What follows the name of its test. */
  name: string;
  line: number;
  annotations: Annotations[];
}

/** A file of tests. Its reader fills in the notes. */
export interface SourceFile {
  file: string;
  text: string;
  isLabel: IsLabel;
  notes: FileNotes;
}

/** What one file holds beside its tests. */
export interface FileNotes {
  file: string;
  ofFile: Annotations;
  /** In the order of the text. */
  blocks: Block[];
  /** What is written in the file and on none of its blocks. */
  strays: Stray[];
  /** Comments with a StrictDoc marker that says itself how far it reaches. */
  withOwnScope: Annotations['comments'];
  fault?: Lexed['fault'];
}

export interface Stray {
  annotations: Annotations;
  /** `detached` is above nothing, and `removed` is above a test that is commented out. */
  stands: 'on code' | 'detached' | 'removed';
  /** The block after it, or else the one around it. */
  near?: Block;
}

/** Whether a word is one of the names under which tests state links. */
export type IsLabel = (word: string) => boolean;
