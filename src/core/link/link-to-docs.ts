import { addLinks, linksTo } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import { levelStatedBy } from '../../model/test-type.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import type { Report } from '../../read/reports/report.js';
import { borrowFromOtherRuns, borrowFromTestCase } from './borrowed-links.js';
import type { KnownItems } from './known-items.js';
import { dropStaleRuns } from './stale-runs.js';
import { answersForSuite, spreadSuiteResults, wholeSuitesOf } from './whole-suites.js';

/** The links that follow from the docs and from other runs, once each run has its own. */
export function addDerivedLinks(
  tests: TestSet,
  reports: readonly Report[],
  known: KnownItems,
  { collection }: ItemModel,
): void {
  borrowFromOtherRuns(tests);
  const staleOnTestCase = dropStaleRuns(tests, wholeSuitesOf(reports));
  const runs = tests.runs();
  borrowFromTestCase(runs);
  spreadSuiteResults(reports);
  for (const run of runs) {
    const { caseId, doubt, from } = run;
    if (!collection.getItem(caseId) || known.isNoTestCase(caseId) || from === 'review') continue;
    if (doubt ? !staleOnTestCase.has(run) : !answersForSuite(run)) continue;
    known.takeForTestCase(caseId);
    run.level ??= levelStatedBy(caseId);
    if (!run.links.some(({ to }) => to === caseId)) addLinks(run, linksTo([caseId], 'test case'));
  }
}
