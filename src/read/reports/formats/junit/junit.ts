import { count } from '../../../../base/text.js';
import {
  addSuite,
  type ParsedReport,
  type ReportGap,
  type ReportRow,
  type Suite,
  suiteFailure,
  suiteName,
} from '../../../../model/report-row.js';
import { XmlElement } from '../../xml/element.js';
import { possiblyMissing, readPlace, readProperties, unexplainedFailure } from '../shared-elements.js';
import { junitTestsOf, nameOf, readReason, STANDARD_ATTRIBUTES, SUITES } from './junit-test.js';
import { markHookFailures, markMochaHooks, markUnmistakableHooks } from './quirks/hooks.js';
import { QUIRKS } from './quirks/quirk-list.js';
import type { WrittenSuite } from './quirks/quirk.js';

/** What a suite without tests may hold. Anything else is another format's way to hold them, or a configuration. */
const SUITE_PART = /^(testsuites?|properties|traits|system-(out|err)|failure|error|skipped|count-comment)$/;

/** JUnit suites under any root, Eclipse's `<testrun>`, or a lone test. A `<testcase>` proves nothing by itself. */
function isJunit(root: XmlElement): boolean {
  const elements = allElements(root);
  const tests = elements.filter(({ name }) => name === 'testcase');
  if (tests.some((test) => junitTestsOf(test).hasAlien)) return false;
  const hasSuite = ['testcase', 'testrun'].includes(root.name) || elements.some(({ name }) => SUITES.includes(name));
  const isOddSuite = ({ name, children }: XmlElement): boolean =>
    (SUITES.includes(name) || name === 'testrun') && children.some((child) => !SUITE_PART.test(child.name));
  return hasSuite && (tests.length > 0 || !elements.some(isOddSuite));
}

function allElements(element: XmlElement, found: XmlElement[] = []): XmlElement[] {
  found.push(element);
  for (const child of element.children) allElements(child, found);
  return found;
}

/** Reads every JUnit dialect. Elements are counted; a suite's own counts can only add a failure. */
export function readJunit(root: XmlElement): ParsedReport | undefined {
  if (!isJunit(root)) return undefined;
  const gaps: ReportGap[] = [];
  const mayBeHooks: ReportRow[] = [];
  let unlisted: ReportGap | undefined;

  /** Gives all tests beneath the suite, in document order. */
  function readSuite(element: XmlElement, suite: Suite, children = element.children): ReportRow[] {
    const own: ReportRow[] = [];
    const beneath: ReportRow[] = [];
    function readChild(child: XmlElement): void {
      if (child.name === 'testcase') {
        for (const test of junitTestsOf(child).rows) {
          test.suite = suite;
          own.push(test);
          beneath.push(test);
        }
      }
      if (SUITES.includes(child.name)) readSuite(child, suiteOf(child, suite)).forEach((test) => beneath.push(test));
      else child.children.forEach(readChild);
    }
    children.forEach(readChild);

    const declaredFailures = element.count('failures', 'errors');
    const written = { root, element, suite, own, beneath, counted: beneath, declaredFailures, gaps };
    const isMended = QUIRKS.some((mend) => mend(written));
    // The root comes last, and its count covers those of its suites.
    unlisted = unlistedTests(written) ?? unlisted;
    for (const test of own) test.name ||= suiteName(suite);
    markUnmistakableHooks(written);
    // In the report of a tool that we know, a test with the name of another tool's hook is an ordinary test.
    if (!isMended) {
      markHookFailures(written);
      for (const test of own) if (test.result === 'failed') mayBeHooks.push(test);
    }
    return written.counted.concat(failureOf(written));
  }

  const isLoneTest = root.name === 'testcase';
  const suite = isLoneTest ? addSuite(undefined, '') : suiteOf(root);
  const tests = isLoneTest ? readSuite(new XmlElement('', root.file), suite, [root]) : readSuite(root, suite);
  markMochaHooks(mayBeHooks, tests);
  // That a run broke off already says that tests are missing.
  if (unlisted && !tests.some(({ standsFor }) => standsFor === 'broken run')) gaps.push(unlisted);
  return { root: suite, rootIsWrapper: root.name !== 'testsuite', tests, gaps };
}

function suiteOf(element: XmlElement, parent?: Suite): Suite {
  const properties = [...readProperties(element), ...element.attributesBeside(STANDARD_ATTRIBUTES)];
  const suite = Object.assign(addSuite(parent, nameOf(element), properties), readPlace(element));
  // Playwright runs a suite once for each browser, and names that as the host.
  suite.instance = suite.host = element.attribute('hostname');
  suite.time = element.attribute('timestamp');
  return suite;
}

function failureOf({ element, suite, counted, declaredFailures }: WrittenSuite): ReportRow[] {
  const reasons = element.childrenNamed('failure', 'error').map((child) => readReason(child, 'failure'));
  if (reasons.length > 0) return [suiteFailure(suite, reasons, counted.length === 0 ? 'broken run' : 'suite')];
  return declaredFailures > 0 ? unexplainedFailure(suite, counted) : [];
}

/**
 * The gap that a suite leaves whose header counts more than it lists. Only Mocha is held to its count of tests, since
 * pytest, Catch2 and Surefire miscount those in healthy reports.
 */
function unlistedTests({ root, element, beneath }: WrittenSuite): ReportGap | undefined {
  const isMocha =
    root.attribute('name') === 'Mocha Tests' || root.child('testsuite')?.attribute('name') === 'Root Suite';
  const declaredSkips = element.count('skipped', 'skips');
  const skips = declaredSkips > 0 ? declaredSkips - beneath.reduce((sum, test) => sum + skipsOf(test), 0) : 0;
  const tests = isMocha ? element.count('tests') - beneath.length : 0;
  if (skips <= 0 && tests <= 0) return undefined;
  const unlisted = skips > 0 ? count(skips, 'skipped test') : count(tests, 'test');
  const cure = isMocha
    ? 'Give mocha-junit-reporter the option includePending=true, and run Mocha without --bail or --grep.'
    : 'Have the tool list the tests that it skips.';
  return possiblyMissing(`counts ${unlisted} that it does not list.`, cure);
}

/** pytest counts each subtest that was skipped, also in a test that failed. CTest counts what it could not start. */
function skipsOf({ result, reasons, written }: ReportRow): number {
  const isCounted = result === 'skipped' || written?.status === 'notrun';
  return Math.max(Number(isCounted), reasons.filter(({ kind }) => kind === 'skip').length);
}
