import { describeTest } from '../items/records.js';
import type { TestNode, TestStatus } from './test-nodes.js';
import type { Trace } from './trace.js';

const MAX_CHAIN_LENGTH = 7;

const WORDS_OF_STATUS: Record<TestStatus, string> = {
  failed: 'failed',
  skipped: 'was skipped',
  'in a failed suite': 'passed in a suite that failed',
  'lost its link': 'broke before it could name what it verifies',
  'not admitted': 'is a review that does not count until "stored-reports" in trace-config admits its page',
  'not run': 'did not run',
  passed: 'passed',
};

/** The way from a requirement down to what decides its verdict. */
export interface Chain {
  /** From the requirement on. The middle of a long chain is `…`. */
  ids: string[];
  /** Set if it ends in a test. */
  node?: TestNode;
  /** That test's own name. */
  test?: string;
  /** What is wrong with the last ID, as words to follow it. */
  ending: string;
}

export function chainOf({ verdicts }: Trace, id: string): Chain {
  const keys: string[] = [];
  const start = verdicts.trailOf(id);
  for (let trail = start; trail; trail = trail.next) {
    if (keys.length === MAX_CHAIN_LENGTH - 2 && trail.next?.next) {
      keys.push('…', trail.end);
      break;
    }
    keys.push(trail.id);
  }
  const end = start?.end ?? id;
  const node = verdicts.tests.get(end);
  const facts = node?.evidence[0]?.test;
  return {
    ids: keys.map((key) => verdicts.tests.get(key)?.testId ?? key),
    node,
    test: facts && describeTest(facts),
    ending: node ? WORDS_OF_STATUS[node.status] : (verdicts.shortfallOf(end) ?? ''),
  };
}

/** `SYS-1 → RQT-2 → UTEST-STOPS (brake › stops) failed`. */
export function describeChain({ ids, test, ending }: Chain, arrow = '→'): string {
  return [ids.join(` ${arrow} `), test && `(${test})`, ending].filter(Boolean).join(' ');
}
