import { memoized } from '../../../base/collections.js';
import { addSuite, newRow, type ParsedReport, type ReportRow, type Suite } from '../../../model/report-row.js';
import type { XmlElement } from '../xml/element.js';
import { failureSaying, nativeReport, possiblyMissing, reasonsFor, unexplainedFailure } from './shared-elements.js';

/** Reads what CUnit's automated interface writes. */
export function readCunit(root: XmlElement): ParsedReport | undefined {
  if (root.name !== 'CUNIT_TEST_RUN_REPORT') return undefined;
  const parsed = nativeReport();
  // A suite whose clean-up fails is listed a second time.
  const suiteOf = memoized((name: string) => addSuite(parsed.root, name));
  const parts = root.listedIn('CUNIT_RESULT_LISTING').flatMap(({ children }) => children);
  const tests = parts.flatMap((part) => {
    const suite = suiteOf(part.textIn('SUITE_NAME'));
    if (part.name === 'CUNIT_RUN_SUITE_SUCCESS') return readTests(part, suite);
    const why = part.textIn('FAILURE_REASON');
    return [failureSaying(why, suite, /clean/i.test(why) ? 'suite' : 'broken run')];
  });

  const summary = root.child('CUNIT_RUN_SUMMARY')?.children ?? [];
  const counted = summary.filter((record) => record.textIn('TYPE') !== 'Assertions');
  const countsAny = (name: string): boolean => counted.some((record) => Number(record.textIn(name)) > 0);
  if (countsAny('FAILED')) tests.push(...unexplainedFailure(parsed.root, tests));
  if (countsAny('INACTIVE'))
    parsed.gaps = [possiblyMissing('counts inactive tests, which CUnit does not name.', 'Activate or remove them.')];
  return { ...parsed, tests };
}

/** A test has a record for each assertion that failed. */
function readTests(element: XmlElement, suite: Suite): ReportRow[] {
  const tests: ReportRow[] = [];
  for (const record of element.listedIn('CUNIT_RUN_TEST_RECORD')) {
    const name = record.textIn('TEST_NAME') || suite.name;
    const result = record.name === 'CUNIT_RUN_TEST_SUCCESS' ? 'passed' : 'failed';
    const place = { file: record.textIn('FILE_NAME'), line: Number(record.textIn('LINE_NUMBER')) || undefined };
    const reasons = reasonsFor(result, { message: record.textIn('CONDITION'), ...place });
    const previous = tests.at(-1);
    if (result === 'failed' && previous?.name === name && previous.result === 'failed')
      previous.reasons = [...previous.reasons, ...reasons];
    else tests.push(newRow({ name, suite, result, reasons }));
  }
  return tests;
}
