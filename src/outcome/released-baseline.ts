import { groupBy } from '../base/collections.js';
import type { ReportDocument, ReportItem } from '../items/report-item.js';
import { identityOf, type TestEntry } from '../items/test-identity.js';
import type { Result, TestCase } from '../results/test-run.js';
import type { Baseline } from './baseline.js';

type OldItem = NonNullable<Baseline['items']>[number];

/** Release 1.0 stored only each item's name, so an item is taken for the test of this run that it fits best. */
export function testsOfItems(old: readonly OldItem[], documents: readonly ReportDocument[]): TestEntry[] {
  const items = documents.flatMap((document) => document.items);
  const pairs = new Map<OldItem, ReportItem>();
  const taken = new Set<ReportItem>();
  const keys: ((item: OldItem | ReportItem) => string)[] = [
    ({ name, id }) => `${name}\0${id}`,
    ({ name, result }) => `${name}\0${result}`,
    ({ name }) => name,
  ];
  for (const keyOf of keys) {
    const free = groupBy(
      items.filter((item) => !taken.has(item)),
      keyOf,
    );
    for (const oldItem of old) {
      const item = pairs.has(oldItem) ? undefined : free.get(keyOf(oldItem))?.pop();
      if (item) pairs.set(oldItem, item);
      if (item) taken.add(item);
    }
  }

  return old.flatMap((oldItem): TestEntry[] => {
    const { name, result, testCase } = oldItem;
    const item = pairs.get(oldItem);
    if (!item) return [{ class: '', name, result, links: [], testCase }];
    // A suite does not say which of its tests failed or were skipped.
    const resultOf = (test: TestCase): Result =>
      item.isSuite && (result === item.result || test.result === 'skipped') ? test.result : result;
    return item.tests.map((test) => ({ ...identityOf(test, item), result: resultOf(test), links: [], testCase: '' }));
  });
}
