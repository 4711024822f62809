import { createHash } from 'node:crypto';
import { groupBy } from '../../base/collections.js';
import { dottedName } from '../../model/test.js';
import { RESULT_PREFIX } from '../../read/stored/marks.js';
import { reportItemsIn, type RstPlan } from './plan.js';
import type { ReportItem } from './report-item.js';

/** Users link to these IDs, so they must never change. */
export function resultIdsOf(plan: RstPlan): Map<ReportItem, string> {
  const prefix = plan.docs?.resultPrefix ?? RESULT_PREFIX;
  const byName = groupBy(reportItemsIn(plan), (item) => titleOf(item) + item.report.input.settings.suffix);
  const ids = new Map<ReportItem, string>();
  for (const [name, namesakes] of byName) {
    for (const item of namesakes) {
      const hash = createHash('sha1').update(namesakes.length === 1 ? name : `${name} ${item.id}`);
      ids.set(item, prefix + hash.digest('hex').slice(0, 10).toUpperCase());
    }
  }
  return ids;
}

/** `Brake.stops[cold] on arm`. */
export function titleOf(item: ReportItem): string {
  const { variant } = item.run;
  return dottedName(item) + (variant ? ` on ${variant}` : '');
}
