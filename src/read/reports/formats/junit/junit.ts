import { firstAnswer, NONE } from '../../../../base/collections.js';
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
import { declaredCount, readPlace, readProperties, unexplainedFailure } from '../shared-elements.js';
import { junitTestsOf, SUITES } from './junit-shape.js';
import { attributeProperties, nameOf, readReason } from './junit-test.js';
import { markHookFailures, markMochaHooks, markUnmistakableHooks } from './quirks/hooks.js';
import { QUIRKS } from './quirks/quirk-list.js';
import type { WrittenSuite } from './quirks/quirk.js';
import { unlistedTests } from './unlisted-tests.js';

/** Reads every JUnit dialect. Elements are counted; a suite's own counts can only add a failure. */
export function readJunit(root: XmlElement, unknownWords: Set<string>): ParsedReport {
  const gaps: ReportGap[] = [];
  const mayBeHooks: ReportRow[] = [];
  let unlisted: ReportGap | undefined;

  /** Gives all tests beneath the suite, in document order. */
  function readSuite(element: XmlElement, suite: Suite, children = element.children): ReportRow[] {
    const own: ReportRow[] = [];
    const beneath: ReportRow[] = [];
    function readChild(child: XmlElement): void {
      if (SUITES.includes(child.name)) {
        readSuite(child, suiteOf(child, suite)).forEach((test) => beneath.push(test));
        return;
      }
      if (child.name === 'testcase') {
        for (const test of junitTestsOf(child, unknownWords).rows) {
          test.suite = suite;
          own.push(test);
          beneath.push(test);
        }
      }
      child.children.forEach(readChild);
    }
    children.forEach(readChild);

    const declaredFailures = declaredCount(element, 'failures', 'errors');
    const written = { root, element, suite, own, beneath, declaredFailures, gaps };
    const mended = firstAnswer(QUIRKS, (mend) => mend(written));
    // The root comes last, and its count covers those of its suites.
    unlisted = unlistedTests(written) ?? unlisted;
    for (const test of own) test.name ||= suiteName(suite);
    markUnmistakableHooks(written);
    // In the report of a tool that we know, a test with the name of another tool's hook is an ordinary test.
    if (!mended) {
      markHookFailures(written);
      for (const test of own) if (test.result === 'failed') mayBeHooks.push(test);
    }
    const tests = mended ?? beneath;
    return tests.concat(failureOf(written, tests));
  }

  const isLoneTest = root.name === 'testcase';
  const suite = isLoneTest ? addSuite(undefined, '') : suiteOf(root);
  const tests = isLoneTest ? readSuite(new XmlElement('', undefined, NONE), suite, [root]) : readSuite(root, suite);
  markMochaHooks(mayBeHooks, tests);
  // That a run broke off already says that tests are missing.
  if (unlisted && !tests.some(({ standsFor }) => standsFor === 'broken run')) gaps.push(unlisted);
  return {
    root: suite,
    rootIsWrapper: root.name !== 'testsuite',
    tests,
    gaps,
  };
}

function suiteOf(element: XmlElement, parent?: Suite): Suite {
  const properties = [...readProperties(element), ...attributeProperties(element)];
  const suite = Object.assign(addSuite(parent, nameOf(element), properties), readPlace(element));
  // Playwright runs a suite once for each browser, and names that as the host.
  suite.instance = suite.host = element.attribute('hostname');
  suite.time = element.attribute('timestamp');
  return suite;
}

function failureOf({ element, suite, declaredFailures }: WrittenSuite, tests: ReportRow[]): ReportRow[] {
  const reasons = element.childrenNamed('failure', 'error').map((child) => readReason(child, 'failure'));
  if (reasons.length > 0) return [suiteFailure(suite, reasons, tests.length === 0 ? 'broken run' : 'suite')];
  return declaredFailures > 0 ? unexplainedFailure(suite, tests) : [];
}
