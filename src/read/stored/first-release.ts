import { groupBy, NONE } from '../../base/collections.js';
import type { OldItem } from '../../model/baseline.js';
import type { Executed, Recorded } from '../../model/run.js';

/** An item of this run's RST. */
interface ReportItem extends Omit<OldItem, 'testCase'> {
  runs: readonly Executed[];
}

/** Release 1.0 stored only each item's name, so an item is taken for the test of this run that it fits best. */
export function runsOfOldItems(old: readonly OldItem[], items: readonly ReportItem[]): Recorded[] {
  const matches = matchItems(old, items);
  return old.flatMap((oldItem): Recorded[] => {
    const { name, result, testCase: caseId } = oldItem;
    const item = matches.get(oldItem);
    if (!item) return [{ kind: 'recorded', test: { owner: '', name }, result, links: NONE, caseId }];
    return item.runs.map(({ test, variant, wholeSuite, result: now }) => {
      // A suite does not say which of its tests failed or were skipped.
      const isUnchanged = wholeSuite && (result === wholeSuite.result || now === 'skipped');
      return { kind: 'recorded', test, result: isUnchanged ? now : result, variant, links: NONE, caseId: '' };
    });
  });
}

function matchItems(old: readonly OldItem[], items: readonly ReportItem[]): Map<OldItem, ReportItem> {
  const matches = new Map<OldItem, ReportItem>();
  const keys: ((item: OldItem | ReportItem) => string)[] = [
    ({ name, id }) => `${name}\0${id}`,
    ({ name, result }) => `${name}\0${result}`,
    ({ name }) => name,
  ];
  const untaken = new Set(items);
  for (const keyOf of keys) {
    const free = groupBy(untaken, keyOf);
    for (const oldItem of old.filter((one) => !matches.has(one))) {
      const item = free.get(keyOf(oldItem))?.pop();
      if (!item) continue;
      matches.set(oldItem, item);
      untaken.delete(item);
    }
  }
  return matches;
}
