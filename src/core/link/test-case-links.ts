// Links each run to the test case that it reports on, and tells which items are test cases.
import { groupBy, lazily, memoized, partition, unique, uniqueBy, without } from '../../base/collections.js';
import { caseIdOf, type IdStyle, type Naming, shortStem } from '../../model/case-id.js';
import type { Flow, Item, Spec } from '../../model/item.js';
import { leadsTo, linksTo, ownLinks, targetsOf } from '../../model/link.js';
import type { LinkedTest } from '../../model/linked-test.js';
import type { Group } from '../../model/rules.js';
import {
  answersForSuite,
  caseIdsOf,
  isResultOfTest,
  isReviewOfItem,
  type Run,
  sourceOf,
  subjectOf,
} from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import { dottedName, levelStatedBy, markOf, typeMarkedBy } from '../../model/test.js';
import type { Decision } from '../ledger.js';
import { testCaseSearch, wildcardSearch } from './find-test-cases.js';
import type { KnownItems } from './known-items.js';
import { chooserByWords } from './rival-test-cases.js';

/** Whether the docs have an ID, and it can be the test case of a run. */
function isOpenToTests(id: string, spec: Spec, known: KnownItems): boolean {
  return spec.items.has(id) && !known.isNoTestCase(id);
}

export function linkToTestCases(runs: readonly Run[], spec: Spec, known: KnownItems): Decision {
  const counted = lazily(() => runs.filter(isResultOfTest));
  const reportedOn = lazily(() => caseIdsOf(counted()));
  const hasRun = lazily(() => new Set(counted().map(subjectOf).map(dottedName)));
  function reportsOnItsCase(run: Run): boolean {
    if (hasResult(run)) return answersForSuite(run);
    // An old result must show that its test did not run, unless only another test has its test case today.
    const isOfAnotherTest = reportedOn().has(run.caseId) && !hasRun().has(dottedName(run.test));
    return !isOfAnotherTest || spec.items.get(run.caseId)?.role === 'withdrawn';
  }
  return (run) => {
    const { caseId, level = levelStatedBy(caseId) } = run;
    if (!isOpenToTests(caseId, spec, known) || isReviewOfItem(run) || !reportsOnItsCase(run)) return undefined;
    return { level, moreLinks: linksTo([caseId], 'test case') };
  };
}

/** The ID of a generated test case changes when a namesake appears, so a stored result also takes that of today. */
export function followGeneratedTestCases(runs: readonly Run[], spec: Spec): Decision | undefined {
  if (!runs.some(({ kind }) => kind === 'stored')) return undefined;
  const onGenerated = runs.filter(({ kind, caseId }) => kind === 'executed' && spec.items.get(caseId)?.isGenerated);
  const today = new Map(onGenerated.map(({ test, level, caseId }) => [test, { level, caseId }]));
  return (run) => {
    const now = run.kind === 'stored' ? today.get(run.test) : undefined;
    return now && now.level === run.level ? { moreLinks: linksTo([now.caseId], 'test case') } : undefined;
  };
}

/**
 * Gives a function that finds the test cases which a test without a result shares with tests that have one. Any other
 * shows by itself that it did not run. A result whose source is unknown may be this very test's, so it rules a case out.
 */
export function sharedCaseFinder(runs: readonly Run[], spec: Spec, known: KnownItems, byFile: CaseFinder): CaseFinder {
  const [search, choose] = [testCaseSearch(known), chooserByWords(known)];
  const byWildcard = wildcardSearch(known);
  const hasKnownSource = (run: Run): boolean => !!sourceOf(run) || (run.kind === 'stored' && !!run.sourceKeys);
  const targetsOfAll = (some: Run[]): string[] => some.flatMap(({ links }) => targetsOf(links));
  const withKnownSources = lazily(() => {
    const [sourced, others] = partition(runs.filter(hasResult), hasKnownSource);
    return new Set(without(targetsOfAll(sourced), targetsOfAll(others)));
  });
  const isShared = (id: string): boolean =>
    isOpenToTests(id, spec, known) && spec.items.get(id)?.role !== 'withdrawn' && withKnownSources().has(id);
  const namingsOf = memoized((group?: Group) => {
    const origins = unique(runs.flatMap((run) => (run.kind === 'executed' && !run.wholeSuite ? run.recordedAt : [])));
    const own = origins.filter((origin) => !group || origin.group === group);
    const stored = runs.filter(
      (run) => run.kind === 'stored' && hasResult(run) && (!group || run.variant === group.variant?.text),
    );
    const all = [...own.map(({ naming, group: { ids } }) => ({ naming, ids })), ...stored.flatMap(namingOfStored)];
    return uniqueBy(all, (one) => JSON.stringify(one));
  });

  function caseIn(test: LinkedTest, { naming, ids }: CaseNaming): string[] {
    const expected = caseIdOf(test, naming.testPrefix, ids);
    const byName = known.isHandwrittenTestCase(expected) ? [] : search(test, naming);
    const found = choose(byName, [test.owner, ...test.paths]);
    return found.length === 1 ? found : [expected];
  }
  return (test, group) => {
    // A test that names its test case may be of another type than these reports.
    if (test.links.some(({ to }) => known.isHandwrittenTestCase(to))) return byFile(test).filter(isShared);
    const byName = namingsOf(group).flatMap((naming) => caseIn(test, naming));
    return [...byName, ...(byWildcard?.(test) ?? []), ...byFile(test)].filter(isShared);
  };
}

/** How the tests of a report find their test cases. */
interface CaseNaming {
  naming: Naming;
  ids: IdStyle;
}

/** A page does not keep the naming of its report, but the ID of a test case shows it. */
function namingOfStored({ test, caseId, level }: Run): CaseNaming | [] {
  const stem = shortStem(test.name);
  const type = level ?? typeMarkedBy(caseId) ?? 'unit';
  const testPrefix = caseId.endsWith(`-${stem}`) ? caseId.slice(0, -stem.length) : `${markOf(type)}-`;
  const naming = { type, statedType: level, typeWithoutPrefix: type, testPrefix, reportPrefix: testPrefix };
  return test.owner ? { naming, ids: 'short' } : [];
}

export type CaseFinder = (test: LinkedTest, group?: Group) => string[];

/** The items as judging sees them. One on which a test reports is a test case, whatever else the docs call it. */
export function itemsWithTestCases(spec: Spec, runs: readonly Run[], known: KnownItems): Map<string, Item> {
  const reporting = runs.filter((run) => leadsTo(run.links, run.caseId) && !isReviewOfItem(run));
  const reportedOn = caseIdsOf(reporting);
  const runsByCase = lazily(() => groupBy(runs, ({ caseId }) => caseId));

  /** A generated test case repeats what its tests state, and such a link follows each test alone. */
  function withoutRepeatedLinks({ id, flows }: Item): Flow[] {
    const stated = new Set(targetsOf((runsByCase().get(id) ?? []).flatMap(ownLinks)));
    return flows.filter(({ to, isStatedByItem }) => !(isStatedByItem && stated.has(to)));
  }

  const items = new Map<string, Item>();
  for (const [id, item] of spec.items) {
    const isTestCase = item.isGenerated || known.isTestCase(id) || (reportedOn.has(id) && !known.isNoTestCase(id));
    const role = isTestCase && item.role !== 'withdrawn' ? 'test case' : item.role;
    const flows = item.isGenerated ? withoutRepeatedLinks(item) : item.flows;
    items.set(id, role === item.role && flows === item.flows ? item : { ...item, role, flows });
  }
  return items;
}
