import path from 'node:path';
import { unique } from '../../../base/collections.js';
import { count } from '../../../base/text.js';
import { type ByteSource, decode, isCodePageGuessed } from '../../../host/encoding.js';
import { checkCount, checkSize, MAX_MEGABYTES } from '../../../host/limits.js';
import { addSuite, newRow, type ParsedReport, type ReportRow, type Result } from '../../../model/report-row.js';
import { reasonLine } from '../../../model/wording.js';
import { linesOf } from '../text-lines.js';
import { failureSaying, nativeReport, possiblyMissing, reasonsFor, UNPLACED } from './shared-elements.js';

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
const LIST_ALL = 'With Unity Fixture, pass -v. If a serial port has lost those lines, run the tests again.';
const SPLIT_THE_LOG = 'Split the log.';

type ClosingCount = Record<'tests' | 'failures', number>;

/** Reads Unity's text output, which may be that of several programs. Gives no report for any other text. */
export function readUnity(source: ByteSource, file: string, secrets: readonly string[]): ParsedReport[] {
  const isCertain = UNITY_EXTENSION.test(file);
  // It names a program that names no file.
  const stem = path.parse(file).name;
  const parsed = nativeReport();
  let waiting: ReportRow[] = [];
  let hasResult = false;
  let keptLength = 0;
  for (const line of linesOf(decode(source), secrets)) {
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
    if (!isCertain && !test && XML_REPORT.test(line)) return [];
  }
  if (waiting.length > 0 || parsed.root.suites.length === 0) addProgram(parsed, waiting, stem);
  if (!hasResult && !isCertain) return [];

  // A serial log often starts with noise, which harms nothing.
  const mayBeGarbled = parsed.tests.some((test) => /[^\x00-\x7f]/.test(test.name + reasonLine(test)));
  if (mayBeGarbled && isCodePageGuessed(source))
    parsed.warning = 'this is not UTF-8, and was read as Windows-1252. Have the tests print UTF-8.';
  return [parsed];
}

function parseLine(whole: string): ReportRow | undefined {
  const line = whole.replace(TIME, '');
  const seconds = Number(TIME.exec(whole)?.[1] ?? 0) / 1000;
  const match = RESULT.exec(line) ?? RESULT_OF_FREE_NAME.exec(line);
  const [, number, name = '', word = '', message = ''] = match ?? [];
  const head = match ? line.slice(0, match.index) : line;
  const [, isIgnored, group, member, hasPassed] = FIXTURE.exec(`${name} ${head}`) ?? [];
  const named = group && member ? { className: group, name: member } : { name: name.trim() };
  const result = RESULT_OF_WORD[word] ?? (isIgnored ? 'skipped' : hasPassed && 'passed');
  if (!result) return undefined;
  const test = newRow({ ...named, suite: UNPLACED, result, seconds });
  if (!match) return test;

  const file = head.replace(/^.*[ \t:)]/s, '').replaceAll('\\', '/');
  return { ...test, file, reasons: reasonsFor(result, { message, file, line: Number(number) }) };
}

function addProgram(parsed: ParsedReport, lines: ReportRow[], stem: string, closing?: ClosingCount): void {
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
  if (!closing || tests.length > closing.tests) tests.push(failureSaying(DIED, suite, 'broken run'));
  else if (failures < closing.failures)
    tests.push(failureSaying('The closing count has a failure that no line shows.', suite));
  const unlisted = closing ? closing.tests - lines.length : 0;
  if (unlisted > 0)
    (parsed.gaps ??= []).push(possiblyMissing(`counts ${count(unlisted, 'test')} that it does not list.`, LIST_ALL));
  for (const test of tests) parsed.tests.push(test);
}
