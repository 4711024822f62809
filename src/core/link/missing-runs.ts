// What should have run and did not gets a run too, so that judging sees nothing but runs and items.
import { append, groupBy, lazily } from '../../base/collections.js';
import { idsOf, type Item } from '../../model/item.js';
import { leadsTo, type Link, linksOfAll, linksTo, strongestLinks } from '../../model/link.js';
import type { LinkedPart, LinkedTest, TestSources } from '../../model/linked-test.js';
import type { ReportRow } from '../../model/report-row.js';
import type { Group } from '../../model/rules.js';
import { type Executed, isOfATool, type Missing, type Run, type Stored } from '../../model/run.js';
import { hasResult, type SetAside } from '../../model/set-aside.js';
import type { Test, TestSet } from '../../model/test.js';
import type { KnownItems } from './known-items.js';
import type { LostLink } from './lost-links.js';
import { groupOf, rowFor } from './source-results.js';
import { LinkReader } from './stated-links.js';
import type { CaseFinder } from './test-case-links.js';
import { hasResultOf } from './test-parts.js';

const NOT_RUN: SetAside = { reason: 'not run' };

export function missingRun(
  knownFrom: Missing['knownFrom'],
  test: Test,
  links: readonly Link[],
  caseId: string,
): Missing {
  return { kind: 'missing', knownFrom, test, result: 'skipped', setAside: NOT_RUN, links, caseId };
}

/** Tests of the baseline that may be missing only because of a gap still hold back what they verified. */
export function runsOfAbsentTests(absent: readonly Run[], items: ReadonlyMap<string, Item>, tests: TestSet): Missing[] {
  return absent.map(({ test, variant, links, caseId }) => {
    const onTestCase = items.get(caseId)?.role === 'test case' && !leadsTo(links, caseId) ? [caseId] : [];
    const defined = [...links, ...linksTo(onTestCase, 'test case')].filter(({ to }) => items.get(to)?.definition);
    return { ...missingRun('baseline', tests.testFor(test.owner, test.name), defined, caseId), variant };
  });
}

/** A test case on which no test reports has not run. */
export function runsOfIdleTestCases(runs: readonly Run[], items: ReadonlyMap<string, Item>, tests: TestSet): Missing[] {
  const idle = new Set(idsOf([...items.values()].filter(({ role }) => role === 'test case')));
  for (const { links } of idle.size > 0 ? runs : []) for (const { to } of links) idle.delete(to);
  return [...idle].map((id) => missingRun('test case', tests.testFor('', id), linksTo([id], 'test case'), id));
}

/** A test that surely lost its links holds back every item that the other tests of its class name. */
export function runsOfBrokenTests(certain: readonly LostLink[], runs: readonly Run[]): Missing[] {
  const hasClass = (run: Executed | Stored): boolean => (run.kind === 'stored' ? !run.hasNoClass : !!run.row.className);
  const withClass = certain.map(({ subject }) => subject).filter(hasClass);
  const oneForEachClass = new Map(withClass.map((run) => [run.test.owner, run]));
  const byClass = lazily(() => groupBy(runs.filter(hasResult), ({ test }) => test.owner));
  return [...oneForEachClass].map(([owner, broken]) => {
    const { test, result, variant, level, caseId } = broken;
    const links = linksOfAll(byClass().get(owner) ?? [], 'other test');
    const setAside = { reason: 'lost its link' } as const;
    return { kind: 'missing', knownFrom: 'broken test', broken, test, result, variant, level, caseId, links, setAside };
  });
}

/** A run for each linked test that has no result of its own, and for each such part of a test that has one. */
export function runsOfUnreportedTests(
  all: readonly Run[],
  { expected }: TestSources,
  known: KnownItems,
  tests: TestSet,
  findCases: CaseFinder = () => [],
): Missing[] {
  const byTest = new Map<LinkedTest, (Executed | Stored)[]>();
  const byKey = new Map<string, Stored[]>();
  const matched = all.filter(isOfATool).filter(({ fits }) => fits);
  for (const run of matched) for (const test of run.fits ?? []) append(byTest, test, run);
  for (const run of all)
    if (run.kind === 'stored' && hasResult(run)) for (const key of run.sourceKeys ?? []) append(byKey, key, run);
  const byFile = lazily(() => groupBy(matched, ({ fits }) => fits?.[0]?.source.file));
  const ofGroups = new Set(expected.flatMap((some) => (some.group ? some.tests : [])));
  const names = new LinkReader([], known);

  function missing({ owner, name, source }: LinkedTest | LinkedPart, links: readonly Link[], group?: Group): Missing {
    return {
      ...missingRun('source', tests.testFor(owner, name), links, ''),
      variant: group?.variant?.text,
      group,
      source,
    };
  }

  function unreported(test: LinkedTest, group: Group | undefined): Missing[] {
    if (!group && ofGroups.has(test)) return [];
    const fitting = byTest.get(test) ?? [];
    const own = group ? fitting.filter((run) => groupOf(run, expected) === group) : fitting;
    const stored = (byKey.get(test.source.key) ?? []).filter((run) => !group || run.variant === group.variant?.text);
    const { parts = [] } = test;
    if (stored.length > 0 || own.some(({ source }) => source))
      return parts.flatMap((part) => (hasResultOf(part, [...own, ...stored]) ? [] : missing(part, part.links, group)));
    // Any block is a test if a result names it, also in another group.
    const isNamed = fitting.length > 0 || byKey.has(test.source.key);
    if (!test.isKnown && !isNamed) return [];

    // A test that is missing from one group must still hold back the test case that it finds in others of its type.
    const elsewhere = fitting.filter((run) => run.source && groupOf(run, expected)?.type === group?.type);
    const toTestCases = elsewhere.flatMap((run) => run.links.filter(({ via }) => via === 'test case'));
    const links = strongestLinks([
      ...[test, ...parts].flatMap((one) => one.links),
      ...names.readName(test.name, ''),
      ...toTestCases,
      ...linksTo(own.length > 0 ? [] : findCases(test, group), 'test case'),
    ]);
    const resultsOfFile = (): ReportRow[] => (byFile().get(test.source.file) ?? []).map(rowFor);
    if (links.length === 0 || (!isNamed && test.isCollected?.(resultsOfFile()) === false)) return [];
    const run = missing(test, links, group);
    return [own.length > 0 ? { ...run, setAside: { reason: 'not told apart' } } : run];
  }

  return expected.flatMap(({ group, tests: ofGroup }) => ofGroup.flatMap((test) => unreported(test, group)));
}
