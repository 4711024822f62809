// What a comparison needs of the docs. The results file stores both lists for a later run.
import { groupBy, lazily, NONE } from '../../base/collections.js';
import {
  addRun,
  describeRun,
  isNameless,
  linksKey,
  linksTo,
  ownLinks,
  targetsOf,
  worstFirst,
} from '../../model/runs.js';
import { TestSet } from '../../model/test-set.js';
import { type Link, type Run, statusOf } from '../../model/test.js';
import type { Trace } from '../judge/trace.js';
import { type IdNow, type Pair, pairRuns } from './pairs.js';

/** The test cases on which a test of this run passed or failed. A skip leaves a stored result standing. */
function testCasesThatRan(runs: readonly Run[]): Set<string> {
  return new Set(runs.flatMap(({ from, result, caseId }) => (from === 'report' && result !== 'skipped' ? caseId : [])));
}

/**
 * Gives one run for each stored test on each target, and for each test case or review that has a result only in the
 * docs. It is named by the ID of its test case, and has its worst result.
 */
export function summaryOfRunsInDocs({ verdicts }: Trace): Run[] {
  const inDocs = verdicts.runs.filter(({ from, caseId }) => from !== 'report' && from !== 'baseline' && caseId !== '');
  if (inDocs.length === 0) return [];
  const reportedOn = testCasesThatRan(verdicts.runs);
  const linksOf = (run: Run): readonly Link[] => (run.doubt === 'not run' ? NONE : ownLinks(run));
  const isStoredResult = ({ from, doubt }: Run): boolean => from === 'stored' && !doubt;
  const alike = groupBy(
    inDocs.filter((run) => isStoredResult(run) || (!reportedOn.has(run.caseId) && run.doubt !== 'lost its link')),
    (run) => [run.caseId, linksKey(linksOf(run)), isStoredResult(run) && describeRun(run)].join('\0'),
  );
  const tests = new TestSet();
  return [...alike.values()]
    .flatMap((runs) => worstFirst(runs).slice(0, 1))
    .map((run) => {
      const status = statusOf(run);
      return addRun(tests.testFor('', run.caseId), {
        from: run.from,
        result: status === 'passed' || status === 'failed' ? status : 'skipped',
        links: linksTo(targetsOf(linksOf(run)), 'record'),
        caseId: run.caseId,
        knownAs: isNameless(run) ? undefined : { owner: run.test.owner, name: run.test.name, variant: run.variant },
      });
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
    reportedOn.has(run.caseId) && (run.result !== 'failed' || !run.knownAs || hasRunAgain(withOwnName(run)));

  const open = earlier.filter((run) => !isAnswered(run));
  return pairRuns(open, now, idNow).flatMap((ofTestCase) => {
    const pair = { before: ofTestCase.before.map(withOwnName), now: ofTestCase.now.map(withOwnName) };
    const areAllNamed = [...pair.before, ...pair.now].every(({ knownAs }) => knownAs);
    return areAllNamed ? pairRuns(pair.before, pair.now, idNow) : pair;
  });
}

function withOwnName(run: Run): Run {
  if (!run.knownAs) return run;
  const { owner, name, variant } = run.knownAs;
  return { ...run, test: { owner, name, runs: [] }, variant };
}

/** For each item, those to which the docs pass its evidence on. */
export function supportsOf({ verdicts }: Trace): Map<string, string[]> {
  const supports = new Map<string, string[]>();
  for (const { id } of verdicts.items) {
    const above = verdicts.idsAbove(id);
    if (above.length > 0) supports.set(id, above);
  }
  return supports;
}
