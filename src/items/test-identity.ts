import { ownerOf, type Result, type TestCase } from '../results/test-run.js';
import type { ReportItem } from './report-item.js';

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
  /** Its report and suite, if it has a namesake. */
  origin?: string;
}

export type TestIdentity = Pick<TestEntry, 'class' | 'name' | 'variant'>;

export function identityOf(test: TestCase, { source }: ReportItem): TestIdentity {
  return { class: ownerOf(test), name: test.name, variant: source.input.settings.variant?.text };
}

/** Tests are compared by what they are. A report ID changes when a namesake appears. */
export function identityKey(test: TestIdentity): string {
  return `${test.class}\0${test.name}\0${test.variant ?? ''}`;
}
