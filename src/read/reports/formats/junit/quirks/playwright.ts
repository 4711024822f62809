import { because } from '../../../../../model/report-row.js';
import { markExpectedFailure, type WrittenSuite } from './quirk.js';

/** Playwright writes a `test.fail` that did fail as a pass, with its annotation as a property. */
export function mendPlaywright({ root, suite, own }: WrittenSuite): boolean {
  const isPlaywright =
    root.attribute('id') !== undefined &&
    /\.[cm]?[jt]sx?$/.test(suite.name) &&
    own.every(({ className }) => className === suite.name);
  if (!isPlaywright) return false;
  for (const test of own) {
    const annotation = test.properties.find(({ name }) => name === 'fail');
    if (!annotation || test.result !== 'passed') continue;
    test.reasons = because('skip', annotation.value);
    markExpectedFailure(test);
  }
  return true;
}
