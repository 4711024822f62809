import type { ReportGap, ReportRow, Result, Suite } from '../../../../../model/report-row.js';
import type { XmlElement } from '../../../xml/element.js';
import { possiblyMissing } from '../../shared-elements.js';

/** A suite as its tool wrote it. A test without a name does not have the suite's yet. */
export interface WrittenSuite {
  root: XmlElement;
  element: XmlElement;
  suite: Suite;
  /** The tests that lie directly in it. */
  own: ReportRow[];
  /** The tests at any depth. */
  beneath: ReportRow[];
  /** Those that count. A quirk may leave some out, or add a failure that its tool hides. */
  counted: ReportRow[];
  /** How many failures and errors it declares. A quirk corrects this where its tool counts other things. */
  declaredFailures: number;
  /** Those of the whole report, to which a quirk may add. */
  gaps: ReportGap[];
}

export function withResult(result: Result, tests: readonly ReportRow[]): ReportRow[] {
  return tests.filter((test) => test.result === result);
}

/** For a failure that the tool expects and lets pass. The test has not passed, and fails nothing. */
export function markExpectedFailure(test: ReportRow): void {
  test.result = 'skipped';
  test.isExpectedFailure = true;
  test.reasons = test.reasons.map((reason) => ({ ...reason, kind: 'skip' }));
}

/** For a failed hook that its tool writes as a test, and that covers only some tests of the report. */
export function markHook(hook: ReportRow, covered: readonly ReportRow[]): void {
  Object.assign(hook, { standsFor: 'suite', spoils: 'none' });
  for (const test of covered) test.isSpoiled = true;
}

/** For a program that died in a test, so that the tests after it are missing. */
export function diedIn({ name }: ReportRow): ReportGap {
  return brokenRun(`is of a program that died in ${name}.`);
}

export function brokenRun(finding: string): ReportGap {
  const cure = 'Tests may be missing: mend the cause, and run them again.';
  return { kind: 'broken-run', isCertain: true, finding, cure };
}

/** For a set-up that was skipped, where the tool then lists none of the tests that it covers. */
export function skippedAsAWhole(owner: string, setUp: string): ReportGap {
  const cure = 'Run them where they can run, or skip each test by itself.';
  return possiblyMissing(`lacks the tests of ${owner}, since its ${setUp} was skipped.`, cure);
}
