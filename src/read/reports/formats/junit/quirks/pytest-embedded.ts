import { markNotRun } from '../../../../../model/report-row.js';
import { failureSaying } from '../../shared-elements.js';
import { mendPytest } from './pytest.js';
import type { WrittenSuite } from './quirk.js';

/**
 * pytest-embedded adds the Unity tests of a board to pytest's report. It writes an ignored one as a pass with a message,
 * and by default drops the Python test that ran them, even if its tear-down failed.
 */
export function mendPytestEmbedded(written: WrittenSuite): boolean {
  const { element, suite, own, beneath } = written;
  const ofUnity = own.filter(({ properties }) =>
    properties.some(({ name, value }) => name === 'is_unity_case' && value === '1'),
  );
  if (ofUnity.length === 0) return false;
  for (const test of ofUnity) {
    const message = test.written?.notes?.find(({ name }) => name === 'system-out')?.value;
    if (test.result === 'passed' && message !== undefined) markNotRun(test, message);
  }

  mendPytest(written);
  const listedErrors = beneath.flatMap(({ reasons }) => reasons.filter(({ isError }) => isError)).length;
  const why = 'A Python test had an error, and was left out. Run pytest with --unity-test-report-mode merge to see it.';
  if (element.count('errors') > listedErrors) written.counted = [...written.counted, failureSaying(why, suite)];
  return true;
}
