import { because } from '../../../../../model/report-row.js';
import { markExpectedFailure, type WrittenSuite } from './quirk.js';

/** Playwright writes a `test.fail` that did fail as a pass, with its annotation as a property. */
export function mendPlaywright({ root, suite, own }: WrittenSuite): boolean {
  if (!root.has('id') || !/\.[cm]?[jt]sx?$/.test(suite.name)) return false;
  if (own.some(({ className }) => className !== suite.name)) return false;
  for (const test of own) {
    const annotation = test.properties.find(({ name }) => name === 'fail');
    if (!annotation || test.result !== 'passed') continue;
    test.reasons = because('skip', annotation.value);
    markExpectedFailure(test);
  }
  return true;
}
