// Joins the tests in the sources to their results, and tells what that leaves open.
import { groupsOf, uniqueBy } from '../../base/collections.js';
import { labelKey, leadsTo, linksKey, strongestLinks } from '../../model/link.js';
import type { ExpectedTests, LinkedTest, Source, TestSources } from '../../model/linked-test.js';
import { addSuite, hadError, newRow, type ReportRow } from '../../model/report-row.js';
import type { Group } from '../../model/rules.js';
import { type Executed, isNameless, isOfATool, type Run, type Stored } from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import type { Advice, GapFinding } from '../finding.js';
import type { Amendment, Decision } from '../ledger.js';

export function findSourcesOfReported(runs: readonly Executed[], sources: TestSources): Decision<Executed> {
  const find = sourceFinder(sources);
  const repeated = repeatedInTheirSuite(runs);
  return (run) => (run.row.standsFor ? undefined : find(run, repeated.has(run)));
}

/** A report that was stored with the sources has the links that they had then. Any other gets today's. */
export function findSourcesOfStored(sources: TestSources): Decision {
  const find = sourceFinder(sources);
  return (run) =>
    run.kind === 'stored' && hasResult(run) && !run.sourceKeys && !isNameless(run) ? find(run, false) : undefined;
}

function sourceFinder({ expected }: TestSources): (run: Run, isRepeated: boolean) => Amendment | undefined {
  const byGroup = new Map(expected.map((tests) => [tests.group, tests]));
  return (run, isRepeated) => {
    const row = rowFor(run);
    const group = groupOf(run, expected);
    const ofGroup = (group && byGroup.get(group)?.find(row, isRepeated)) ?? [];
    const fits = ofGroup.length > 0 ? ofGroup : (byGroup.get(undefined)?.find(row, isRepeated) ?? []);
    const [first] = fits;
    if (!first) return undefined;

    // A result that may be that of several tests proves nothing for any of them, and counts against each.
    const source = areAlike(fits) ? first.source : undefined;
    if (!source && run.result === 'passed') return { fits };
    const moreLinks = fits.length > 1 ? strongestLinks(fits.flatMap(({ links }) => links)) : first.links;
    return { fits, source, moreLinks };
  };
}

/** Where neither its report nor its source gives a test a link, this says whether that is meant. */
export function noteUnlinkedSources(runs: readonly Executed[]): Decision<Executed> {
  const hasLinkBeyondSource = ({ links, fits }: Executed): boolean =>
    fits !== undefined && links.some(({ to, via }) => via !== 'name' && !fits.some((test) => leadsTo(test.links, to)));
  const mayComputeLinks = new Set(runs.filter(hasLinkBeyondSource).map(({ recordedAt }) => recordedAt));
  return ({ fits, noLink, links, row, recordedAt }) => {
    if (!fits || noLink || links.some(({ via }) => via !== 'name')) return undefined;
    if (!fits.some(({ computedAt }) => computedAt))
      return mayComputeLinks.has(recordedAt) ? undefined : { noLink: 'meant' };
    // A test that did not pass may have ended before it could compute its links.
    return row.result === 'passed' ? undefined : { noLink: hadError(row) ? 'lost' : 'maybe lost' };
  };
}

/** Whether the sources have the test of a run that no report of this run holds. */
export function hasTestOf(run: Run, { expected }: TestSources): boolean {
  return expected.some((tests) => tests.find(rowFor(run), false).length > 0);
}

/** Tests of one file that have the same links, as in the branches of an `#if`, need not be told apart. */
function areAlike([first, ...others]: readonly LinkedTest[]): boolean {
  return others.every(
    ({ source, links }) => source.file === first?.source.file && linksKey(links) === linksKey(first.links),
  );
}

function repeatedInTheirSuite(runs: readonly Executed[]): Set<Run> {
  const repeats = runs.filter(({ whereRun }) => whereRun);
  const alike = groupsOf(repeats, ({ row }) => row.suite).flatMap((ofSuite) => groupsOf(ofSuite, ({ test }) => test));
  return new Set(alike.filter(({ length }) => length > 1).flat());
}

export function groupOf(run: Run, expected: readonly ExpectedTests[]): Group | undefined {
  if (run.kind === 'executed') return run.recordedAt.group;
  return expected.find(({ group }) => group && group.variant?.text === run.variant)?.group;
}

/** For a run that is known from a stored report or a baseline, this is what its report would have said. */
export function rowFor(run: Run): ReportRow {
  if (run.kind === 'executed') return run.row;
  const { owner, name } = run.test;
  const className = run.kind === 'stored' && run.hasNoClass ? '' : owner;
  return newRow({ name, className, suite: addSuite(addSuite(undefined, ''), owner), result: run.result });
}

export function gapsOfSources(all: readonly Run[], { orphans }: TestSources): GapFinding[] {
  const runs = all.filter(isOfATool);
  const unclear = runs.filter(({ fits, source }) => !source && fits?.some(({ links }) => links.length > 0));
  const placesOf = ({ fits = [] }: Executed | Stored): Source[] => fits.map(({ source }) => source);
  const keyOf = (places: Source[]): string => places.map(({ shown }) => shown).join();
  const gaps: GapFinding[] = [];
  for (const subject of uniqueBy(unclear, (run) => keyOf(placesOf(run).slice(0, 3))))
    gaps.push({ code: 'not told apart', subject, places: placesOf(subject), isCertain: false });
  // A link above no test may be what is left of a test that was deleted or commented out.
  for (const subject of orphans) gaps.push({ code: 'above no test', subject, isCertain: false });
  // A test that did not pass may fail a requirement by a label that we do not know.
  for (const { fits = [], result } of runs.filter((run) => run.result !== 'passed'))
    for (const subject of fits.flatMap((test) => test.unknownLabels))
      gaps.push({ code: 'unknown label', subject, result, isCertain: false });
  return gaps;
}

export function adviceOnSources(runs: readonly Run[], { all }: TestSources): Advice[] {
  const labels = all.flatMap(({ unknownLabels }) => unknownLabels);
  const distinct = uniqueBy(labels, ({ label }) => labelKey(label));
  const ofLabels = distinct.map((subject): Advice => ({ code: 'unread label', subject }));
  // A link that is neither literal nor in the report is seen nowhere.
  const unseen = runs
    .filter(isOfATool)
    .filter(({ result, links }) => result === 'passed' && links.every(({ via }) => via !== 'property'))
    .flatMap(({ fits = [] }) => fits.flatMap(({ computedAt }) => computedAt ?? []));
  return unseen.length > 0 ? [...ofLabels, { code: 'computed links', subject: unseen }] : ofLabels;
}
