import { groupBy } from '../base/collections.js';
import { ancestry } from '../results/test-run.js';
import { describeTest } from './records.js';
import { itemOfOne, type ReportDocument } from './report-item.js';
import { identityKey, identityOf, type TestEntry, type TestIdentity } from './test-identity.js';
import type { TestLinks } from './test-links.js';

/** `tests.test_brake › test_stops on arm`. */
export function fullNameOf(test: TestIdentity): string {
  return describeTest({ owner: test.class, name: test.name, variant: test.variant });
}

export function testEntriesOf(documents: readonly ReportDocument[], links: TestLinks): TestEntry[] {
  const all = documents.flatMap(({ items }) =>
    items.flatMap((item) =>
      item.tests.map((test) => {
        const { requirements, partly } = links.statedBy(item.isSuite ? itemOfOne(item, test) : item);
        const entry: TestEntry = {
          ...identityOf(test, item),
          result: test.result,
          links: requirements,
          partly: partly.length > 0 ? partly : undefined,
          testCase: item.testId,
        };
        return { entry, test, item };
      }),
    ),
  );
  for (const namesakes of groupBy(all, ({ entry }) => identityKey(entry)).values()) {
    for (const { entry, test, item } of namesakes.length > 1 ? namesakes : [])
      entry.origin = [item.source.input.name, ...ancestry(test.suite).map(({ name }) => name)].join(' › ');
  }
  return all.map(({ entry }) => entry);
}

/** The tests of an earlier run that a run lacks. */
export function absentFrom(documents: readonly ReportDocument[], earlier: readonly TestEntry[]): TestEntry[] {
  if (earlier.length === 0) return [];
  const items = documents.flatMap((document) => document.items);
  const present = new Set(items.flatMap((item) => item.tests.map((test) => identityKey(identityOf(test, item)))));
  return earlier.filter((entry) => !present.has(identityKey(entry)));
}
