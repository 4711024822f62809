// Joins the tests in the sources to their results.
import { append, groupsOf, lazily } from '../../base/collections.js';
import { leadsTo, linksKey, strongestLinks } from '../../model/link.js';
import type { ExpectedTests, LinkedTest, SourceFit, TestSources } from '../../model/linked-test.js';
import { addSuite, hadError, newRow, type ReportRow } from '../../model/report-row.js';
import type { Group } from '../../model/rules.js';
import { type Executed, isNameless, type Run } from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import { dottedName } from '../../model/test.js';
import type { Amendment, Decision } from '../ledger.js';
import { type Fitted, partsOf } from './test-parts.js';

export function findSourcesOfReported(runs: readonly Executed[], sources: TestSources): Decision<Executed> {
  const ofTests = runs.filter(({ row }) => !row.standsFor);
  return sourceFinder(ofTests, sources, repeatedInTheirSuite(runs));
}

/** A report that was stored with the sources has the links that they had then. Any other gets today's. */
export function findSourcesOfStored(runs: readonly Run[], sources: TestSources): Decision {
  const isOpen = (run: Run): boolean => run.kind === 'stored' && hasResult(run) && !run.sourceKeys && !isNameless(run);
  return sourceFinder(runs.filter(isOpen), sources, new Set());
}

function sourceFinder(runs: readonly Run[], { expected }: TestSources, repeated: ReadonlySet<Run>): Decision {
  const byGroup = new Map(expected.map((tests) => [tests.group, tests]));
  /** Asks the tests of the run's own group first, and then those of the whole run. */
  function ask<Found>(run: Run, find: (tests: ExpectedTests, row: ReportRow) => Found[]): Found[] {
    const row = rowFor(run);
    const group = groupOf(run, expected);
    const ofGroup = group && byGroup.get(group);
    const found = ofGroup ? find(ofGroup, row) : [];
    const ofRun = byGroup.get(undefined);
    return found.length > 0 || !ofRun ? found : find(ofRun, row);
  }
  const fitsByRun = new Map(runs.map((run) => [run, ask(run, (tests, row) => tests.find(row, repeated.has(run)))]));
  shareOutPasses(fitsByRun);
  const exactByTest = lazily(() => {
    const byTest = new Map<LinkedTest, Fitted[]>();
    for (const [run, fits] of fitsByRun)
      for (const { test, closeness, suffix } of fits) if (closeness === 'exact') append(byTest, test, { run, suffix });
    return byTest;
  });

  /** A failure counts on any best fit. But a namesake elsewhere says nothing of a test that has a result of its own. */
  function counts({ result }: Run, { test, closeness }: SourceFit): boolean {
    if (closeness === 'exact') return true;
    if (result === 'passed' || (test.links.length === 0 && !test.parts)) return false;
    return closeness === 'loose' || (result === 'failed' && !exactByTest().has(test));
  }

  return (run): Amendment | undefined => {
    const found = fitsByRun.get(run)?.filter((fit) => counts(run, fit));
    if (!found) return undefined;
    const fits = found.map(({ test }) => test);
    // A result that may be that of several tests proves nothing for any of them, and counts against each.
    const source = areAlike(fits) ? fits[0]?.source : undefined;
    if (!source && run.result === 'passed') return fits.length > 0 ? { fits } : undefined;

    const parts = found.flatMap(({ test, suffix }) =>
      test.parts ? partsOf(test, { run, suffix }, exactByTest().get(test) ?? []) : [],
    );
    const isOfKnownTest = found.some(({ test, closeness }) => test.isKnown && closeness === 'exact');
    const groups = isOfKnownTest ? [] : ask(run, (tests, row) => tests.groupsOf(row));
    const holders = [...fits, ...parts, ...groups];
    const [first] = holders;
    if (!first) return undefined;
    const moreLinks = holders.length > 1 ? strongestLinks(holders.flatMap(({ links }) => links)) : first.links;
    if (holders.length === fits.length) return { fits, source, moreLinks };
    return { fits: fits.length > 0 ? fits : undefined, parts, groups, source, moreLinks };
  };
}

/** If one suite of a report has as many passes of a name as the sources have tests of that name, each of those has passed. */
function shareOutPasses(fitsByRun: Map<Run, SourceFit[]>): void {
  const unclear = [...fitsByRun].flatMap(([run, fits]) => (fits.length > 1 ? run : []));
  const ofOneName = groupsOf(unclear, ({ recordedAt }) => recordedAt?.file).flatMap((some) =>
    groupsOf(some, (run) => `${rowFor(run).suite.name}\0${dottedName(run.test)}`),
  );
  for (const runs of ofOneName) {
    const [fits = [], ...others] = runs.map((run) => fitsByRun.get(run) ?? []);
    const isSame = (other: SourceFit[]): boolean =>
      other.length === fits.length && other.every(({ test }, index) => test === fits[index]?.test);
    const areAllPasses = runs.length % fits.length === 0 && runs.every(({ result }) => result === 'passed');
    if (!areAllPasses || !others.every(isSame) || fits.some(({ closeness }) => closeness !== 'exact')) continue;
    runs.forEach((run, index) => fitsByRun.set(run, fits.slice(index % fits.length).slice(0, 1)));
  }
}

/** Where neither its report nor its source gives a test a link, this says whether that is meant. */
export function noteUnlinkedSources(runs: readonly Executed[]): Decision<Executed> {
  const hasLinkBeyondSource = ({ links, fits, parts = [], groups = [] }: Executed): boolean =>
    fits !== undefined &&
    links.some(
      ({ to, via }) => via !== 'name' && ![...fits, ...parts, ...groups].some((one) => leadsTo(one.links, to)),
    );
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
  return expected.some((tests) => tests.find(rowFor(run), false).some(({ closeness }) => closeness === 'exact'));
}

/** Tests of one file that have the same links, as in the branches of an `#if`, need not be told apart. */
function areAlike([first, ...others]: readonly LinkedTest[]): boolean {
  return others.every(
    ({ source, links, parts }) =>
      source.file === first?.source.file && linksKey(links) === linksKey(first.links) && !parts && !first.parts,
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
