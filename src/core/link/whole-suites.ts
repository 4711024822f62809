import { unique } from '../../base/collections.js';
import { addLinks, targetsOf, worstFirst } from '../../model/runs.js';
import { type Run, statusOf, type WholeSuite } from '../../model/test.js';
import type { Report } from '../../read/reports/report.js';

export function wholeSuitesOf(reports: readonly Report[]): WholeSuite[] {
  const itemized = reports.filter(({ input }) => input.settings.itemizeSuites);
  return unique(itemized.flatMap(({ runs }) => runs.flatMap(({ wholeSuite }) => wholeSuite ?? [])));
}

/**
 * A suite can pass although some of its tests were skipped. Those tests hold back only the items that they link to
 * themselves.
 */
export function answersForSuite({ result, wholeSuite }: Run): boolean {
  return !(result === 'skipped' && wholeSuite?.result === 'passed');
}

/** The RST has one result for a suite, and a later run that reads it must find the same verdicts as this one. */
export function spreadSuiteResults(reports: readonly Report[]): void {
  for (const { runs, links } of wholeSuitesOf(reports)) {
    const [worst] = worstFirst(runs.filter(answersForSuite));
    if (!worst) continue;
    const ofItsOwn = new Set(targetsOf(worst.links));
    const ofTests = new Set(statusOf(worst) === 'passed' ? runs.flatMap((run) => targetsOf(run.links)) : []);
    const others = links.filter(({ to }) => !ofItsOwn.has(to) && !ofTests.has(to));
    addLinks(
      worst,
      others.map((link) => ({ ...link, via: 'suite' })),
    );
  }
}
