import type { ReportRow, Suite } from '../../../../model/report-row.js';
import type { XmlElement } from '../../../xml/element.js';

/** A suite as its tool wrote it. A test without a name does not have the suite's yet. */
export interface WrittenSuite {
  root: XmlElement;
  element: XmlElement;
  suite: Suite;
  /** The tests that lie directly in it. */
  own: ReportRow[];
  /** The tests at any depth. */
  beneath: ReportRow[];
}

/** Gives nothing unless the suite shows that its tool wrote it. Else it mends the tests, and gives those that count. */
export type Quirk = (written: WrittenSuite) => ReportRow[] | undefined;

/** For a failure that the tool expects and lets pass. The test has not passed, and fails nothing. */
export function markExpectedFailure(test: ReportRow): void {
  test.result = 'skipped';
  test.isExpectedFailure = true;
  test.reasons = test.reasons.map((reason) => ({ ...reason, kind: 'skip' }));
}
