import { NONE } from '../../../../base/collections.js';
import type { Property, Reason, ReportRow, Result } from '../../../../model/report-row.js';
import { parseSeconds } from '../../duration.js';
import { judge, meaningOf } from '../../outcome-words.js';
import { XmlElement } from '../../xml/element.js';
import { NOTE_COMMENT, RAN_NO_TEST } from '../../xml/sieve.js';
import { readPlace, readProperties, UNPLACED, withOutputTail } from '../shared-elements.js';

export const SUITES = ['testsuite', 'testsuites'];
/** Any other is a property, since GoogleTest's `RecordProperty` writes attributes. */
export const STANDARD_ATTRIBUTES = new Set([
  'name',
  'classname',
  'time',
  'timestamp',
  'status',
  'result',
  'file',
  'line',
]);
const STANDARD_CHILD =
  /^(properties|traits|system-(out|err)|output-tail|ran-no-test|note-comment|testcase|(flaky|rerun)(Failure|Error))$/;
const HOLDS_A_WORD = /^(status|result|verdict|outcome)$/i;
const MEANS_SUCCESS = /^(pass|passed|success|successful|succeeded)$/i;

/** Takes the place of `<testcase>` elements that follow each other, once they have been read. */
class JunitTests extends XmlElement {
  readonly rows: ReportRow[] = [];
  /** One has the tag of a JUnit test, but not the shape: no name, and children that we do not know. */
  hasAlien = false;
}

/** Reads a test as soon as it is complete, so that a large report's XML need not be kept until its end. */
export function condenseJunit(element: XmlElement, before?: XmlElement): XmlElement {
  const isLeafTest = element.name === 'testcase' && !element.children.some(holdsTests);
  return isLeafTest ? junitTestsOf(element, before) : element;
}

/** Reads a test unless that is done, and adds it to those before it. */
export function junitTestsOf(element: XmlElement, before?: XmlElement): JunitTests {
  if (element instanceof JunitTests) return element;
  const tests = before instanceof JunitTests ? before : new JunitTests('testcase', element.file);
  const row = readTest(element);
  tests.rows.push(row);
  tests.hasAlien ||= !row.name && element.children.some(isUnknownChild);
  return tests;
}

function holdsTests(element: XmlElement): boolean {
  return SUITES.includes(element.name) || element.name === 'testcase' || element.children.some(holdsTests);
}

function isUnknownChild({ name }: XmlElement): boolean {
  return !STANDARD_CHILD.test(name) && !meaningOf(name);
}

function readTest(element: XmlElement): ReportRow {
  const hasChildren = element.children.length > 0;
  const reasons = hasChildren ? reasonsIn(element) : NONE;
  const fromAttributes = element.attributesBeside(STANDARD_ATTRIBUTES);
  const status = element.attribute('status');
  const timestamp = element.attribute('timestamp');
  const resultWord = element.attribute('result');
  const words = [status, resultWord];
  if (hasChildren || fromAttributes.length > 0) words.push(...wordsInChildren(element), ...fromAttributes.map(signOf));
  const result = judge(element, words, reasons);
  const className = element.attribute('classname') ?? element.attribute('class') ?? '';
  const { file, line } = readPlace(element);
  const row: ReportRow = {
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
  const notes = hasChildren ? notesIn(element) : undefined;
  if ((status ?? resultWord ?? notes) !== undefined) row.written = { status, result: resultWord, notes };
  if (row.written && hasChildren && element.child(RAN_NO_TEST)) row.written.ranNoTest = true;
  if (timestamp !== undefined) row.time = timestamp;
  if (result === 'skipped' && isExpectedFailure(status, reasons)) row.isExpectedFailure = true;
  return row;
}

/** Qt 5 and pytest-embedded tell of a skip only in these. */
function notesIn(test: XmlElement): Property[] | undefined {
  const notes = test.childrenNamed(NOTE_COMMENT, 'system-out').flatMap((note) => {
    const value = note.attribute('message');
    return value === undefined ? [] : { name: note.attribute('type') ?? note.name, value };
  });
  return notes.length > 0 ? notes : undefined;
}

/** As pytest, unittest-xml-reporting and nose2 write it. */
function isExpectedFailure(status: string | undefined, reasons: readonly Reason[]): boolean {
  const words = [status, ...reasons.flatMap(({ type, message }) => [type, message])];
  return words.some((word = '') => /^((pytest\.)?xfail(ed)?|expected test failure)$/i.test(word));
}

/** The failures come first. Surefire's failed reruns only repeat one, unless they stand alone. */
function reasonsIn(test: XmlElement): Reason[] {
  const thatMean = (result: Result): XmlElement[] =>
    test.children.filter((child) => meaningOf(child.name) === result && !isSetting(child));
  const listed = test.childrenNamed('failures', 'errors').flatMap((list) => list.childrenNamed('failure', 'error'));
  const failures = [...thatMean('failed'), ...listed];
  const shown = failures.length > 0 ? failures : test.childrenNamed('rerunFailure', 'rerunError');
  const skips = thatMean('skipped').map((child) => readReason(child, 'skip'));
  return [...shown.map((child) => readReason(child, 'failure')), ...skips];
}

/**
 * Whether a child is a setting, such as `<disabled>false</disabled>` or `<timeout>30</timeout>`. `<failure>`, `<error>`
 * and `<skipped>` never are.
 */
function isSetting(child: XmlElement): boolean {
  if (['failure', 'error', 'skipped'].includes(child.name)) return false;
  const value = child.attribute('value') ?? child.text.trim();
  return /^(false|no|0)$/i.test(value) || (/^timeout$/i.test(child.name) && /^\d/.test(value));
}

/** Such as `<verdict result="fail"/>`, `<status>FAILED</status>` or a step that failed. */
function wordsInChildren(test: XmlElement): (string | undefined)[] {
  return test.children.map((child) => {
    const word = child.attribute('result') || child.attribute('status');
    if (HOLDS_A_WORD.test(child.name)) return word || child.attribute('value') || child.text.trim();
    return /step$/i.test(child.name) && meaningOf(word ?? '') === 'failed' ? word : undefined;
  });
}

/** The outcome word that a further attribute amounts to. It may as well be a user's property, so the rest is ignored. */
function signOf({ name, value }: Property): string | undefined {
  if (HOLDS_A_WORD.test(name)) return meaningOf(value) && value;
  if (MEANS_SUCCESS.test(name)) return /^(false|no|notok)$/i.test(value) ? 'failed' : undefined;
  if (/^(failures|errors)$/.test(name)) return /^[1-9]\d*$/.test(value) ? 'failed' : undefined;
  if (/^(run|executed)$/i.test(name)) return /^false$/i.test(value) ? 'skipped' : undefined;
  const isTrue = /^(true|yes)$/i.test(value) || (value === '1' && !/^timeout$/i.test(name));
  return isTrue && meaningOf(name) ? name : undefined;
}

export function nameOf(element: XmlElement): string {
  const name = element.attribute('name');
  return name?.trim() ? name : '';
}

export function readReason(element: XmlElement, kind: Reason['kind']): Reason {
  return {
    kind,
    isError: /error/i.test(element.name),
    type: element.attribute('type'),
    message: element.attribute('message'),
    details: element.text,
    ...readPlace(element),
  };
}
