// Joins the tests in the sources to their results.
import { append, groupBy, lazily } from '../../base/collections.js';
import type { Group } from '../../model/group.js';
import { leadsTo, linksKey, linksTo, strongestLinks } from '../../model/link.js';
import type { ExpectedTests, LinkedTest, TestSources } from '../../model/linked-test.js';
import { addSuite, hadError, newRow, type ReportRow } from '../../model/report-row.js';
import type { Executed, Missing, Run, Stored } from '../../model/run.js';
import { isNameless, isOfATool } from '../../model/runs.js';
import { hasResult } from '../../model/set-aside.js';
import type { Test, TestSet } from '../../model/test.js';
import type { Amendment, Decision } from '../ledger.js';
import type { KnownItems } from './known-items.js';
import { missingRun } from './missing-runs.js';
import { LinkReader } from './stated-links.js';

export function findSourcesOfReported(runs: readonly Executed[], sources: TestSources): Decision<Executed> {
  const [find, repeated] = [sourceFinder(sources), repeatedInTheirSuite(runs)];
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
    const [row, group] = [rowFor(run), groupOf(run, expected)];
    const ofGroup = (group && byGroup.get(group)?.find(row, isRepeated)) ?? [];
    const fits = ofGroup.length > 0 ? ofGroup : (byGroup.get(undefined)?.find(row, isRepeated) ?? []);
    const [first] = fits;
    if (!first) return undefined;

    // A result that may be that of several tests proves nothing for any of them, and counts against each.
    const source = areAlike(fits) ? first.source : undefined;
    if (!source && run.result === 'passed') return { fits };
    return {
      fits,
      source,
      moreLinks: fits.length > 1 ? strongestLinks(fits.flatMap(({ links }) => links)) : first.links,
    };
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

/** A run for each linked test that has no result of its own. */
export function runsOfUnreportedTests(
  all: readonly Run[],
  { expected }: TestSources,
  known: KnownItems,
  tests: TestSet,
  findCases: (test: Test, group?: Group) => string[] = () => [],
): Unreported[] {
  const [byTest, byKey] = [new Map<LinkedTest, (Executed | Stored)[]>(), new Map<string, Run[]>()];
  const matched = all.filter(isOfATool).filter(({ fits }) => fits);
  for (const run of matched) for (const test of run.fits ?? []) append(byTest, test, run);
  for (const run of all)
    if (run.kind === 'stored' && hasResult(run)) for (const key of run.sourceKeys ?? []) append(byKey, key, run);
  const byFile = lazily(() => groupBy(matched, ({ fits }) => fits?.[0]?.source.file));
  const ofGroups = new Set(expected.flatMap((some) => (some.group ? some.tests : [])));
  const names = new LinkReader([], known);

  function runOf(test: LinkedTest, group: Group | undefined): Missing | undefined {
    const [fitting, variant] = [byTest.get(test) ?? [], group?.variant?.text];
    const own = group ? fitting.filter((run) => groupOf(run, expected) === group) : fitting;
    if (own.some(({ source }) => source) || (!group && ofGroups.has(test))) return undefined;
    if (byKey.get(test.source.key)?.some((run) => !group || run.variant === variant)) return undefined;

    // A test that is missing from one group must still hold back the test case that it finds in others of its type.
    const elsewhere = fitting.filter((run) => run.source && groupOf(run, expected)?.type === group?.type);
    const toTestCases = elsewhere.flatMap((run) => run.links.filter(({ via }) => via === 'test case'));
    const links = strongestLinks([
      ...test.links,
      ...names.readName(test.name, ''),
      ...toTestCases,
      ...linksTo(findCases(test, group), 'test case'),
    ]);
    const resultsOfFile = (): ReportRow[] => (byFile().get(test.source.file) ?? []).map(rowFor);
    if (links.length === 0 || (own.length === 0 && test.isCollected?.(resultsOfFile()) === false)) return undefined;
    const reason = own.length > 0 ? 'not told apart' : 'not run';
    const run = missingRun('source', tests.testFor(test.owner, test.name), links, '');
    return { ...run, variant, source: test.source, setAside: { reason } };
  }

  return expected.flatMap(({ group, tests: ofGroup }) =>
    ofGroup.flatMap((test) => {
      const run = runOf(test, group);
      return run ? { run, group } : [];
    }),
  );
}

export interface Unreported {
  run: Missing;
  /** The group whose reports lack it. */
  group?: Group;
}

/** Tests of one file that have the same links, as in the branches of an `#if`, need not be told apart. */
function areAlike([first, ...others]: readonly LinkedTest[]): boolean {
  return others.every(
    ({ source, links }) => source.file === first?.source.file && linksKey(links) === linksKey(first.links),
  );
}

function repeatedInTheirSuite(runs: readonly Executed[]): Set<Run> {
  const repeats = runs.filter(({ whereRun }) => whereRun);
  const bySuite = [...groupBy(repeats, ({ row }) => row.suite).values()];
  const alike = bySuite.flatMap((ofSuite) => [...groupBy(ofSuite, ({ test }) => test).values()]);
  return new Set(alike.filter(({ length }) => length > 1).flat());
}

function groupOf(run: Run, expected: readonly ExpectedTests[]): Group | undefined {
  if (run.kind === 'executed') return run.recordedAt.group;
  return expected.find(({ group }) => group && group.variant?.text === run.variant)?.group;
}

/** For a run that is known from a stored report or a baseline, this is what its report would have said. */
function rowFor(run: Run): ReportRow {
  if (run.kind === 'executed') return run.row;
  const { owner, name } = run.test;
  const className = run.kind === 'stored' && run.hasNoClass ? '' : owner;
  return newRow({ name, className, suite: addSuite(addSuite(undefined, ''), owner), result: run.result });
}
