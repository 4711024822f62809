import { groupBy } from '../../base/collections.js';
import { shortHash } from '../../base/text.js';
import { ancestry, suiteName } from '../../model/report-row.js';
import type { TestSet } from '../../model/test-set.js';
import type { ReportedRun, Run } from '../../model/test.js';
import type { Report } from './report.js';

/** Qualified IDs drop punctuation and letter case. Tests that differ in nothing else get a hash as well. */
export function separateCaseIds(runs: readonly ReportedRun[]): void {
  const wholeNameOf = ({ test, wholeSuite }: Run): string =>
    wholeSuite ? `${suiteName(wholeSuite.suite)}\0${wholeSuite.name}` : `${test.owner}\0${test.name}`;
  for (const sharing of groupBy(runs, ({ caseId }) => caseId).values()) {
    if (sharing.length === 1 || new Set(sharing.map(wholeNameOf)).size === 1) continue;
    for (const run of sharing) run.caseId += `-${shortHash(wholeNameOf(run))}`;
  }
}

/** Tells apart the runs that one test has on one target, by their report and suite. */
export function locateRepeats(reports: readonly Report[], tests: TestSet): void {
  const repeats = new Set<Run>();
  for (const { runs } of tests.all.filter((test) => test.runs.length > 1)) {
    for (const onTarget of groupBy(runs, ({ variant }) => variant).values())
      if (onTarget.length > 1) onTarget.forEach((run) => repeats.add(run));
  }
  if (repeats.size === 0) return;
  for (const { input, runs } of reports) {
    for (const run of runs.filter((one) => repeats.has(one)))
      run.whereRun = [input.name, ...ancestry(run.row.suite).map(({ name }) => name)].join(' › ');
  }
}
