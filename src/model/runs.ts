import { firstAnswer, groupBy, NONE, unique } from '../base/collections.js';
import { compareText, listed } from '../base/text.js';
import { type Link, OWN_WAYS, type Run, STATUSES, statusOf, type Test } from './test.js';
import { nameWithOwner, reasonLine } from './wording.js';

export function addRun<Facts extends Omit<Run, 'test'>>(test: Test, facts: Facts): Facts & Run {
  const run = { ...facts, test };
  test.runs.push(run);
  return run;
}

export function addLinks(run: Run, links: readonly Link[]): void {
  if (links.length > 0) run.links = run.links.length > 0 ? run.links.concat(links) : links;
}

/** The links that a run states, or that the baseline knew of it. */
export function ownLinks({ links }: Run): readonly Link[] {
  return links.every(isOwn) ? links : links.filter(isOwn);
}

function isOwn({ via }: Link): boolean {
  return (OWN_WAYS as readonly string[]).includes(via);
}

/** Links as files store them: a list of IDs, and a list of those among them that are verified only in part. */
export function linksTo(ids: readonly string[], via: Link['via'], partly: readonly string[] = NONE): Link[] {
  return ids.map((to) => ({ to, via, weakness: partly.includes(to) ? 'verifies partly' : undefined }));
}

export function targetsOf(links: readonly Link[]): string[] {
  return links.map(({ to }) => to);
}

export function partialTargetsOf(links: readonly Link[]): string[] {
  return targetsOf(links.filter(({ weakness }) => weakness === 'verifies partly'));
}

/** One link to each item that some runs link to. It is weak if any of them is. */
export function linksOfAll(runs: readonly Run[], via: Link['via']): Link[] {
  const byTarget = groupBy(runs.flatMap(ownLinks), ({ to }) => to);
  return [...byTarget].map(([to, same]) => ({ to, via, weakness: firstAnswer(same, ({ weakness }) => weakness) }));
}

/** Equal for lists of links that verify the same things. */
export function linksKey(links: readonly Link[]): string {
  return links
    .map(({ to, weakness = '' }) => `${to}\0${weakness}`)
    .sort()
    .join(' ');
}

export function worstFirst<Some extends Run>(runs: Iterable<Some>): Some[] {
  const byStatus = groupBy(runs, statusOf);
  return STATUSES.flatMap((status) => byStatus.get(status) ?? []);
}

/** Whether all that we know of its test is an ID, as for a review or a report that mlx.xunit2rst wrote. */
export function isNameless({ test, caseId, row }: Run): boolean {
  return !row && !test.owner && test.name === caseId;
}

/** What its test case is named after: its test, or with `itemize-suites` its suite. */
export function subjectOf({ test, wholeSuite }: Run): Pick<Test, 'owner' | 'name'> {
  return wholeSuite ? { owner: '', name: wholeSuite.name } : test;
}

/** `tests.test_brake › test_stops on arm`. */
export function describeRun({ test, variant }: Run): string {
  return nameWithOwner(test.owner, test.name) + (variant ? ` on ${variant}` : '');
}

/** `tests.test_brake › test_stops on arm and riscv`, for runs of one test. */
export function describeRuns(runs: readonly Run[]): string {
  const [{ test }] = runs as [Run];
  const variants = unique(runs.flatMap(({ variant }) => variant ?? [])).sort(compareText);
  return nameWithOwner(test.owner, test.name) + (variants.length > 0 ? ` on ${listed(variants, 'and')}` : '');
}

/** Why it did not pass, on one line. */
export function reasonOf({ result, doubt, row, stored }: Run): string {
  if (result === 'passed' || doubt === 'not run') return '';
  return row ? reasonLine(row) : (stored?.reason ?? '');
}

export function isExpectedFailure({ row, stored, doubt }: Run): boolean {
  return !doubt && (row ?? stored)?.isExpectedFailure === true;
}
