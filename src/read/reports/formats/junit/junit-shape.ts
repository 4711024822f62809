import type { XmlElement } from '../../xml/element.js';
import { JunitTests } from './junit-test.js';

export const SUITES = ['testsuite', 'testsuites'];
/** What a suite without tests may hold. Anything else is another format's way to hold them, or a configuration. */
const SUITE_PART = /^(testsuites?|properties|traits|system-(out|err)|failure|error|skipped|count-comment)$/;

/** JUnit suites under any root, Eclipse's `<testrun>`, or a lone test. A `<testcase>` proves nothing by itself. */
export function isJunit(root: XmlElement, unknownWords: Set<string>): boolean {
  const found = {
    suite: root.name === 'testcase' || root.name === 'testrun',
    test: false,
    alien: false,
    oddPart: false,
  };
  (function visit(element: XmlElement, parent?: XmlElement): void {
    if (SUITES.includes(element.name)) found.suite = true;
    if (element.name === 'testcase') {
      found.test = true;
      found.alien ||= junitTestsOf(element, unknownWords).hasAlien;
    } else if (
      parent &&
      (SUITES.includes(parent.name) || parent.name === 'testrun') &&
      !SUITE_PART.test(element.name)
    ) {
      found.oddPart = true;
    }
    for (const child of element.children) visit(child, element);
  })(root);
  return found.suite && (found.test ? !found.alien : !found.oddPart);
}

/** Reads a test as soon as it is complete, so that a large report's XML need not be kept until its end. */
export function condenseJunit(element: XmlElement, unknownWords: Set<string>, before?: XmlElement): XmlElement {
  const isLeafTest = element.name === 'testcase' && !element.children.some(holdsTests);
  if (!isLeafTest) return element;
  return (before instanceof JunitTests ? before : new JunitTests()).add(element, unknownWords);
}

export function junitTestsOf(element: XmlElement, unknownWords: Set<string>): JunitTests {
  return element instanceof JunitTests ? element : new JunitTests().add(element, unknownWords);
}

function holdsTests(element: XmlElement): boolean {
  return SUITES.includes(element.name) || element.name === 'testcase' || element.children.some(holdsTests);
}
