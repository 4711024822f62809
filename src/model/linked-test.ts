// What the sources of the tests say, once their links are read.
import type { Link } from './link.js';
import type { Place } from './place.js';
import type { ReportRow } from './report-row.js';
import type { Group } from './rules.js';
import type { Test } from './test.js';

/** Where a test is defined. `key` names that test to later runs, without its line. */
export interface Source extends Place {
  shown: string;
  key: string;
}

/** IDs that a line of a source names under a label. */
export interface Labels {
  label: string;
  ids: string[];
  place: Place;
}

export interface LinkedTest extends Test {
  source: Source;
  links: readonly Link[];
  /** The path of its file in the workspace. An inherited test also has that of the file in which it is written. */
  paths: readonly string[];
  /** Equal for tests that do the same. Absent for what only stands for tests. */
  fingerprint?: () => string;
  /** Whether it is only built or defined under some condition, such as an `#ifdef`. */
  isConditional: () => boolean;
  /** The items that are defined on it. */
  defines: readonly string[];
  /** Where a label has a value that is not literal. */
  computedAt?: Place;
  /** Lines that name known IDs under a label that we do not know. */
  unknownLabels: readonly Labels[];
  /** Whether it has a shape that a framework knows. Any other block is a test only if a result names it. */
  isKnown: boolean;
  /** Set where it depends on the runner whether a known shape is a test. It is asked only if there is no result. */
  isCollected?: (resultsOfItsFile: readonly ReportRow[]) => boolean;
  parts?: LinkedPart[];
}

/** How the results of a test tell one of its parts from the others. */
export interface PartFit {
  /** `suffix` follows the name of the test. A result for the `whole` names no part, or one that holds this one. */
  fitOf: (suffix: string) => 'own' | 'other' | 'whole';
  /** Whether the results with these names surely include its own, if we cannot tell it from some other parts. */
  isEnough?: (names: readonly string[]) => boolean;
  /** Whether each part that runs has a result, and the whole fails whenever one of them does. */
  isSummedUp?: boolean;
}

/** A parameter set, section or subtest with links that its test does not have. */
export interface LinkedPart extends Test, PartFit {
  source: Source;
  links: readonly Link[];
}

/**
 * `exact`: the names differ by no more than parameters and what runners are known to add. `loose`: the result has more
 * words, but its class or file is the test's. `remote`: nothing but its name speaks for the test.
 */
export type Closeness = 'exact' | 'loose' | 'remote';

export interface SourceFit {
  test: LinkedTest;
  closeness: Closeness;
  /** What follows the name of the test. */
  suffix: string;
}

/** A link that is on no test of a known shape. It is lost unless one of its holders has a run. */
export interface OpenLink extends Labels {
  holders: LinkedTest[];
  /** The name of the block that it is written on. */
  on?: string;
  /** Whether the code records it when it runs, so that a report may have it too. */
  isRecorded?: boolean;
  /** Whether it is in a language whose tests we do not read. */
  isUnread?: boolean;
}

/** Some tests, and the group of reports that must hold their results. Those of the whole run have none. */
export interface ExpectedTests {
  group?: Group;
  tests: LinkedTest[];
  /** The tests that a result fits best. `isRepeated` says that its suite has another result of that name. */
  find(row: ReportRow, isRepeated: boolean): SourceFit[];
  /** The class, group or file with links that a result names as the place of its test. */
  groupsOf(row: ReportRow): LinkedTest[];
}

export interface TestSources {
  all: LinkedTest[];
  expected: ExpectedTests[];
  openLinks: OpenLink[];
  /** Whether a file of this path, or with this ending, was read. */
  hasFile(path: string): boolean;
  /** Whether a stored key is that of a file that was read, and of no test in it. */
  isGone(key: string): boolean;
}
