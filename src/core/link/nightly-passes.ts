import { groupBy, lazily } from '../../base/collections.js';
import { isNameless, targetsOf } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import { type Run, statusOf } from '../../model/test.js';

/**
 * A run without the rig skips the tests that the nightly run passed. There the stored pass counts in place of the skip,
 * which then holds back only what the test did not verify that night.
 */
export function preferStoredPasses(tests: TestSet, reportIds: () => ReadonlyMap<Run, string>): void {
  const runs = tests.runs();
  const passes = runs.filter((run) => run.from === 'stored' && statusOf(run) === 'passed');
  if (passes.length === 0) return;
  const byTest = groupBy(passes, ({ test }) => test);
  // A stored pass without links does not name its test, but its report has the ID that this run would give it.
  const byReportId = groupBy(passes.filter(isNameless), ({ stored }) => stored?.reportId);
  const ids = lazily(reportIds);

  for (const skip of runs.filter(isPlainSkip)) {
    const standIns = [
      ...(byTest.get(skip.test) ?? []).filter(({ variant }) => variant === skip.variant),
      ...((byReportId.size > 0 && byReportId.get(ids().get(skip) ?? '')) || []),
    ];
    if (standIns.length === 0) continue;
    const proven = new Set(standIns.flatMap(({ links }) => targetsOf(links)));
    const links = skip.links.filter(({ to }) => !proven.has(to));
    // The run itself keeps its links, since the RST is made from it.
    skip.test.runs = skip.test.runs.flatMap((run) => (run !== skip ? run : links.length > 0 ? { ...skip, links } : []));
  }
}

function isPlainSkip({ from, result, row }: Run): boolean {
  return from === 'report' && result === 'skipped' && !row?.isExpectedFailure;
}
