import { unique } from '../base/collections.js';
import type { ReportItem } from '../items/report-item.js';
import type { Trace } from './trace.js';

/** For each report of this run, the nearest requirements above it: those that the user lists, or else any. */
export function requirementsOfReports({ verdicts, requirements }: Trace): Map<ReportItem, string[]> {
  const found = new Map<ReportItem, string[]>();
  const nodes = [...verdicts.tests.values()].filter(({ status }) => status !== 'lost its link');
  for (const wanted of [requirements, verdicts.requirements]) {
    const ids = new Set(wanted.map(({ id }) => id));
    const settled = new Set(found.keys());
    for (const node of nodes) {
      const items = node.evidence.flatMap(({ item }) => (item && !settled.has(item) ? item : []));
      const above = items.length > 0 ? verdicts.nearestAbove(node, ids) : [];
      for (const item of above.length > 0 ? items : []) found.set(item, unique([...(found.get(item) ?? []), ...above]));
    }
  }
  return found;
}
