// Questions that may be asked of a run of any kind.
import { append, firstAnswer, groupBy, unique } from '../base/collections.js';
import { compareText, listed } from '../base/text.js';
import { isOwn, type Link } from './link.js';
import type { Source } from './linked-test.js';
import type { Place } from './place.js';
import type { ReportRow } from './report-row.js';
import type { Executed, Missing, Run, Stored, WholeSuite } from './run.js';
import { hasResult, STATUSES, statusOf } from './set-aside.js';
import { shownName } from './test-name.js';
import type { Test } from './test.js';
import { reasonLine } from './wording.js';

/** The links that a run states, or that the baseline knew of it. */
export function ownLinks({ links }: Run): readonly Link[] {
  return links.every(isOwn) ? links : links.filter(isOwn);
}

/** One link to each item that some runs link to. It is weak if any of them is. */
export function linksOfAll(runs: readonly Run[], via: Link['via']): Link[] {
  const byTarget = groupBy(runs.flatMap(ownLinks), ({ to }) => to);
  return [...byTarget].map(([to, same]) => ({ to, via, weakness: firstAnswer(same, ({ weakness }) => weakness) }));
}

export function worstFirst<Some extends Run>(runs: Iterable<Some>): Some[] {
  const byStatus = groupBy(runs, statusOf);
  return STATUSES.flatMap((status) => byStatus.get(status) ?? []);
}

export function isOfATool(run: Run): run is Executed | Stored {
  return run.kind === 'executed' || run.kind === 'stored';
}

/** Whether it reviews an item itself, and is not the result of a manual test. */
export function isReviewOfItem(run: Run): boolean {
  return run.kind === 'review' && !run.isOnTestCase;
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
