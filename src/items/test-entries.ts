import { ownerOf, type Result, type TestCase } from '../results/test-run.js';
import { describeTest } from './records.js';
import { itemOfOne, type ReportDocument, type ReportItem } from './report-item.js';
import type { TestLinks } from './test-links.js';

/** A test as the results file stores it, which is what a later run compares with. */
export interface TestEntry {
  /** Its class, or else its suite. */
  class: string;
  name: string;
  variant?: string;
  result: Result;
  /** The requirements that it names itself, and which of them it verifies only in part. */
  links: string[];
  partly?: string[];
  testCase: string;
}

export type TestIdentity = Pick<TestEntry, 'class' | 'name' | 'variant'>;

export function identityOf(test: TestCase, { source }: ReportItem): TestIdentity {
  return { class: ownerOf(test), name: test.name, variant: source.input.settings.variant?.text };
}

/** Tests are compared by what they are. A report ID changes when a namesake appears. */
export function identityKey(test: TestIdentity): string {
  return `${test.class}\0${test.name}\0${test.variant ?? ''}`;
}

/** `tests.test_brake › test_stops on arm`. */
export function fullNameOf(test: TestIdentity): string {
  return describeTest({ owner: test.class, name: test.name, variant: test.variant });
}

export function testEntriesOf(documents: readonly ReportDocument[], links: TestLinks): TestEntry[] {
  return documents.flatMap(({ items }) =>
    items.flatMap((item) =>
      item.tests.map((test) => {
        const { requirements, partly } = links.statedBy(item.isSuite ? itemOfOne(item, test) : item);
        const { result } = test;
        return {
          ...identityOf(test, item),
          result,
          links: requirements,
          partly: partly.length > 0 ? partly : undefined,
          testCase: item.testId,
        };
      }),
    ),
  );
}

/** The tests of an earlier run that a run lacks. */
export function absentFrom(documents: readonly ReportDocument[], earlier: readonly TestEntry[]): TestEntry[] {
  if (earlier.length === 0) return [];
  const items = documents.flatMap((document) => document.items);
  const present = new Set(items.flatMap((item) => item.tests.map((test) => identityKey(identityOf(test, item)))));
  return earlier.filter((entry) => !present.has(identityKey(entry)));
}
