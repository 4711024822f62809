import { groupBy } from '../../base/collections.js';
import { shortHash } from '../../base/text.js';
import { ancestry, suiteName } from '../../model/report-row.js';
import type { Executed } from '../../model/run.js';

/** Reading is not done with a run until all reports are in. */
type Unfinished = Executed & { caseId: string; whereRun?: string };

/** Qualified IDs drop punctuation and letter case. Tests that differ in nothing else get a hash as well. */
export function separateCaseIds(runs: readonly Unfinished[]): void {
  const wholeNameOf = ({ test, wholeSuite }: Executed): string =>
    wholeSuite ? `${suiteName(wholeSuite.suite)}\0${wholeSuite.name}` : `${test.owner}\0${test.name}`;
  for (const sharing of groupBy(runs, ({ caseId }) => caseId).values()) {
    if (sharing.length === 1 || new Set(sharing.map(wholeNameOf)).size === 1) continue;
    for (const run of sharing) run.caseId += `-${shortHash(wholeNameOf(run))}`;
  }
}

/** Tells apart the runs that one test has on one target, by their report and suite. */
export function locateRepeats(runs: readonly Unfinished[]): void {
  const byTest = [...groupBy(runs, ({ test }) => test).values()].filter(({ length }) => length > 1);
  const onTargets = byTest.flatMap((ofTest) => [...groupBy(ofTest, ({ variant }) => variant).values()]);
  for (const run of onTargets.filter(({ length }) => length > 1).flat())
    run.whereRun = [run.recordedAt.name, ...ancestry(run.row.suite).map(({ name }) => name)].join(' › ');
}
