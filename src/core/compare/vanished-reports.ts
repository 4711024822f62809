import { groupBy } from '../../base/collections.js';
import type { Run } from '../../model/run.js';
import { recordedAtOf } from '../../model/runs.js';
import { liesBeneathRequirement, type Side } from './lost-tests.js';
import type { Pair } from './pairs.js';

/** A report of the baseline that this run lacks, together with all its tests. */
export interface VanishedReport {
  /** From the workspace. */
  file: string;
  /** Those of its tests that lay beneath a requirement that still exists. */
  runs: Run[];
}

/** The tests of a report that was renamed have as many runs as before. */
export function vanishedReports(pairs: readonly Pair[], before: Side, now: Side): VanishedReport[] {
  const reportOf = (run: Run): string => recordedAtOf(run)?.file ?? '';
  const thinned = pairs.filter((pair) => pair.now.length < pair.before.length);
  if (thinned.length === 0) return [];
  const withTestsLeft = new Set(
    pairs.flatMap((pair) => (pair.now.length < pair.before.length ? [] : pair.before.map(reportOf))),
  );
  const missed = thinned.flatMap((pair) => pair.before).filter((run) => !withTestsLeft.has(reportOf(run)));
  const mattered = missed.filter((run) => reportOf(run) !== '' && liesBeneathRequirement(run, before, now));
  return [...groupBy(mattered, reportOf)].map(([file, runs]) => ({ file, runs }));
}
