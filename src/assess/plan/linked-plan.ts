// A plan is made before anything is linked, since the docs must be read without the pages that it replaces.
import { allOf, groupBy, groupsOf, memoized, NONE, unique } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import type { Ledger } from '../../core/ledger.js';
import { reportOn } from '../../core/link/find-test-cases.js';
import { leadsTo, type Link, linksKey, linksTo, partialTargetsOf, targetsOf } from '../../model/link.js';
import type { Group } from '../../model/rules.js';
import type { Executed, Run } from '../../model/run.js';
import type { Report } from '../../read/reports/report.js';
import { captionOfTestCase } from '../../read/stored/generated-items.js';
import type { Linking } from '../context.js';
import { type DocsAround, reportItemsIn, type RstPlan, type TestDefinition } from './plan.js';
import { type ReportItem, reportItemsOf } from './report-item.js';
import { qualifiedIds } from './unique-ids.js';

/** The same plan, with what its runs have become since. They come in the plan's order. */
function withRuns(plan: RstPlan, runs: readonly Executed[]): RstPlan {
  let next = 0;
  const documents = plan.documents.map((document) => {
    const reports = document.reports.map((report): Report => {
      const own = runs.slice(next, (next += report.runs.length));
      return own.every((run, index) => run === report.runs[index]) ? report : { ...report, runs: own };
    });
    if (reports.every((report, index) => report === document.reports[index])) return document;
    const items = allOf(reports, reportItemsOf).map((item, index) => item.namedAs(document.items[index]));
    return { ...document, reports, items };
  });
  return { ...plan, documents };
}

/** What is really written. Only the format `mlx` defines test cases. */
export function finalPlan(linking: Linking, runs: readonly Executed[], { format }: Settings): RstPlan {
  const plan = withRuns(linking.plan, runs);
  const homeOf = memoized(
    (group?: Group) =>
      plan.documents.find(({ reports }) => reports.some(({ input }) => input.settings === group)) ?? plan.documents[0],
  );
  const notRun = groupBy(linking.unreported, ({ group }) => homeOf(group));
  const documents = plan.documents.map((document) => ({
    ...document,
    definitions: format === 'mlx' ? document.definitions : [],
    notRun: notRun.get(document) ?? [],
  }));
  return { ...plan, documents };
}

/**
 * Gives the plan these runs. With `define-tests`, each test case that the docs lack is defined once, in the first
 * document that reports on it. That is planned in every format, so that no verdict depends on the format.
 */
export function withTestCases(
  linked: Ledger<Executed>,
  unlinked: RstPlan,
  { defineTests }: Settings,
): { ledger: Ledger<Executed>; plan: RstPlan } {
  const sharing = withRuns(unlinked, linked.all);
  if (!defineTests) return { ledger: linked, plan: sharing };
  const ledger = linked.after(() => reportOn(separateTestCases(sharing)));
  const plan = withRuns(sharing, ledger.all);

  const byCaseId = groupBy(reportItemsIn(plan), ({ caseId }) => caseId);
  const documents = plan.documents.map((document) => ({
    ...document,
    definitions: document.items.flatMap((item) => {
      const items = byCaseId.get(item.caseId);
      return items?.[0] === item && !plan.docs?.declared.has(item.caseId) ? definitionOf(item, items, plan.docs) : [];
    }),
  }));
  return { ledger, plan: { ...plan, documents } };
}

/** Tests that share an ID and verify different things get a test case each. */
function separateTestCases(plan: RstPlan): Map<Run, string> {
  const { docs } = plan;
  const byCaseId = groupBy(reportItemsIn(plan), ({ caseId }) => caseId);
  const ownIds = new Map<Run, string>();
  for (const [id, sharing] of byCaseId) {
    if (sharing.length === 1 || docs?.declared.has(id) || docs?.known.expectsTestCase(id)) continue;
    const tests = itemsOfEachTest(sharing);
    if (new Set(tests.map((items) => linksKey(linksOfItems(items)))).size === 1) continue;
    for (const [ownId, items] of qualifiedIds(id, tests, byCaseId)) {
      byCaseId.set(ownId, items);
      for (const run of items.flatMap(({ runs }) => runs)) ownIds.set(run, ownId);
    }
  }
  return ownIds;
}

/** It verifies what all its tests verify. */
function definitionOf({ caseId, name }: ReportItem, sharing: ReportItem[], docs?: DocsAround): TestDefinition {
  const [first = NONE, ...others] = itemsOfEachTest(sharing).map(linksOfItems);
  const shared = first.filter(({ to }) => others.every((links) => leadsTo(links, to)));
  // Sphinx refuses a link that is stated from both ends.
  const links = shared.filter(({ to }) => to !== caseId && !docs?.declared.get(to)?.verifiedBy?.includes(caseId));
  return { id: caseId, caption: captionOfTestCase(name, partialTargetsOf(links)), verifies: targetsOf(links) };
}

function itemsOfEachTest(items: ReportItem[]): ReportItem[][] {
  if (items.length === 1) return [items];
  return groupsOf(items, ({ run }) => run.wholeSuite?.name ?? run.test);
}

function linksOfItems(items: ReportItem[]): readonly Link[] {
  const links = items.flatMap((item) => item.links);
  return items.length === 1 ? links : linksTo(unique(targetsOf(links)), 'record', partialTargetsOf(links));
}
