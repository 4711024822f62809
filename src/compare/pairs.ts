import { compareText } from '../base/text.js';
import { TestSet } from '../model/test-set.js';
import type { Run, Test } from '../model/test.js';

/** The runs of one test on one target, in the baseline and now. Either list may be empty. */
export interface Pair {
  before: Run[];
  now: Run[];
}

export function pairRuns(before: readonly Run[], now: readonly Run[]): Pair[] {
  const tests = new TestSet();
  const pairsByTarget = new Map<string | undefined, Map<Test, Pair>>();
  const pairs: Pair[] = [];

  function pairOf({ test: { owner, name }, variant }: Run): Pair {
    const test = tests.testFor(owner, name);
    const onTarget = pairsByTarget.get(variant) ?? new Map<Test, Pair>();
    let pair = onTarget.get(test);
    if (!pair) {
      pair = { before: [], now: [] };
      pairs.push(pair);
      pairsByTarget.set(variant, onTarget.set(test, pair));
    }
    return pair;
  }

  for (const run of before) pairOf(run).before.push(run);
  for (const run of now) pairOf(run).now.push(run);
  return pairs;
}

export function byTestAndTarget(left: Run, right: Run): number {
  return (
    compareText(left.test.owner, right.test.owner) ||
    compareText(left.test.name, right.test.name) ||
    compareText(left.variant ?? '', right.variant ?? '')
  );
}
