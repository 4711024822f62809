import { groupBy } from '../base/collections.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { TestFacts } from '../items/records.js';
import { linksKey } from '../items/stated-links.js';
import type { TestEntry } from '../items/test-identity.js';
import { type Evidence, testKey } from './evidence.js';

/** From the worst to the best. */
export const STATUSES = [
  'failed',
  'skipped',
  'in a failed suite',
  'lost its link',
  'not admitted',
  'not run',
  'passed',
] as const;
export type TestStatus = (typeof STATUSES)[number];

/** Where evidence enters the graph: a test case, or one of its tests if they verify different things. */
export interface TestNode {
  /**
   * A `test` is one of a test case's. A `review` has the ID of its report, and verifies the item that it reports on. A
   * `stand-in` speaks for a test that is missing, or that lost its link.
   */
  kind: 'test case' | 'test' | 'review' | 'stand-in';
  /** Unique in the graph. For a test case, its ID. */
  key: string;
  testId: string;
  status: TestStatus;
  /** The worst first. */
  evidence: Evidence[];
  /** What its tests say that they verify, and which of that only in part. */
  requirements: string[];
  partly: string[];
}

export function statusOf({ result, test }: Evidence): TestStatus {
  return result === 'passed' && test?.fault ? 'in a failed suite' : result;
}

/** A test that only a `stale` report knows has not run, and leaves what it verified incomplete. */
export function testNodesOf(evidence: readonly Evidence[], stale: readonly Evidence[]): TestNode[] {
  const byTestCase = groupBy(evidence, ({ testId }) => testId);
  const present = [...byTestCase].flatMap(([testId, all]) => nodesOfTestCase(testId, all));
  if (stale.length === 0) return present;
  const tests = evidence.flatMap(({ test }) => test ?? []);
  const variants = new Set(tests.map(({ variant }) => variant));
  const onVariant = (test: TestFacts): string => `${testKey(test)}\0${test.variant}`;
  const ran = new Set(tests.flatMap((test) => [testKey(test), onVariant(test)]));
  // One job of a matrix does not answer for the variants of the others.
  const hasRun = (test: TestFacts): boolean =>
    ran.has(test.variant && variants.has(test.variant) ? onVariant(test) : testKey(test));
  // A stored pass without links does not say which test it was, so it may be any.
  const mayHaveRun = new Set(evidence.flatMap(({ test, testId }) => (test ? [] : testId)));
  const absent = stale.filter(({ test, testId }) =>
    test ? !hasRun(test) && !mayHaveRun.has(testId) : !byTestCase.has(testId),
  );
  return [
    ...present,
    ...absent.map((old, index) => ({
      ...nodeOf(old.testId, [old], old),
      ...((old.requirements.length > 0 || byTestCase.has(old.testId)) && {
        kind: 'stand-in' as const,
        key: `\0${index}`,
      }),
      status: 'not run' as const,
      // It ran elsewhere, and its test case must still show that it did not here.
      ...(old.test && ran.has(testKey(old.test)) && { requirements: [...old.requirements, old.testId] }),
    })),
  ];
}

/** Tests that an earlier run had, and that may be missing only because of a gap. */
export function absentNodes(absent: readonly TestEntry[], { collection }: ItemModel): TestNode[] {
  return absent.map(({ class: owner, name, variant, links, testCase }, index) => ({
    ...nodeOf(testCase, [
      { reportId: '', testId: testCase, result: 'skipped', requirements: [], test: { owner, name, variant } },
    ]),
    kind: 'stand-in',
    key: `\0absent${index}`,
    status: 'not run',
    requirements: [...links, testCase].filter((id) => collection.getItem(id)?.definition),
  }));
}

function nodesOfTestCase(testId: string, all: Evidence[]): TestNode[] {
  const isOfOneTest = ({ test, requirements }: Evidence): boolean => test !== undefined || requirements.length > 0;
  const linksOf = ({ requirements, test }: Evidence): string => linksKey({ requirements, partly: test?.partly });
  const ofTests = all.filter(isOfOneTest);
  if (ofTests.length < 2 || new Set(ofTests.map(linksOf)).size === 1) return [nodeOf(testId, all, ofTests[0])];

  // A report that does not say which test it means, such as a handwritten one, counts for each of them.
  const general = worstFirst(all.filter((evidence) => !isOfOneTest(evidence))).slice(0, 1);
  const linked = groupBy(
    ofTests.filter(({ requirements }) => requirements.length > 0),
    (evidence) => `${testId}\0${evidence.test ? testKey(evidence.test) : evidence.reportId}\0${linksOf(evidence)}`,
  );
  return [
    nodeOf(testId, all),
    ...[...linked].map(([key, own]): TestNode => ({
      ...nodeOf(testId, [...own, ...general], own[0]),
      kind: 'test',
      key,
    })),
  ];
}

export function nodeOf(testId: string, all: Evidence[], linking?: Evidence): TestNode {
  const evidence = all.length > 1 ? worstFirst(all) : all;
  return {
    kind: 'test case',
    key: testId,
    testId,
    status: evidence[0] ? statusOf(evidence[0]) : 'not run',
    evidence,
    requirements: linking?.requirements ?? [],
    partly: linking?.test?.partly ?? [],
  };
}

function worstFirst(evidence: Evidence[]): Evidence[] {
  return evidence.toSorted((left, right) => STATUSES.indexOf(statusOf(left)) - STATUSES.indexOf(statusOf(right)));
}
