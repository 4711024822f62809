import type { Reason } from '../../../../../model/report-row.js';
import { failureSaying } from '../../shared-elements.js';
import { markExpectedFailure, type WrittenSuite } from './quirk.js';

const isExpected = ({ message }: Reason): boolean => message === 'TEST_CASE tagged with !mayfail';

export function mendCatch2(written: WrittenSuite): boolean {
  const { element, suite, own, beneath } = written;
  const expected = own.filter(({ reasons }) => reasons.some(isExpected));
  if (element.attribute('hostname') !== 'tbd' && expected.length === 0) return false;
  suite.language = 'c';
  expected.forEach(markExpectedFailure);

  // The suite counts failed assertions. One that no test shows is a [!shouldfail] test that passed.
  const shown = beneath.flatMap(({ reasons }) => reasons).filter(({ kind }) => kind === 'failure').length;
  const message = 'Catch2 counts a failure that no test shows. Look for a [!shouldfail] test that passes.';
  if (element.name === 'testsuite' && beneath.length > 0 && written.declaredFailures > shown)
    written.counted = [...beneath, failureSaying(message, suite)];
  return true;
}
