import { markNotRun } from '../../../../../model/report-row.js';
import { brokenRun, markHook, type WrittenSuite } from './quirk.js';

/** Vitest writes a failed hook as a test, and a test that it never finished as a pass. */
export function mendVitest(written: WrittenSuite): boolean {
  const { root, suite, own } = written;
  const isCertain = root.attribute('name') === 'vitest tests';
  if ((!isCertain && !/\.(test|spec)\.[cm]?[jt]sx?$/.test(suite.name)) || own.length === 0) return false;
  markHooks(written);
  if (isCertain) markUnfinished(written);
  return isCertain;
}

/** After the tests of a file comes one more for each `describe` whose hook failed, and for the file itself. */
function markHooks({ suite, own }: WrittenSuite): void {
  for (const test of own.toReversed()) {
    if (test.result !== 'failed') break;
    // A nested `describe` is named without those around it.
    const inside = own.filter(({ name }) => ` > ${name}`.includes(` > ${test.name} > `));
    if (test.name === suite.name) test.standsFor = own.length > 1 ? 'suite' : 'broken run';
    else if (inside.length > 0) markHook(test, inside);
    else break;
  }
}

/**
 * After a crash or `--bail`, the remaining tests have a time of exactly 0. A real pass can have that too, but only in a test
 * of types, or by the coarse clock of a browser or of Vitest 1.
 */
function markUnfinished({ root, element, suite, own, gaps }: WrittenSuite): void {
  const [ofFile, ofRun] = [Number(element.attribute('time')), Number(root.attribute('time'))];
  const hasDied = ofFile === 0 && (ofRun === 0 || isOfFineClock(ofRun));
  // One run may have files in Node and in a browser.
  if ((!hasDied && !isOfFineClock(ofFile)) || /-d\.[cm]?[jt]sx?$/.test(suite.name)) return;
  const unfinished = own.filter(({ result, seconds }) => result === 'passed' && seconds === 0);
  for (const test of unfinished) markNotRun(test, 'Vitest stopped before this test had a result.');
  if (hasDied && unfinished.length > 0) gaps.push(brokenRun(`is of a run that broke off in ${suite.name}.`));
}

/** Whether a time is no multiple of a tenth of a millisecond. */
function isOfFineClock(seconds: number): boolean {
  const tenths = seconds * 10_000;
  return Math.abs(tenths - Math.round(tenths)) > 0.001;
}
