import { count } from '../../../../base/text.js';
import type { ReportGap, ReportRow } from '../../../../model/report-row.js';
import { declaredCount } from '../shared-elements.js';
import type { WrittenSuite } from './quirks/quirk.js';

/**
 * The gap that a suite leaves whose header counts more than it lists. Only Mocha is held to its count of tests, since
 * pytest, Catch2 and Surefire miscount those in healthy reports.
 */
export function unlistedTests({ root, element, beneath }: WrittenSuite): ReportGap | undefined {
  const isMocha =
    root.attribute('name') === 'Mocha Tests' || root.child('testsuite')?.attribute('name') === 'Root Suite';
  const declaredSkips = declaredCount(element, 'skipped', 'skips');
  const skips = declaredSkips > 0 ? declaredSkips - beneath.reduce((sum, test) => sum + skipsOf(test), 0) : 0;
  const tests = isMocha ? declaredCount(element, 'tests') - beneath.length : 0;
  if (skips <= 0 && tests <= 0) return undefined;
  return {
    kind: 'missing-input',
    isCertain: false,
    finding: `counts ${skips > 0 ? count(skips, 'skipped test') : count(tests, 'test')} that it does not list.`,
    cure: isMocha
      ? 'Give mocha-junit-reporter the option includePending=true, and run Mocha without --bail or --grep.'
      : 'Have the tool list the tests that it skips.',
  };
}

/** pytest counts each subtest that was skipped, also in a test that failed. */
function skipsOf({ result, reasons }: ReportRow): number {
  return Math.max(Number(result === 'skipped'), reasons.filter(({ kind }) => kind === 'skip').length);
}
