// What a comparison needs of the docs. The results file stores both lists for a later run.
import { groupBy, NONE } from '../base/collections.js';
import type { Trace } from '../judge/trace.js';
import { addRun, isNameless, linksKey, linksTo, ownLinks, targetsOf, worstFirst } from '../model/runs.js';
import { TestSet } from '../model/test-set.js';
import { type Link, type Run, statusOf } from '../model/test.js';

/** The test cases on which a test of this run passed or failed. A skip leaves a stored result standing. */
export function testCasesThatRan(runs: readonly Run[]): Set<string> {
  return new Set(runs.flatMap(({ from, result, caseId }) => (from === 'report' && result !== 'skipped' ? caseId : [])));
}

/**
 * Gives one run for each test case or review that has a result only in the docs. It is named by its ID, and has its
 * worst result.
 */
export function summaryOfRunsInDocs({ verdicts }: Trace): Run[] {
  const inDocs = verdicts.runs.filter(({ from, caseId }) => from !== 'report' && from !== 'baseline' && caseId !== '');
  if (inDocs.length === 0) return [];
  const reportedOn = testCasesThatRan(verdicts.runs);
  const linksOf = (run: Run): readonly Link[] => (run.doubt === 'not run' ? NONE : ownLinks(run));
  const alike = groupBy(
    inDocs.filter(({ caseId, doubt }) => !reportedOn.has(caseId) && doubt !== 'lost its link'),
    (run) => `${run.caseId} ${linksKey(linksOf(run))}`,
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

/** For each item, those to which the docs pass its evidence on. */
export function supportsOf({ verdicts }: Trace): Map<string, string[]> {
  const supports = new Map<string, string[]>();
  for (const { id } of verdicts.items) {
    const above = verdicts.idsAbove(id);
    if (above.length > 0) supports.set(id, above);
  }
  return supports;
}
