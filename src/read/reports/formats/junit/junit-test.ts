import { NONE } from '../../../../base/collections.js';
import { addSuite, type Property, type Reason, type ReportRow, type Result } from '../../../../model/report-row.js';
import { parseSeconds } from '../../duration.js';
import { judge, meaningOf } from '../../outcome-words.js';
import { XmlElement } from '../../xml/element.js';
import { NOTE_COMMENT } from '../../xml/sieve.js';
import { readPlace, readProperties, withOutputTail } from '../shared-elements.js';

const STANDARD_ATTRIBUTES = new Set(['name', 'classname', 'time', 'timestamp', 'status', 'result', 'file', 'line']);
const STANDARD_CHILD =
  /^(properties|traits|system-(out|err)|output-tail|note-comment|testcase|(flaky|rerun)(Failure|Error))$/;
const HOLDS_A_WORD = /^(status|result|verdict|outcome)$/i;
const MEANS_SUCCESS = /^(pass|passed|success|successful|succeeded)$/i;

/** The suite of a test that was read before the suites were. */
const UNPLACED = addSuite(undefined, '');

/** Takes the place of `<testcase>` elements that follow each other, once they have been read. */
export class JunitTests extends XmlElement {
  readonly rows: ReportRow[] = [];
  /** One has the tag of a JUnit test, but not the shape: no name, and children that we do not know. */
  hasAlien = false;

  constructor() {
    super('testcase', undefined, NONE);
  }

  add(element: XmlElement, unknownWords: Set<string>): this {
    const row = readTest(element, unknownWords);
    this.rows.push(row);
    this.hasAlien ||= !row.name && element.children.some(isUnknownChild);
    return this;
  }
}

function isUnknownChild({ name }: XmlElement): boolean {
  return !STANDARD_CHILD.test(name) && !meaningOf(name);
}

function readTest(element: XmlElement, unknownWords: Set<string>): ReportRow {
  const hasChildren = element.children.length > 0;
  const reasons = hasChildren ? reasonsIn(element) : NONE;
  const fromAttributes = attributeProperties(element);
  const status = element.attribute('status');
  const timestamp = element.attribute('timestamp');
  const resultWord = element.attribute('result');
  const words = [status, resultWord];
  if (hasChildren || fromAttributes.length > 0) words.push(...wordsInChildren(element), ...fromAttributes.map(signOf));
  const result = judge(reasons, words, unknownWords);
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
  if (timestamp !== undefined) row.time = timestamp;
  if (
    result === 'skipped' &&
    [status, ...reasons.flatMap(({ type, message }) => [type, message])].some(meansExpectedFailure)
  )
    row.isExpectedFailure = true;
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
function meansExpectedFailure(word = ''): boolean {
  return /^((pytest\.)?xfail(ed)?|expected test failure)$/i.test(word);
}

/** The failures come first. Surefire's failed reruns only repeat one, unless they stand alone. */
function reasonsIn(test: XmlElement): Reason[] {
  const thatMean = (result: Result): XmlElement[] =>
    test.children.filter((child) => meaningOf(child.name) === result && !isSetting(child));
  const listed = test.childrenNamed('failures', 'errors').flatMap((list) => list.childrenNamed('failure', 'error'));
  const failures = [...thatMean('failed'), ...listed];
  return [
    ...(failures.length > 0 ? failures : test.childrenNamed('rerunFailure', 'rerunError')).map((child) =>
      readReason(child, 'failure'),
    ),
    ...thatMean('skipped').map((child) => readReason(child, 'skip')),
  ];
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

/** GoogleTest's `RecordProperty` writes attributes. */
export function attributeProperties(element: XmlElement): readonly Property[] {
  return element.attributesBeside(STANDARD_ATTRIBUTES);
}
