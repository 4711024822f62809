import { because, markNotRun, type ReportRow } from '../../../../../model/report-row.js';
import { diedIn, markExpectedFailure, skippedAsAWhole, type WrittenSuite } from './quirk.js';

/** Qt Test writes its set-up and tear-down as tests. Qt 5 tells of a skip only in a comment, and counts log lines as errors. */
export function mendQt(written: WrittenSuite): boolean {
  const { element, suite, own, gaps } = written;
  if (!suite.properties.some(({ name }) => name === 'QTestVersion')) return false;
  suite.language = 'c';
  if (own.some((test) => test.written?.result !== undefined)) {
    written.declaredFailures = element.count('failures');
    own.forEach(mendResultOfQt5);
  }

  const [setUp, tearDown] = ['initTestCase', 'cleanupTestCase'].map((hook) => own.find(({ name }) => name === hook));
  const last = own.at(-1);
  if (tearDown?.result === 'failed') tearDown.standsFor = 'suite';
  if (setUp?.result === 'failed') setUp.standsFor = 'broken run';
  else if (setUp && !tearDown && last?.result === 'failed') gaps.push(diedIn(last));
  if (setUp?.result === 'skipped') gaps.push(skippedAsAWhole(suite.name, 'initTestCase'));
  return true;
}

/** All rows of a data-driven test share one result, which is a pass even if some of them were skipped. */
function mendResultOfQt5(test: ReportRow): void {
  const { result, notes = [] } = test.written ?? {};
  const noteOf = (type: string): string | undefined => notes.find(({ name }) => name === type)?.value;
  if (result === 'xfail' && test.result === 'skipped') {
    test.reasons = because('skip', noteOf('info') ?? '');
    markExpectedFailure(test);
  }
  if (test.result === 'passed' && (result === undefined || noteOf('skip') !== undefined))
    markNotRun(test, noteOf('skip') ?? 'Qt gives it no result.');
}
