// What a result is, and what may be asked of one. Verdicts, comparisons and outputs know no other shapes than these.
import { append, groupBy, unique } from '../base/collections.js';
import { compareText, listed } from '../base/text.js';
import type { Naming } from './case-id.js';
import type { Link } from './link.js';
import type { LinkedPart, LinkedTest, Source } from './linked-test.js';
import type { Place } from './place.js';
import type { ReportRow, Result, Suite } from './report-row.js';
import type { Group } from './rules.js';
import { hasResult, type SetAside, statusOf } from './set-aside.js';
import { shownName, type Test, type TestType } from './test.js';
import { reasonLine } from './wording.js';

/** One result of a test, or the lack of one. It never changes: a step of the core makes a new one. */
export type Run = Executed | Stored | Review | Missing | Recorded;

interface OfAnyKind {
  readonly test: Test;
  readonly result: Result;
  /** The target that it ran on. */
  readonly variant?: string;
  /** Its type of test, only if that is no guess. */
  readonly level?: TestType;
  /** They belong to the run, since one test may verify other things on each target. */
  readonly links: readonly Link[];
  /**
   * The ID of its test case in the docs, or else the ID that mlx.xunit2rst gives it. It is empty for a test that only
   * its source tells of.
   */
  readonly caseId: string;
  /** Absent if its result counts. */
  readonly setAside?: SetAside;
}

/** A result that a test tool reported, now or in an earlier run. */
interface OfATool extends OfAnyKind {
  /** `failed suite`: it passed in a suite that failed as a whole. `broken run`: it stands for tests that are missing. */
  readonly fault?: 'failed suite' | 'broken run';
  readonly noLink?: NoLink;
  readonly stamp?: Stamp;
  /** The tests in the sources that it fits best. */
  readonly fits?: readonly LinkedTest[];
  /** The parts of those tests that it is a result of, and the groups around a test of no known shape. */
  readonly parts?: readonly LinkedPart[];
  readonly groups?: readonly LinkedTest[];
  /** Set if those tests need not be told apart. */
  readonly source?: Source;
}

/** A result from a report among the inputs. */
export interface Executed extends OfATool {
  readonly kind: 'executed';
  /** All else that its report says, such as its messages and its time. */
  readonly row: ReportRow;
  readonly recordedAt: Origin;
  /** Its report and suite, if its test has several runs on its target. */
  readonly whereRun?: string;
  readonly wholeSuite?: WholeSuite;
}

/** A result on a page that an earlier run wrote. */
export interface Stored extends OfATool {
  readonly kind: 'stored';
  readonly reportId: string;
  readonly recordedAt?: Place;
  /** Why it did not pass. */
  readonly message: string;
  /** Whether its owner is only a suite. */
  readonly hasNoClass: boolean;
  /** The keys of its tests' sources, if those were read when it was stored. */
  readonly sourceKeys?: readonly string[];
  readonly isExpectedFailure?: boolean;
  /** Set if the run that stored it knew no docs, and so may have missed its links. */
  readonly withoutDocs?: boolean;
}

/** A result that a person wrote into the docs. */
export interface Review extends OfAnyKind {
  readonly kind: 'review';
  /** If so, it is the result of a manual test, and goes by the ID of that test case and not by its own. */
  readonly isOnTestCase: boolean;
  readonly reportId: string;
  readonly recordedAt?: Place;
  readonly caption: string;
  readonly status: string;
}

/** Stands for a result that should be there and is not, and holds back what that would verify. */
export interface Missing extends OfAnyKind {
  readonly kind: 'missing';
  readonly setAside: SetAside;
  readonly knownFrom: 'source' | 'stored report' | 'test case' | 'baseline' | 'broken test';
  readonly source?: Source;
  /** The group whose reports lack the test of that source. */
  readonly group?: Group;
  /** Where a stored report says so, and the key of the test's source. */
  readonly recordedAt?: Place;
  readonly sourceKey?: string;
  /** The result of the test that broke before it could name what it verifies. */
  readonly broken?: Executed | Stored;
}

/** A result as a results file holds it for a later comparison. It is no evidence. */
export interface Recorded extends OfAnyKind {
  readonly kind: 'recorded';
  /** Its path starts at the workspace. */
  readonly recordedAt?: Place;
  readonly whereRun?: string;
  /** The fingerprint of its test's code. */
  readonly code?: string;
  /** A result in the docs is named by its test case. This is its test, where the stored report tells. */
  readonly knownAs?: Test & { variant?: string };
}

/**
 * Why a result states no link, where that matters. `meant`: its link property is empty, or its source has none. The
 * others are for a test that did not pass, while others link by property: `lost` if it had an error.
 */
export type NoLink = 'meant' | 'lost' | 'maybe lost';

/** One report among the inputs. */
export interface Origin extends Place {
  /** The path below the base of the patterns. */
  name: string;
  naming: Naming;
  group: Group;
}

