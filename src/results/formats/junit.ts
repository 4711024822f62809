import { parseSeconds } from '../duration.js';
import { judge } from '../outcome-words.js';
import {
  addSuite,
  NONE,
  suiteFailure,
  suiteName,
  type Property,
  type Reason,
  type Suite,
  type TestCase,
  type TestRun,
} from '../test-run.js';
import { XmlElement } from '../xml/element.js';
import { readPlace, readProperties, withOutputTail } from './shared-elements.js';

const SUITES = ['testsuite', 'testsuites'];
const STANDARD_ATTRIBUTES = new Set(['name', 'classname', 'time', 'timestamp', 'status', 'result', 'file', 'line']);

/** The suite of a test that was read before the suites were. */
const UNPLACED = addSuite(undefined, '');

/** Takes the place of a `<testcase>` that has already been read. */
class ReadTest extends XmlElement {
  constructor(readonly test: TestCase) {
    super('testcase', undefined, NONE);
  }
}

/** Reads a test as soon as it is complete, so that a large report's XML need not be kept until its end. */
export function condenseJunit(element: XmlElement, unknownWords: Set<string>): XmlElement {
  const isLeafTest = element.name === 'testcase' && !element.children.some(holdsJunit);
  return isLeafTest ? new ReadTest(readTest(element, unknownWords)) : element;
}

export function holdsJunit(element: XmlElement): boolean {
  return SUITES.includes(element.name) || element.name === 'testcase' || element.children.some(holdsJunit);
}

/** Reads every JUnit dialect. Elements are counted; a suite's own counts are not trusted. */
export function readJunit(root: XmlElement, unknownWords: Set<string>): TestRun {
  const tests: TestCase[] = [];

  function readSuite(element: XmlElement, parent?: Suite): Suite {
    const properties = [...readProperties(element), ...attributeProperties(element)];
    const suite = Object.assign(addSuite(parent, nameOf(element), properties), readPlace(element));
    // Playwright runs a suite once for each browser, and names that as the host.
    suite.origin = element.attribute('hostname');
    const testsBefore = tests.length;
    readChildren(element, suite);
    const reasons = element.childrenNamed('failure', 'error').map(readReason);
    if (reasons.length === 0 && tests.length === testsBefore && declaresFailures(element)) {
      reasons.push({
        kind: 'failure',
        message: 'The suite declares failures or errors but holds no test.',
        details: '',
      });
    }
    if (reasons.length > 0) tests.push(suiteFailure(suite, reasons));
    return suite;
  }

  function readChildren(element: XmlElement, suite: Suite): void {
    for (const child of element.children) {
      if (SUITES.includes(child.name)) readSuite(child, suite);
      else readOther(child, suite);
    }
  }

  function readOther(element: XmlElement, suite: Suite): void {
    if (element.name === 'testcase') {
      const test = element instanceof ReadTest ? element.test : readTest(element, unknownWords);
      test.suite = suite;
      test.name ||= suiteName(suite);
      tests.push(test);
    }
    readChildren(element, suite);
  }

  if (root.name !== 'testcase') return { root: readSuite(root), rootIsWrapper: root.name !== 'testsuite', tests };
  const suite = addSuite(undefined, '');
  readOther(root, suite);
  return { root: suite, rootIsWrapper: true, tests };
}

function readTest(element: XmlElement, unknownWords: Set<string>): TestCase {
  const hasChildren = element.children.length > 0;
  const reasons = hasChildren
    ? [...element.childrenNamed('failure', 'error'), ...element.childrenNamed('skipped')].map(readReason)
    : NONE;
  const result = judge(reasons, [element.attribute('status'), element.attribute('result')], unknownWords);
  const className = element.attribute('classname') ?? element.attribute('class') ?? '';
  const fromAttributes = attributeProperties(element);
  const { file, line } = readPlace(element);
  return {
    name: nameOf(element) || className,
    className,
    suite: UNPLACED,
    result,
    flaky: result === 'passed' && hasChildren && element.childrenNamed('flakyFailure', 'flakyError').length > 0,
    seconds: parseSeconds(element.attribute('time')),
    reasons: withOutputTail(element, result, reasons),
    properties: fromAttributes.length > 0 ? [...readProperties(element), ...fromAttributes] : readProperties(element),
    file,
    line,
  };
}

function nameOf(element: XmlElement): string {
  const name = element.attribute('name');
  return name?.trim() ? name : '';
}

function readReason(element: XmlElement): Reason {
  return {
    kind: element.name === 'skipped' ? 'skip' : 'failure',
    type: element.attribute('type'),
    message: element.attribute('message'),
    details: element.text,
    ...readPlace(element),
  };
}

/** GoogleTest's `RecordProperty` writes attributes. */
function attributeProperties(element: XmlElement): Property[] {
  const names = element.attributeNamesBeside(STANDARD_ATTRIBUTES);
  return names.map((name) => ({ name, value: element.attribute(name) ?? '' }));
}

function declaresFailures(element: XmlElement): boolean {
  return ['failures', 'errors'].some((name) => parseFloat(element.attribute(name) ?? '') > 0);
}
