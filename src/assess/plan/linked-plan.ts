// A plan is made before anything is linked, since the docs must be read without the pages that it replaces.
import { allOf, groupBy, memoized } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import type { Unreported } from '../../core/link/missing-runs.js';
import type { Group } from '../../model/rules.js';
import type { Executed } from '../../model/run.js';
import type { Report } from '../../read/reports/report.js';
import type { RstPlan } from './plan.js';
import { reportItemsOf } from './report-item.js';

/** The same plan, with what its runs have become since. They come in the plan's order. */
export function withRuns(plan: RstPlan, runs: readonly Executed[]): RstPlan {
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
export function finalPlan(
  linked: RstPlan,
  runs: readonly Executed[],
  unreported: readonly Unreported[],
  { format }: Settings,
): RstPlan {
  const plan = withRuns(linked, runs);
  const homeOf = memoized(
    (group?: Group) =>
      plan.documents.find(({ reports }) => reports.some(({ input }) => input.settings === group)) ?? plan.documents[0],
  );
  const notRun = groupBy(unreported, ({ group }) => homeOf(group));
  const documents = plan.documents.map((document) => ({
    ...document,
    definitions: format === 'mlx' ? document.definitions : [],
    notRun: notRun.get(document)?.map(({ run }) => run) ?? [],
  }));
  return { ...plan, documents };
}
