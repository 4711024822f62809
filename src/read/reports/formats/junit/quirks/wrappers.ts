import type { WrittenSuite } from './quirk.js';

/** A shell adds the number of the signal that ended a program to this. */
const SIGNAL_BASE = 128;

/** Where a program leaves no report, ament and Bazel write one with a single test in its place. */
export function mendWrappers({ suite, own, gaps }: WrittenSuite): boolean {
  const [test] = own;
  if (own.length !== 1 || test?.result !== 'failed') return false;
  if (test.name.endsWith('.missing_result')) {
    test.standsFor = 'broken run';
    return true;
  }

  const exitCode = /^exited with error code (\d+)$/.exec(test.reasons[0]?.message ?? '')?.[1];
  if (exitCode === undefined || test.name !== suite.name) return false;
  if (Number(exitCode) > SIGNAL_BASE) test.standsFor = 'broken run';
  else
    gaps.push({
      kind: 'broken-run',
      isCertain: false,
      finding: `has only the exit code of ${test.name}, which may have died before it wrote its own report.`,
      cure: 'If it has tests, mend the cause and run them again. If it is a plain script, accept this gap.',
    });
  return true;
}