/** What a report says of the build and the time, as far as its group asks. */
export interface Stamp {
  /** The value of each property, by its name in lower case. */
  build?: Record<string, string>;
  /** In ISO 8601. */
  time?: string;
  /** What the run that stored a pass demanded of it in vain. That holds until a later run demands otherwise. */
  unmet?: { build?: Record<string, string>; maxAge?: number };
}

/** With `itemize-suites`, the tests of a suite share one test case and answer together. */
export interface WholeSuite extends Pick<Executed, 'result' | 'links' | 'noLink'> {
  readonly name: string;
  readonly suite: Suite;
}

export function isOfATool(run: Run): run is Executed | Stored {
  return run.kind === 'executed' || run.kind === 'stored';
}

/** Whether it reviews an item itself, and is not the result of a manual test. */
export function isReviewOfItem(run: Run): boolean {
  return run.kind === 'review' && !run.isOnTestCase;
}

export function isResultOfTest(run: Run): boolean {
  return hasResult(run) && !isReviewOfItem(run);
}

export function isMissingFrom(run: Run, knownFrom: Missing['knownFrom']): boolean {
  return run.kind === 'missing' && run.knownFrom === knownFrom;
}

/** Whether all that we know of its test is an ID, as for a review or a report that mlx.xunit2rst wrote. */
export function isNameless({ kind, test, caseId }: Run): boolean {
  return kind !== 'executed' && !test.owner && test.name === caseId;
}

/** What its test case is named after: its test, or with `itemize-suites` its suite. */
export function subjectOf(run: Run): Test {
  return run.kind === 'executed' && run.wholeSuite ? { owner: '', name: run.wholeSuite.name } : run.test;
}

/** The run whose report tells about this one: itself, or the test that broke. */
function told(run: Run): Run {
  return run.kind === 'missing' ? (run.broken ?? run) : run;
}

export function rowOf(run: Run): ReportRow | undefined {
  const one = told(run);
  return one.kind === 'executed' ? one.row : undefined;
}

/** The report or the page that holds it. */
export function recordedAtOf(run: Run): Place | undefined {
  return told(run).recordedAt;
}

/** The keys by which later runs know its test in the sources, and the parts of that test that it is a result of. */
export function sourceKeysOf(run: Run): readonly string[] {
  if (run.kind === 'stored' && run.sourceKeys) return run.sourceKeys;
  const source = sourceOf(run);
  return source ? [source.key, ...(isOfATool(run) ? (run.parts ?? []) : []).map((part) => part.source.key)] : [];
}

export function sourceOf(run: Run): Source | undefined {
  const one = told(run);
  return one.kind === 'review' || one.kind === 'recorded' ? undefined : one.source;
}

/** Why it did not pass, on one line. */
export function reasonOf(run: Run): string {
  const one = told(run);
  if (one.result === 'passed' || statusOf(one) === 'not run') return '';
  if (one.kind === 'review')
    return `${one.result === 'failed' ? 'fails' : 'skips'} it${one.caption && `: ${one.caption}`}`;
  if (one.kind === 'executed') return reasonLine(one.row);
  return one.kind === 'stored' ? one.message : '';
}

export function isExpectedFailure(run: Run): boolean {
  return isOfATool(run) && hasResult(run) && (run.kind === 'executed' ? run.row : run).isExpectedFailure === true;
}

/**
 * With `itemize-suites`, a suite can pass although some of its tests were skipped. Those tests hold back only the items
 * that they link to themselves.
 */
export function answersForSuite(run: Run): boolean {
  return !(run.kind === 'executed' && run.result === 'skipped' && run.wholeSuite?.result === 'passed');
}

export function groupByTest(runs: readonly Run[]): Map<Test, Run[]> {
  return groupBy(runs, ({ test }) => test);
}

export function caseIdsOf(results: readonly { caseId: string }[]): Set<string> {
  return new Set(results.map(({ caseId }) => caseId));
}

/** The runs of each suite that answers as a whole. */
export function runsBySuite(runs: readonly Run[]): Map<WholeSuite, Executed[]> {
  const suites = new Map<WholeSuite, Executed[]>();
  for (const run of runs) if (run.kind === 'executed' && run.wholeSuite) append(suites, run.wholeSuite, run);
  return suites;
}

/** `tests.test_brake › test_stops on arm`. */
export function describeRun({ test, variant }: Run): string {
  return shownName(test) + (variant ? ` on ${variant}` : '');
}

/** `tests.test_brake › test_stops on arm and riscv`, for runs of one test. */
export function describeRuns(runs: readonly Run[]): string {
  const [{ test }] = runs as [Run];
  const variants = unique(runs.flatMap(({ variant }) => variant ?? [])).sort(compareText);
  return shownName(test) + (variants.length > 0 ? ` on ${listed(variants, 'and')}` : '');
}
