import { markNotRun } from '../../../../../model/report-row.js';
import { withResult, type WrittenSuite } from './quirk.js';

/** The time 0, which GoogleTest writes in local time. */
const EPOCH = /^(1970-01-01|1969-12-31)T\d\d:\d\d:00(\.000)?$/;

export function mendGoogleTest({ root, element, suite, own, beneath }: WrittenSuite): boolean {
  if (root.attribute('name') !== 'AllTests' || element === root) return false;
  suite.language = 'c';
  const isListing = [root, element].every((part) => part.attributeNames().sort().join(' ') === 'name tests');
  // On a board without a clock, every time is near the epoch.
  const hasClock = /^2\d{3}-/.test(root.attributeOrEmpty('timestamp'));
  for (const test of own) {
    if (!test.name && test.result === 'failed') test.standsFor = 'suite';
    if (test.result !== 'passed') continue;
    if (isListing && test.written?.status === undefined && !test.className)
      markNotRun(test, 'This is a listing: the test did not run.');
    else if (hasClock && EPOCH.test(test.time ?? ''))
      markNotRun(test, 'The test never started: a test environment skipped it.');
  }
  // An environment belongs to the whole program.
  if (suite.name === 'NonTestSuiteFailure')
    for (const test of withResult('failed', beneath)) Object.assign(test, { standsFor: 'broken run', spoils: 'all' });
  return true;
}
