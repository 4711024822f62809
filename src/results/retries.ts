import { groupBy } from '../base/collections.js';
import { ancestry, type TestCase, type TestRun } from './test-run.js';

/** Counts the repeats of a test in one file once, with the last result that is not a skip. */
export function keepLastAttempts(runs: readonly TestRun[]): TestRun[] {
  const attemptsByTest = groupBy(
    runs.flatMap((run) => run.tests),
    ({ suite, className, name, origin, file, line }) =>
      [
        ...ancestry(suite).flatMap((above) => [above.name, above.origin, above.file]),
        className,
        name,
        origin,
        file,
        line,
      ].join('\0'),
  );
  const kept = new Map<TestCase, TestCase>();
  for (const attempts of attemptsByTest.values()) {
    const last = attempts.findLast((attempt) => attempt.result !== 'skipped') ?? attempts.at(-1);
    if (!last) continue;
    const flaky = last.result === 'passed' && attempts.some((attempt) => attempt.flaky || attempt.result === 'failed');
    kept.set(last, { ...last, flaky });
  }
  return runs.map((run) => ({ ...run, tests: run.tests.flatMap((test) => kept.get(test) ?? []) }));
}
