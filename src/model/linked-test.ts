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
  /** Where a label has a value that is not literal. */
  computedAt?: Place;
  /** Lines that name known IDs under a label that we do not know. */
  unknownLabels: readonly Labels[];
  /** Set where it depends on the runner whether this is a test at all. It is asked only if there is no result. */
  isCollected?: (resultsOfItsFile: readonly ReportRow[]) => boolean;
}

/** Some tests, and the group of reports that must hold their results. Those of the whole run have none. */
export interface ExpectedTests {
  group?: Group;
  tests: LinkedTest[];
  /** The tests that a result fits best. `isRepeated` says that its suite has another result of that name. */
  find(row: ReportRow, isRepeated: boolean): LinkedTest[];
}

export interface TestSources {
  all: LinkedTest[];
  expected: ExpectedTests[];
  /** The links that stand above no test. */
  orphans: Labels[];
  /** Whether a stored key is that of a file that was read, and of no test in it. */
  isGone(key: string): boolean;
}
