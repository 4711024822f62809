// Tells the code of the test behind a run, by which the lock and a comparison notice that it has changed.
import { append, lazily, memoized, unique } from '../../base/collections.js';
import { shortHash } from '../../base/text.js';
import type { LinkedTest, TestSources } from '../../model/linked-test.js';
import { type Run, sourceKeysOf } from '../../model/run.js';

export interface CodeOfTests {
  /** Whether the run has read any sources. */
  isKnown: boolean;
  /** One fingerprint for the tests of some runs. Nothing, if we have the source of none. */
  of: (runs: readonly Run[]) => string | undefined;
  isConditional: (run: Run) => boolean;
}

const LENGTH = 16;

export function codeOfTests(sources: TestSources | undefined): CodeOfTests {
  const byKey = lazily(() => {
    const index = new Map<string, LinkedTest[]>();
    for (const test of sources?.all ?? [])
      for (const { source } of [test, ...(test.parts ?? [])]) append(index, source.key, test);
    return index;
  });
  const testsOf = (run: Run): LinkedTest[] =>
    byKey().get(sourceKeysOf(run)[0] ?? (run.kind === 'missing' ? (run.sourceKey ?? '') : '')) ?? [];
  const fingerprintOf = memoized((test: LinkedTest) => test.fingerprint?.().slice(0, LENGTH));
  return {
    isKnown: sources !== undefined,
    of(runs) {
      const all = unique(runs.flatMap(testsOf).flatMap((test) => fingerprintOf(test) ?? [])).sort();
      // Tests of one name, as in the branches of an `#if`, are one test to the lock.
      return all.length > 1 ? shortHash(all.join()).toLowerCase() : all[0];
    },
    isConditional: (run) => testsOf(run).some((test) => test.isConditional()),
  };
}
