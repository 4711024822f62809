import { groupBy } from '../../base/collections.js';
import { isNameless } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import type { Run, WholeSuite } from '../../model/test.js';

/**
 * A stored result that does not count still shows that its test exists. It is dropped if the test has a result that
 * counts. Gives those among the rest whose test case must show that they did not run.
 */
export function dropStaleRuns(tests: TestSet, suites: readonly WholeSuite[]): Set<Run> {
  const onTestCase = new Set<Run>();
  const testsWithStale = tests.all.filter(({ runs }) => runs.some(isStale));
  if (testsWithStale.length === 0) return onTestCase;

  const counted = tests.runs().filter(({ doubt, from }) => !doubt && from !== 'review');
  const allVariants = new Set(counted.map(({ variant }) => variant));
  const reportedOn = new Set(counted.map(({ caseId }) => caseId));
  // A stored pass without links does not say which test it came from, so any test may be meant.
  const mayHaveRun = new Set(counted.filter(isNameless).map(({ caseId }) => caseId));
  const suitesByName = groupBy(suites, ({ name }) => name);

  for (const test of testsWithStale) {
    const asSuite = test.owner ? [] : (suitesByName.get(test.name) ?? []).flatMap(({ runs }) => runs);
    const ranOn = new Set([...test.runs, ...asSuite].filter(({ doubt }) => !doubt).map(({ variant }) => variant));
    function hasRun(stale: Run): boolean {
      if (isNameless(stale)) return reportedOn.has(stale.caseId);
      if (mayHaveRun.has(stale.caseId)) return true;
      // One job of a matrix says nothing about the variants of the other jobs.
      return stale.variant && allVariants.has(stale.variant) ? ranOn.has(stale.variant) : ranOn.size > 0;
    }
    test.runs = test.runs.filter((run) => !isStale(run) || !hasRun(run));
    for (const run of test.runs.filter(isStale)) if (ranOn.size > 0 || !reportedOn.has(run.caseId)) onTestCase.add(run);
  }
  return onTestCase;
}

function isStale({ doubt }: Run): boolean {
  return doubt === 'not run';
}
