import path from 'node:path';
import { NONE, unique } from '../../../base/collections.js';
import { count } from '../../../base/text.js';
import { checkCount, checkSize, MAX_MEGABYTES } from '../../../host/limits.js';
import {
  addSuite,
  because,
  type ParsedReport,
  type Reason,
  type ReportRow,
  type Result,
  suiteFailure,
} from '../../../model/report-row.js';
import { nativeRoot } from './shared-elements.js';

export const UNITY_EXTENSION = /\.test(pass|fail)$/i;

const RESULT_OF_WORD: Partial<Record<string, Result>> = { PASS: 'passed', FAIL: 'failed', IGNORE: 'skipped' };
/** What follows the file in `file:line:test:RESULT`. A test's arguments may hold colons. */
const RESULT = /:(\d+):([^:(]*(?:\(.*?\))?):(PASS|FAIL|IGNORE|INFO)\b:? ?(.*)/;
/** ESP-IDF names a test by any text, so only the file's extension shows where that starts. */
const RESULT_OF_FREE_NAME = /(?<=\.(?:c|cc|cpp|h|ino)):(\d+):(.{1,500}?):(PASS|FAIL|IGNORE|INFO)\b:? ?(.*)/;
/** Unity Fixture puts this before the file, or in place of the test. */
const FIXTURE = /(IGNORE_)?TEST\((\w+), (\w+)\)( PASS\b)?/;
const CLOSING_COUNT = /(?<!\d)(\d+) Tests (\d+) Failures \d+ Ignored/;
const TIME = / ?\((\d+) ms\)$/;
const XML_REPORT = /<\?xml |<(testsuites?|testcase|TestRun)[\s>]/;
const DIED = 'The test program died: its output has no closing count.';
const SPLIT_THE_LOG = 'Split the log.';

type Line = Omit<ReportRow, 'suite'>;

/** Reads Unity's text output, which may be that of several programs. `stem` names a program that names no file. */
export function readUnity(lines: Iterable<string>, stem: string, isCertain: boolean): ParsedReport | undefined {
  const parsed: ParsedReport = { root: nativeRoot(), rootIsWrapper: true, tests: [], isNative: true };
  let waiting: Line[] = [];
  let hasResult = false;
  let keptLength = 0;
  for (const line of lines) {
    const test = parseLine(line);
    const closing = !test && CLOSING_COUNT.exec(line);
    if (test) waiting.push(test);
    if (test || closing) {
      checkSize((keptLength += line.length), MAX_MEGABYTES.report, SPLIT_THE_LOG);
      checkCount(parsed.tests.length + waiting.length, 'tests', SPLIT_THE_LOG);
    }
    if (closing) {
      addProgram(parsed, waiting, stem, { tests: Number(closing[1]), failures: Number(closing[2]) });
      waiting = [];
    }
    hasResult ||= test !== undefined;
    // A damaged XML report may quote Unity's lines, and must stay unreadable.
    if (!isCertain && !test && XML_REPORT.test(line)) return undefined;
  }
  if (waiting.length > 0 || parsed.root.suites.length === 0) addProgram(parsed, waiting, stem);
  return hasResult || isCertain ? parsed : undefined;
}

function parseLine(whole: string): Line | undefined {
  const line = whole.replace(TIME, '');
  const known = {
    className: '',
    flaky: false,
    seconds: Number(TIME.exec(whole)?.[1] ?? 0) / 1000,
    reasons: NONE,
    properties: NONE,
  };
  const match = RESULT.exec(line) ?? RESULT_OF_FREE_NAME.exec(line);
  const [, number, name = '', word = '', message = ''] = match ?? [];
  const head = match ? line.slice(0, match.index) : line;
  const [, isIgnored, group, member, hasPassed] = FIXTURE.exec(`${name} ${head}`) ?? [];
  const named = group && member ? { className: group, name: member } : { name: name.trim() };
  const result = RESULT_OF_WORD[word] ?? (isIgnored ? 'skipped' : hasPassed && 'passed');
  if (!result) return undefined;
  if (!match) return { ...known, ...named, result };

  const file = head
    .slice(Math.max(...[' ', '\t', ':', ')'].map((mark) => head.lastIndexOf(mark))) + 1)
    .replaceAll('\\', '/');
  const kind = result === 'failed' ? 'failure' : 'skip';
  const reasons: Reason[] = [{ kind, message, details: '', file, line: Number(number) }];
  return { ...known, ...named, result, file, reasons: result === 'passed' ? NONE : reasons };
}

function addProgram(
  parsed: ParsedReport,
  lines: Line[],
  stem: string,
  closing?: { tests: number; failures: number },
): void {
  // What a test prints without a line end runs into the file's name.
  const files = unique(lines.flatMap(({ file }) => file || [])).sort((left, right) => left.length - right.length);
  const [shortest] = files;
  const suite = addSuite(parsed.root, shortest ? path.posix.parse(shortest).name : stem);
  const tests = lines.map((line): ReportRow => {
    const file = shortest && line.file?.endsWith(shortest) ? shortest : line.file;
    const className = line.className || (file ? path.posix.parse(file).name : suite.name);
    return { ...line, name: line.name || suite.name, className, suite, file };
  });

  const failures = tests.filter(({ result }) => result === 'failed').length;
  // If there are more results than the closing count says, the rest belong to an earlier program that died before its
  // own count.
  if (!closing || tests.length > closing.tests) tests.push(suiteFailure(suite, because('failure', DIED), 'broken run'));
  else if (failures < closing.failures)
    tests.push(suiteFailure(suite, because('failure', 'The closing count has a failure that no line shows.')));
  if (closing && lines.length < closing.tests)
    (parsed.gaps ??= []).push({
      kind: 'missing-input',
      isCertain: false,
      finding: `counts ${count(closing.tests - lines.length, 'test')} that it does not list.`,
      cure: 'With Unity Fixture, pass -v. If a serial port has lost those lines, run the tests again.',
    });
  for (const test of tests) parsed.tests.push(test);
}
