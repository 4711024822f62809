import {
  addSuite,
  because,
  newRow,
  type ParsedReport,
  type Reason,
  type ReportRow,
  type Suite,
  suiteFailure,
} from '../../../model/report-row.js';
import type { XmlElement } from '../xml/element.js';
import { nativeRoot, textIn, unexplainedFailure } from './shared-elements.js';

export function isCunit(root: XmlElement): boolean {
  return root.name === 'CUNIT_TEST_RUN_REPORT';
}

/** Reads what CUnit's automated interface writes. */
export function readCunit(root: XmlElement): ParsedReport {
  const top = nativeRoot();
  const suites = new Map<string, Suite>();
  const parts = root
    .childrenNamed('CUNIT_RESULT_LISTING')
    .flatMap(({ children }) => children.flatMap((run) => run.children));
  const tests = parts.flatMap((part) => {
    // A suite whose clean-up fails is listed a second time.
    const name = textIn(part, 'SUITE_NAME');
    const suite = suites.get(name) ?? addSuite(top, name);
    suites.set(name, suite);
    if (part.name === 'CUNIT_RUN_SUITE_SUCCESS') return readTests(part, suite);
    const why = textIn(part, 'FAILURE_REASON');
    return [suiteFailure(suite, because('failure', why), /clean/i.test(why) ? 'suite' : 'broken run')];
  });

  const summary = root.child('CUNIT_RUN_SUMMARY')?.children ?? [];
  const counted = summary.filter((record) => textIn(record, 'TYPE') !== 'Assertions');
  if (counted.some((record) => Number(textIn(record, 'FAILED')) > 0)) tests.push(...unexplainedFailure(top, tests));
  const hasInactive = counted.some((record) => Number(textIn(record, 'INACTIVE')) > 0);
  const warning = hasInactive
    ? 'CUnit does not name its inactive tests, so they are not counted. Activate or remove them.'
    : undefined;
  return { root: top, rootIsWrapper: true, tests, isNative: true, warning };
}

/** A test has a record for each assertion that failed. */
function readTests(element: XmlElement, suite: Suite): ReportRow[] {
  const tests: ReportRow[] = [];
  for (const record of element.childrenNamed('CUNIT_RUN_TEST_RECORD').flatMap(({ children }) => children)) {
    const name = textIn(record, 'TEST_NAME') || suite.name;
    const previous = tests.at(-1);
    if (record.name === 'CUNIT_RUN_TEST_SUCCESS') tests.push(newRow({ name, suite, result: 'passed' }));
    else if (previous?.name === name && previous.result === 'failed')
      previous.reasons = [...previous.reasons, reasonOf(record)];
    else tests.push(newRow({ name, suite, result: 'failed', reasons: [reasonOf(record)] }));
  }
  return tests;
}

function reasonOf(record: XmlElement): Reason {
  const [file, line] = [textIn(record, 'FILE_NAME'), Number(textIn(record, 'LINE_NUMBER')) || undefined];
  return { kind: 'failure', message: textIn(record, 'CONDITION'), details: '', file, line };
}
