// What a comparison needs of the docs. The results file stores both lists for a later run.
import { append, groupsOf, lazily, NONE } from '../../base/collections.js';
import type { Baseline } from '../../model/baseline.js';
import { type Link, linksKey, linksTo, ownLinks, targetsOf } from '../../model/link.js';
import { caseIdsOf, describeRun, isNameless, type Recorded, type Run, sourceKeysOf } from '../../model/run.js';
import { hasResult, statusOf, worstFirst } from '../../model/set-aside.js';
import type { Trace } from '../judge/trace.js';
import { type IdNow, type Pair, pairRuns } from './test-changes.js';

/** The test cases on which a test of this run passed or failed. A skip leaves a stored result standing. */
function testCasesThatRan(runs: readonly Run[]): Set<string> {
  return caseIdsOf(runs.filter(({ kind, result }) => kind === 'executed' && result !== 'skipped'));
}

/**
 * Gives one run for each stored test on each target, and for each test case or review that has a result only in the
 * docs. It is named by the ID of its test case, and has its worst result.
 */
export function summaryOfRunsInDocs({ verdicts }: Trace): Recorded[] {
  const isInDocs = (run: Run): boolean =>
    run.kind === 'missing' ? run.knownFrom === 'test case' : run.kind !== 'executed';
  const inDocs = verdicts.runs.filter((run) => isInDocs(run) && run.caseId !== '');
  if (inDocs.length === 0) return [];
  const reportedOn = testCasesThatRan(verdicts.runs);
  const linksOf = (run: Run): readonly Link[] => (statusOf(run) === 'not run' ? NONE : ownLinks(run));
  const isStoredResult = (run: Run): boolean => run.kind === 'stored' && hasResult(run);
  const alike = groupsOf(
    inDocs.filter((run) => isStoredResult(run) || !reportedOn.has(run.caseId)),
    (run) => [run.caseId, linksKey(linksOf(run)), isStoredResult(run) && describeRun(run)].join('\0'),
  );
  return alike.map((runs) => {
    const [run] = worstFirst(runs) as [Run];
    const status = statusOf(run);
    return {
      kind: 'recorded',
      test: { owner: '', name: run.caseId },
      result: status === 'passed' || status === 'failed' ? status : 'skipped',
      links: linksTo(targetsOf(linksOf(run)), 'record'),
      caseId: run.caseId,
      knownAs: isNameless(run) ? undefined : { ...run.test, variant: run.variant },
    };
  });
}

/** Pairs the results that the docs held in the baseline with those that they hold now. `ofReports` are the other pairs. */
export function pairRunsInDocs(
  earlier: readonly Run[],
  now: readonly Run[],
  ofReports: readonly Pair[],
  idNow: IdNow,
): Pair[] {
  const reported = earlier.length > 0 ? ofReports : [];
  const reportedOn = testCasesThatRan(reported.flatMap((pair) => pair.now));
  const withoutClass = ({ test, variant }: Run): string => `${test.name}\0${variant ?? ''}`;
  const thatRan = (pairs: readonly Pair[]): Run[] =>
    pairs.flatMap((pair) => pair.now.filter(({ result }) => result !== 'skipped'));
  const ranNow = lazily(() => new Set(thatRan(reported).map(describeRun)));
  const added = lazily(() => new Set(thatRan(reported.filter(({ before }) => before.length === 0)).map(withoutClass)));
  // Only the same test on the same target takes the place of a stored failure. It may have moved to another class.
  const hasRunAgain = (run: Run): boolean => ranNow().has(describeRun(run)) || added().has(withoutClass(run));
  const isAnswered = (run: Run): boolean =>
    reportedOn.has(run.caseId) && (run.result !== 'failed' || !isNamed(run) || hasRunAgain(withOwnName(run)));

  const open = earlier.filter((run) => !isAnswered(run));
  return pairRuns(open, now, idNow).flatMap((ofTestCase) => {
    const pair = { before: ofTestCase.before.map(withOwnName), now: ofTestCase.now.map(withOwnName) };
    const areAllNamed = [...pair.before, ...pair.now].every(isNamed);
    return areAllNamed ? pairRuns(pair.before, pair.now, idNow) : pair;
  });
}

/** Pairs each test that the baseline knew only from its source with the runs that this source has now. */
export function pairUnreported(earlier: Baseline['unreported'], { verdicts }: Trace): Pair[] {
  const byKey = new Map<string, Run[]>();
  for (const run of earlier.length > 0 ? verdicts.runs : [])
    for (const key of sourceKeysOf(run)) append(byKey, key, run);
  return earlier.map(({ run, sourceKey }) => ({ before: [run], now: byKey.get(sourceKey) ?? [] }));
}

function isNamed(run: Run): boolean {
  return run.kind === 'recorded' && run.knownAs !== undefined;
}

function withOwnName(run: Run): Run {
  if (run.kind !== 'recorded' || !run.knownAs) return run;
  const { owner, name, variant } = run.knownAs;
  return { ...run, test: { owner, name }, variant };
}

/** For each item, those to which the docs pass its evidence on. */
export function supportsOf({ verdicts }: Trace): Map<string, string[]> {
  const all = verdicts.items.map(({ id }): [string, string[]] => [id, verdicts.idsAbove(id)]);
  return new Map(all.filter(([, above]) => above.length > 0));
}
