// Links each run to the test case that it reports on, and tells which items are test cases.
import { groupBy, lazily } from '../../base/collections.js';
import type { Flow, Item } from '../../model/item.js';
import { leadsTo, linksTo, targetsOf } from '../../model/link.js';
import type { Run } from '../../model/run.js';
import { answersForSuite, isReviewOfItem, ownLinks, subjectOf } from '../../model/runs.js';
import { hasResult } from '../../model/set-aside.js';
import type { Spec } from '../../model/spec.js';
import { dottedName } from '../../model/test-name.js';
import { levelStatedBy } from '../../model/test-type.js';
import type { Decision } from '../ledger.js';
import type { KnownItems } from './known-items.js';

/** Whether the docs have an ID, and it can be the test case of a run. */
function isOpenToTests(id: string, spec: Spec, known: KnownItems): boolean {
  return spec.items.has(id) && !known.isNoTestCase(id);
}

export function linkToTestCases(runs: readonly Run[], spec: Spec, known: KnownItems): Decision {
  const counted = lazily(() => runs.filter((run) => hasResult(run) && !isReviewOfItem(run)));
  const reportedOn = lazily(() => new Set(counted().map(({ caseId }) => caseId)));
  const hasRun = lazily(() => new Set(counted().map(subjectOf).map(dottedName)));
  // An old result that is still there must show that its test did not run, unless only another test has its test case.
  const reportsOnItsCase = (run: Run): boolean =>
    hasResult(run) ? answersForSuite(run) : !reportedOn().has(run.caseId) || hasRun().has(dottedName(run.test));
  return (run) => {
    const { caseId, level = levelStatedBy(caseId) } = run;
    if (!isOpenToTests(caseId, spec, known) || isReviewOfItem(run) || !reportsOnItsCase(run)) return undefined;
    return { level, moreLinks: linksTo([caseId], 'test case') };
  };
}

/** The items as judging sees them. One on which a test reports is a test case, whatever else the docs call it. */
export function itemsWithTestCases(spec: Spec, runs: readonly Run[], known: KnownItems): Map<string, Item> {
  const reporting = runs.filter((run) => leadsTo(run.links, run.caseId) && !isReviewOfItem(run));
  const reportedOn = new Set(reporting.map(({ caseId }) => caseId).filter((id) => isOpenToTests(id, spec, known)));
  const runsByCase = lazily(() => groupBy(runs, ({ caseId }) => caseId));

  /** A generated test case repeats what its tests state, and such a link follows each test alone. */
  function withoutRepeatedLinks({ id, flows }: Item): Flow[] {
    const stated = new Set(targetsOf((runsByCase().get(id) ?? []).flatMap(ownLinks)));
    return flows.filter(({ to, isStatedByItem }) => !(isStatedByItem && stated.has(to)));
  }

  const items = new Map<string, Item>();
  for (const [id, item] of spec.items) {
    const isTestCase = item.isGenerated || reportedOn.has(id) || known.isTestCase(id);
    const role = isTestCase && item.role !== 'withdrawn' ? 'test case' : item.role;
    const flows = item.isGenerated ? withoutRepeatedLinks(item) : item.flows;
    items.set(id, role === item.role && flows === item.flows ? item : { ...item, role, flows });
  }
  return items;
}
