import type { Result } from '../../model/report-row.js';
import type { Run } from '../../model/run.js';
import { worstFirst } from '../../model/runs.js';
import { byTestAndTarget, type Pair } from './pairs.js';

export const TEST_CHANGES = ['broken', 'fixed', 'added', 'removed', 'skipped'] as const;
type TestChange = (typeof TEST_CHANGES)[number];

export interface TestChanges {
  /** One run of each test on each target. */
  tests: Record<TestChange, Run[]>;
  runsOfBrokenTests: Set<Run>;
}

export function testChanges(
  pairs: readonly Pair[],
  pairsInDocs: readonly Pair[],
  wasAlreadyAbsent: (run: Run) => boolean,
): TestChanges {
  const tests: TestChanges['tests'] = { broken: [], fixed: [], added: [], removed: [], skipped: [] };
  const runsOfBrokenTests = new Set<Run>();
  for (const { before, now } of pairs) {
    const [old] = before;
    const [run] = now;
    if (old && !run && !wasAlreadyAbsent(old)) tests.removed.push(old);
    if (!run) continue;
    if (!old) tests.added.push(run);
    const change = changeOfResult(before, now);
    if (change) tests[change].push(run);
    if (change === 'broken') now.forEach((one) => runsOfBrokenTests.add(one));
  }
  for (const { before, now } of pairsInDocs)
    if (before.length > 0 && changeOfResult(before, now) === 'broken')
      tests.broken.push(...worstFirst(now).slice(0, 1));
  for (const list of Object.values(tests)) list.sort(byTestAndTarget);
  return { tests, runsOfBrokenTests };
}

/** Several reports may hold one test, and one's old failure must not hide another's new one. */
function changeOfResult(earlier: Run[], now: Run[]): TestChange | undefined {
  const those = (runs: Run[], wanted: Result): Run[] => runs.filter(({ result }) => result === wanted);
  const rise = (result: Result): number => those(now, result).length - those(earlier, result).length;
  const reportsOf = (runs: Run[]): Set<string | undefined> =>
    new Set(runs.map((run) => ('whereRun' in run ? run.whereRun : undefined)));
  const [ranBeforeIn, failedBeforeIn] = [reportsOf(earlier), reportsOf(those(earlier, 'failed'))];
  const failsNowIn = reportsOf(those(now, 'failed'));

  const failsInAnotherReport =
    failsNowIn.size > failedBeforeIn.size ||
    [...failsNowIn].some((report) => ranBeforeIn.has(report) && !failedBeforeIn.has(report));
  const lostAPassToAFailure = rise('failed') > 0 && rise('passed') < 0;
  if (failsInAnotherReport || lostAPassToAFailure) return 'broken';

  const nowOnlyPasses = failedBeforeIn.size > 0 && those(now, 'passed').length === now.length;
  // If fewer reports hold the test now, the one in which it failed may simply be gone. That is no fix.
  if (nowOnlyPasses) return reportsOf(now).size < ranBeforeIn.size ? 'removed' : 'fixed';

  const didRunBefore = those(earlier, 'skipped').length < earlier.length;
  return didRunBefore && rise('skipped') > 0 ? 'skipped' : undefined;
}

/** Where several reports held a test, and the one in which it failed is gone, that failure counts as a removed test. */
export function droppedNamesakes(pairs: readonly Pair[]): Pair[] {
  return pairs
    .filter(({ before, now }) => before.length > 1 && now.length > 0 && changeOfResult(before, now) === 'removed')
    .map(({ before }) => ({ before: before.filter(({ result }) => result === 'failed'), now: [] }));
}
