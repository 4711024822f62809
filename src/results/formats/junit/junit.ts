import { firstAnswer, NONE } from '../../../base/collections.js';
import {
  addSuite,
  type ParsedReport,
  type ReportRow,
  type Suite,
  suiteFailure,
  suiteName,
} from '../../../model/report-row.js';
import { XmlElement } from '../../xml/element.js';
import { declaredCount, readPlace, readProperties, unexplainedFailure } from '../shared-elements.js';
import { junitTestsOf, SUITES } from './junit-shape.js';
import { attributeProperties, nameOf, readReason } from './junit-test.js';
import { markHookFailures } from './quirks/hooks.js';
import { QUIRKS } from './quirks/quirk-list.js';
import type { WrittenSuite } from './quirks/quirk.js';

/** Reads every JUnit dialect. Elements are counted; a suite's own counts can only add a failure. */
export function readJunit(root: XmlElement, unknownWords: Set<string>): ParsedReport {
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

    const written = { root, element, suite, own, beneath };
    const tests = firstAnswer(QUIRKS, (mend) => mend(written)) ?? beneath;
    for (const test of own) test.name ||= suiteName(suite);
    markHookFailures(written);
    return tests.concat(failureOf(written, tests));
  }

  const isLoneTest = root.name === 'testcase';
  const suite = isLoneTest ? addSuite(undefined, '') : suiteOf(root);
  const tests = isLoneTest ? readSuite(new XmlElement('', undefined, NONE), suite, [root]) : readSuite(root, suite);
  return { root: suite, rootIsWrapper: root.name !== 'testsuite', tests };
}

function suiteOf(element: XmlElement, parent?: Suite): Suite {
  const properties = [...readProperties(element), ...attributeProperties(element)];
  const suite = Object.assign(addSuite(parent, nameOf(element), properties), readPlace(element));
  // Playwright runs a suite once for each browser, and names that as the host.
  suite.instance = element.attribute('hostname');
  return suite;
}

function failureOf({ element, suite }: WrittenSuite, tests: ReportRow[]): ReportRow[] {
  const reasons = element.childrenNamed('failure', 'error').map((child) => readReason(child, 'failure'));
  if (reasons.length > 0) return [suiteFailure(suite, reasons, tests.length === 0 ? 'broken run' : 'suite')];
  return declaredCount(element, 'failures', 'errors') > 0 ? unexplainedFailure(suite, tests) : [];
}
