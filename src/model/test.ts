// What a test is. Reports, stored results, reviews and baselines all become these three shapes, and verdicts,
// comparisons and outputs know no other.
import type { Weakness } from './item.js';
import type { Place } from './place.js';
import type { ReportRow, Result, Suite } from './report-row.js';
import type { TestType } from './test-type.js';

/** A test is known by its owner and its name, and by nothing else. A `TestSet` holds each one once. */
export interface Test {
  /** Its class, or else its suite. It is empty for a review, and for a result that is known only by its test case. */
  owner: string;
  name: string;
  /** One for each target, report and repeat. */
  runs: Run[];
}

/** In the name of a test that only its source tells of, this stands for a part that is computed when it runs. */
export const SHOWN_UNKNOWN_PART = '…';

/** One result of a test, or the lack of one. */
export interface Run {
  test: Test;
  /**
   * `report`: a report among the inputs. `stored`: RST in the docs that an earlier conversion wrote. `manual`: a
   * handwritten report on a test case. `review`: a handwritten report on any other item. `baseline`: an earlier results
   * file. `test case`: nothing, it stands for a test case on which no test reports. `source`: nothing, it stands for a
   * linked test in the sources that has no result.
   */
  from: 'report' | 'stored' | 'manual' | 'review' | 'baseline' | 'test case' | 'source';
  result: Result;
  /** Set if its result does not count. It still leaves open all that it links to. */
  doubt?: 'not run' | 'not admitted' | 'lost its link' | 'not told apart';
  /** `failed suite`: it passed in a suite that failed as a whole. `broken run`: it stands for tests that are missing. */
  fault?: 'failed suite' | 'broken run';
  /** Set for a pass that a rule does not let count. `why` follows the name of its test. */
  voided?: { status: 'other build' | 'too old' | 'rejected'; why: string };
  /** The target that it ran on. */
  variant?: string;
  /** Its type of test, only if that is no guess. */
  level?: TestType;
  /** They belong to the run, since one test may verify other things on each target. */
  links: readonly Link[];
  /**
   * Why it states no link, where that matters. `meant`: its link property is empty, or its source has none. The others are for a test that did
   * not pass, while others of its report link by property: `lost` if it had an error, and else `maybe lost`.
   */
  noLink?: 'meant' | 'lost' | 'maybe lost';
  /** The ID of its test case in the docs, or else the ID that mlx.xunit2rst gives it. If the docs have it, the
   * run links to it. It is empty for a test that only its source tells of. */
  caseId: string;
  /** The report or the page that holds it. For a run of the baseline, the path starts at the workspace. */
  recordedAt?: Place;
  /** Where its test is defined, if `tests` gave that source. `key` names that test to later runs, without its line. */
  source?: Place & { shown: string; key: string };
  /** Its report and suite, if its test has several runs on its target. */
  whereRun?: string;
  /** All else that its report says, such as its messages and its time. */
  row?: ReportRow;
  /** What a stored or handwritten report says instead: its ID, why it did not pass, whether its owner is only a suite,
   * and the keys of its tests' sources. */
  stored?: {
    reportId: string;
    reason: string;
    hasNoClass: boolean;
    sources?: readonly string[];
    isExpectedFailure?: boolean;
  };
  /** The comparison names a stored result by its test case. This is its test, where the stored report tells. */
  knownAs?: { owner: string; name: string; variant?: string };
  /** What its report says of the build and the time, as far as `tested-build` and `max-age` ask. */
  stamp?: Stamp;
  wholeSuite?: WholeSuite;
}

export interface Stamp {
  /** The value of each property, by its name in lower case. */
  build?: Record<string, string>;
  /** In ISO 8601. */
  time?: string;
}

/** Says that a run is evidence for an item of the docs: a requirement, a test case or any other. */
export interface Link {
  to: string;
  weakness?: Weakness;
  /** What must hold of the item, such as `version==1`. If it does not, the link is outdated. */
  condition?: string;
  /** Where a source states it. */
  place?: Place;
  /**
   * Beside its own ways: the `test case` that it found, its `suite` with `itemize-suites`, and for a run that ended
   * before it could state its links, an `other run` of its test or an `other test` of its class or test case.
   */
  via: (typeof OWN_WAYS)[number] | 'test case' | 'suite' | 'other test' | 'other run';
}

/**
 * The ways of the links that belong to the run itself, and are stored with it. The other links are worked out anew. A
 * `tag` is `verifies:ID` and a `bare tag` only the ID. A `record` is a link that an earlier run stored in its RST.
 */
export const OWN_WAYS = ['source', 'property', 'tag', 'bare tag', 'name', 'baseline', 'record'] as const;

/** A run from a report among the inputs. */
export interface ReportedRun extends Run {
  row: ReportRow;
  recordedAt: Place;
}

/** With `itemize-suites`, the tests of a suite share one test case and answer together. */
export interface WholeSuite extends Pick<Run, 'result' | 'links' | 'noLink'> {
  name: string;
  suite: Suite;
  runs: ReportedRun[];
}

/** From the worst to the best. */
export const STATUSES = [
  'failed',
  'skipped',
  'in a failed suite',
  'lost its link',
  'not told apart',
  'other build',
  'too old',
  'rejected',
  'not admitted',
  'not run',
  'passed',
] as const;
export type Status = (typeof STATUSES)[number];

/** What a run means for the items above it. Only `passed` proves anything. */
export function statusOf({ result, doubt, fault, voided }: Run): Status {
  if (doubt) return doubt;
  if (result !== 'passed') return result;
  return fault ? 'in a failed suite' : (voided?.status ?? result);
}
