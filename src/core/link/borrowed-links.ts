import { groupBy } from '../../base/collections.js';
import { addLinks, isNameless, linksOfAll, worstFirst } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import type { Run } from '../../model/test.js';

/** A test that ended before it stated its links, and of which the baseline knew none, takes those of its other runs. */
export function borrowFromOtherRuns(tests: TestSet): void {
  const lacksLinks = (run: Run): boolean =>
    !run.doubt && run.result !== 'passed' && run.noLink !== 'meant' && run.links.length === 0 && !isNameless(run);
  for (const { runs } of tests.all) {
    if (runs.length === 1 || !runs.some(lacksLinks)) continue;
    const links = linksOfAll(runs, 'other run');
    for (const run of runs.filter(lacksLinks)) addLinks(run, links);
  }
}

/** A report that names only a test case, such as a handwritten one, also counts for what the tests on that case name. */
export function borrowFromTestCase(runs: readonly Run[]): void {
  const counted = runs.filter(({ doubt, from }) => !doubt && from !== 'review');
  const namesOnlyItsCase = (run: Run): boolean =>
    isNameless(run) && run.links.length === 0 && (run.from === 'manual' || run.result !== 'passed');
  if (!counted.some(namesOnlyItsCase)) return;
  for (const onCase of groupBy(counted, ({ caseId }) => caseId).values()) {
    const [worst] = worstFirst(onCase.filter(namesOnlyItsCase));
    if (worst) addLinks(worst, linksOfAll(onCase, 'other test'));
  }
}
