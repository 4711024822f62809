import { groupBy, NONE, unique } from '../../base/collections.js';
import { linksKey, linksTo, partialTargetsOf, targetsOf } from '../../model/runs.js';
import type { Link } from '../../model/test.js';
import { captionOfTestCase } from '../../read/stored/generated-items.js';
import { type DocsAround, reportItemsIn, type RstPlan, type TestDefinition } from './plan.js';
import type { ReportItem } from './report-item.js';
import { qualifiedIds } from './unique-ids.js';

/**
 * Has each test case that the docs lack defined once, in the first document that reports on it. Tests that share an ID
 * and verify different things get a test case each.
 */
export function defineTests(plan: RstPlan): void {
  const { documents, docs } = plan;
  const byCaseId = separateTestCases(plan);
  for (const document of documents) {
    document.definitions = [];
    for (const item of document.items) {
      const sharing = byCaseId.get(item.caseId);
      if (sharing?.[0] === item && !docs.isDefined(item.caseId))
        document.definitions.push(definitionOf(item, sharing, docs));
    }
  }
}

/** Gives the items that then report on each test case. */
function separateTestCases(plan: RstPlan): Map<string, ReportItem[]> {
  const { docs } = plan;
  const byCaseId = groupBy(reportItemsIn(plan), ({ caseId }) => caseId);
  for (const [id, sharing] of byCaseId) {
    if (sharing.length === 1 || docs.isDefined(id) || docs.expectsTestCase(id)) continue;
    const tests = itemsOfEachTest(sharing);
    if (new Set(tests.map((items) => linksKey(linksOfItems(items)))).size === 1) continue;
    for (const [ownId, items] of qualifiedIds(id, tests, byCaseId)) {
      byCaseId.set(ownId, items);
      for (const run of items.flatMap(({ runs }) => runs)) run.caseId = ownId;
    }
  }
  return byCaseId;
}

/** It verifies what all its tests verify. */
function definitionOf({ caseId, name }: ReportItem, sharing: ReportItem[], docs: DocsAround): TestDefinition {
  const [first = NONE, ...others] = itemsOfEachTest(sharing).map(linksOfItems);
  const shared = first.filter(({ to }) => others.every((links) => links.some((link) => link.to === to)));
  // Sphinx refuses a link that is stated from both ends.
  const links = shared.filter(({ to }) => to !== caseId && !docs.statesLink(caseId, to));
  return { id: caseId, caption: captionOfTestCase(name, partialTargetsOf(links)), verifies: targetsOf(links) };
}

function itemsOfEachTest(items: ReportItem[]): ReportItem[][] {
  if (items.length === 1) return [items];
  return [...groupBy(items, ({ run }) => run.wholeSuite?.name ?? run.test).values()];
}

function linksOfItems(items: ReportItem[]): readonly Link[] {
  const links = items.flatMap((item) => item.links);
  return items.length === 1 ? links : linksTo(unique(targetsOf(links)), 'record', partialTargetsOf(links));
}
