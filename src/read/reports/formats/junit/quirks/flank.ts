import { NONE } from '../../../../../base/collections.js';
import type { WrittenSuite } from './quirk.js';

/** Flank and Firebase Test Lab keep the failure of a test that passed on a retry. */
export function mendFlank({ element, own }: WrittenSuite): boolean {
  if (!element.has('flakes')) return false;
  for (const test of own) {
    const isFlaky = test.properties.some(({ name, value }) => name === 'flaky' && value === 'true');
    if (isFlaky && test.result !== 'skipped') Object.assign(test, { result: 'passed', flaky: true, reasons: NONE });
  }
  return true;
}
