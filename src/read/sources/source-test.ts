// What the sources say of tests. It knows nothing of the docs yet, so what looks like a link may still be prose.
import type { Place } from '../../model/place.js';
import type { ReportRow } from '../../model/report-row.js';
import type { Comment, Lexed } from './lexing/code.js';

/** Literal values under a label in the code, such as those of `RecordProperty("verifies", "A")`. */
export interface Labelled {
  label: string;
  values: string[];
  /** Whether it also has a value that is not literal. */
  isComputed: boolean;
  line: number;
}

/** All that is written on one test, on a class or group of tests, or on a whole file. */
export interface Annotations {
  file: string;
  isOfFile?: boolean;
  comments: Pick<Comment, 'lines' | 'line'>[];
  labelled: Labelled[];
  tags: { text: string; line: number }[];
}

/** How the runners of a framework name their results. */
export interface Runner {
  /** Set where tests have free titles, so that one test's may be what another's section or parameter gives. */
  hasTitles?: boolean;
  /** The keys under which the source of a result may be found. */
  keysOf(row: ReportRow): string[];
}

/** A test as its runner would collect it. All its parameter sets, sections and subtests are this one test. */
export interface SourceTest {
  /** As near as may be to what its report will say. */
  owner: string;
  name: string;
  place: Place;
  /** Its own come first, and then those of all that it lies in or inherits from. */
  annotations: Annotations[];
  runner: Runner;
  /** A key may hold `UNKNOWN_PART`, which stands for any text. */
  keys: string[];
  /** How well a result fits that has one of its keys. It is 0 if that cannot be this test's. */
  fit(row: ReportRow, key: string): number;
  /** The files that a report may name for it, if not only its own. */
  files?: string[];
  /** Set if it cannot have run, as under `#if 0`. */
  isSwitchedOff?: boolean;
  /** Set where it depends on the runner whether this is a test at all. It is asked only if there is no result. */
  isCollected?: (resultsOfItsFile: readonly ReportRow[]) => boolean;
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
  /** Comments that stand above nothing, or above a test that is commented out. */
  orphans: Annotations['comments'];
  /** Comments with a StrictDoc marker that says itself how far it reaches. */
  withOwnScope: Annotations['comments'];
  fault?: Lexed['fault'];
}

/** Whether a word is one of the names under which tests state links. */
export type IsLabel = (word: string) => boolean;

export function newAnnotations(file: string): Annotations {
  return { file, comments: [], labelled: [], tags: [] };
}

/** For code that is a test only if a report says so, such as a function that another file registers. */
export function onlyWithResult(): boolean {
  return false;
}
