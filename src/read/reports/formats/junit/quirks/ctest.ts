import { because } from '../../../../../model/report-row.js';
import { brokenRun, type WrittenSuite } from './quirk.js';

const SKIP_ON_PURPOSE = /^(SKIP_|Disabled$)/;
/** CMake lists such a test in place of all those that it would have found in a program. */
const NOT_BUILT = /^(.+)_NOT_BUILT(?:-\w+)?$/;

/** CTest fails a test that it cannot start, and writes it as skipped. It passes a program that runs no test. */
export function mendCtest({ element, own, gaps }: WrittenSuite): boolean {
  if (!element.has('disabled') || !element.has('hostname') || own.length === 0) return false;
  if (own.some(({ written, name, className }) => written?.status === undefined || name !== className)) return false;
  for (const test of own) {
    if (test.result === 'passed' && test.written?.ranNoTest) {
      test.result = 'skipped';
      test.reasons = because('skip', 'The program ran no test. Check its filter, and that the test is compiled in.');
    }
    const [reason] = test.reasons;
    if (test.written?.status !== 'notrun' || !reason?.message || SKIP_ON_PURPOSE.test(reason.message)) continue;
    test.result = 'failed';
    test.reasons = [{ ...reason, kind: 'failure' }];
    const program = NOT_BUILT.exec(test.name)?.[1];
    if (program) gaps.push(brokenRun(`lacks the tests of ${program}, which was not built.`));
  }
  return true;
}
