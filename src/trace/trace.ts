import type { Gap } from '../base/gap.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { Place, Problem } from '../graph/problem.js';
import type { TestEntry } from '../items/test-identity.js';
import { naturalSort } from '../python/natural-order.js';
import type { TraceRules } from './trace-rules.js';
import type { Verdict } from './verdict-words.js';
import type { Verdicts } from './verdicts.js';

/** Over all requirements. In a deep trace, each lists nearly every test, and the lists grow with the square of its size. */
const MAX_LISTED_TESTS = 10_000_000;

export interface ListedItem {
  id: string;
  caption: string;
  /** Its own ASIL, or the one that it inherits. */
  asil?: string;
  place: Place;
}

export interface Requirement extends ListedItem {
  verdict: Verdict;
  /** Changes when it is reworded. */
  hash: () => string;
}

export interface Trace {
  model: ItemModel;
  verdicts: Verdicts;
  /** Those that the user chose to list and count, in natural order. */
  requirements: Requirement[];
  withdrawn: ListedItem[];
  problems: Problem[];
  /** Accepted ones included. */
  gaps: Gap[];
  /** What a reader must know to understand the verdicts, such as where the evidence comes from. */
  remark?: string;
  warnings: string[];
  rules: TraceRules;
  /** The files of the docs. */
  files: string[];
}

export function withVerdict({ requirements }: Trace, verdict: Verdict): Requirement[] {
  return requirements.filter((requirement) => requirement.verdict === verdict);
}

/** The highest requirements first, since those are what a reviewer asks about. */
export function failedFromTop(trace: Trace): Requirement[] {
  const height = ({ id }: Requirement): number => trace.verdicts.trailOf(id)?.length ?? 0;
  return withVerdict(trace, 'failed').sort((left, right) => height(right) - height(left));
}

/** The test cases that a stored report fails, and no test of this run, and the items that a review fails. */
export function storedFailures({ verdicts }: Trace): string[] {
  return [...verdicts.tests.values()].flatMap(({ kind, status, evidence }) =>
    (kind === 'test case' || kind === 'review') &&
    status === 'failed' &&
    !evidence.some(({ result, item }) => result === 'failed' && item)
      ? (evidence[0]?.testId ?? [])
      : [],
  );
}

/** Whether a test that did not pass names an ID that nothing defines, and so may have meant a verified requirement. */
export function hasStrayLink({ verdicts, model }: Trace): boolean {
  return [...verdicts.tests.values()].some(
    ({ status, requirements }) =>
      status !== 'passed' && requirements.some((id) => !model.collection.getItem(id)?.definition),
  );
}

/** Not rounded. Without requirements, nothing is verified. */
export function percentVerified(trace: Trace): number {
  return (100 * withVerdict(trace, 'verified').length) / Math.max(1, trace.requirements.length);
}

/** `1 out of 3 verified: 33%`. */
export function describeVerified(trace: Trace): string {
  return `${withVerdict(trace, 'verified').length} out of ${trace.requirements.length} verified: ${Math.floor(percentVerified(trace))}%`;
}

/** The test cases and reviews on which no test of this run reports, each named by its ID. */
export function testsInDocs({ verdicts }: Trace): TestEntry[] {
  return [...verdicts.tests.values()]
    .filter(({ kind, evidence }) => kind !== 'stand-in' && !evidence.some(({ item }) => item))
    .map(({ testId, status, requirements }) => ({
      class: '',
      name: testId,
      result: status === 'passed' || status === 'failed' ? status : 'skipped',
      links: requirements,
      testCase: testId,
    }));
}

/** Those on which the evidence was gathered. */
export function variantsOf({ verdicts }: Trace): string[] {
  const variants = new Set<string>();
  for (const { evidence, status } of verdicts.tests.values())
    for (const { test } of status === 'not run' ? [] : evidence) if (test?.variant) variants.add(test.variant);
  return naturalSort(variants);
}

export function mostTestsListed({ verdicts }: Trace): number {
  return Math.ceil(MAX_LISTED_TESTS / Math.max(1, verdicts.requirements.length));
}
