import { because, type ReportRow, suiteFailure } from '../../../../model/report-row.js';
import { declaredCount } from '../../shared-elements.js';
import { markExpectedFailure, type WrittenSuite } from './quirk.js';

const EXPECTED = 'TEST_CASE tagged with !mayfail';

export function mendCatch2({ element, suite, beneath }: WrittenSuite): ReportRow[] | undefined {
  const expected = beneath.filter(({ reasons }) => reasons.some(({ message }) => message === EXPECTED));
  if (element.attribute('hostname') !== 'tbd' && expected.length === 0) return undefined;
  suite.language = 'c';
  expected.forEach(markExpectedFailure);

  // The suite counts failed assertions. One that no test shows is a [!shouldfail] test that passed.
  const shown = beneath.flatMap(({ reasons }) => reasons).filter(({ kind }) => kind === 'failure').length;
  const message = 'Catch2 counts a failure that no test shows. Look for a [!shouldfail] test that passes.';
  const isHidden =
    element.name === 'testsuite' && beneath.length > 0 && declaredCount(element, 'failures', 'errors') > shown;
  return isHidden ? [...beneath, suiteFailure(suite, because('failure', message))] : beneath;
}
