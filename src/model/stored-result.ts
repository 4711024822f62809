// What a report in the docs says of one result. Users keep these records, so keys may only be added.
import type { Place } from './place.js';
import type { Result } from './report-row.js';
import type { Stamp, Stored } from './run.js';
import type { AsideReason } from './set-aside.js';
import type { Test, TestType } from './test.js';

/** The test behind a record. Its keys are those of the JSON on the comment's second line. */
export interface RecordedTest extends Test, Pick<Stored, 'variant' | 'noLink' | 'fault'>, Stamp {
  type?: TestType;
  /** Set where the owner is only a suite. */
  hasNoClass?: true;
  partly?: string[];
  /** The condition of each link that has one. */
  conditions?: Record<string, string>;
  /** Set for a linked test that the sources had and the reports had not. Its record has no item. */
  notRun?: true;
  /** The keys of the tests in the sources that it is the result of. Its links then hold theirs. */
  sources?: string[];
  /**
   * Set if a guessed prefix gave the report the ID of an item that is no test case. Without docs we cannot tell, and it
   * is set too.
   */
  isGuess?: true;
  isExpectedFailure?: true;
  /** Set if `define-tests` gave it a test case, in a format that does not write those. */
  hasGeneratedCase?: true;
  /** Set if the run did not know the IDs of the docs. Its name and these tags may then hold more links. */
  withoutDocs?: true;
  tags?: string[];
}

export interface ResultRecord {
  reportId: string;
  caseId: string;
  result: Result;
  /** The IDs that the test names itself. */
  links: string[];
  /** Release 1.0 did not say which test it was. */
  test?: RecordedTest;
}

/** A record, or what a report item says in its place. */
export interface StoredResult extends ResultRecord {
  /** Whether the user lets its page count. */
  isAdmitted: boolean;
  isHandwritten: boolean;
  /** Set if a later run should have replaced its page. */
  isOutdated?: boolean;
  place?: Place;
  /** Further items that it reports on, such as where `item-relink` has moved it. */
  alsoOn?: string[];
  /** What its item says. */
  report?: { place: Place; caption: string; message: string; status: string };
  /** Set if the docs, as they will be built, do not hold it. */
  lostBecause?: AsideReason;
}
