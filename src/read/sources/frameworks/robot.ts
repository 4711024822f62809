import path from 'node:path';
import { partition } from '../../../base/collections.js';
import { isInside, segmentsOf, sharedEnd } from '../../../host/paths.js';
import type { Place } from '../../../model/place.js';
import { ownerOf } from '../../../model/report-row.js';
import { type Comment, UNKNOWN_PART } from '../lexing/code.js';
import {
  type Annotations,
  type FileNotes,
  newAnnotations,
  type Runner,
  type SourceFile,
  type SourceTest,
} from '../source-test.js';

/** A line with the lines that go on with it after `...`. */
interface Statement {
  isIndented: boolean;
  line: number;
  /** The cells of each line. */
  rows: string[][];
  /** Those that stand above it. */
  comments: RobotComment[];
}

interface RobotComment extends Pick<Comment, 'lines' | 'line' | 'hasBlankLineAfter'> {
  isIndented: boolean;
}

const TEST_SECTION = /^\*+\s*(test cases?|tasks?)\b/i;
const RUNNER: Runner = { keysOf: ({ name }) => [name] };

export function robotTests(sources: Iterable<SourceFile>): SourceTest[] {
  const found: SourceTest[] = [];
  /** An `__init__.robot` speaks for all tests in its folder. */
  const ofFolders = new Map<string, Annotations>();
  for (const { file, text, notes } of sources) {
    const suite = { ...notes, name: path.parse(file).name, defaultTags: [] };
    if (suite.name === '__init__') ofFolders.set(path.dirname(file), notes.ofFile);
    for (const [header, ...statements] of sectionsOf(text)) {
      const title = header?.rows[0]?.[0] ?? '';
      if (/^\*+\s*settings?\b/i.test(title)) for (const statement of statements) addSuiteSetting(statement, suite);
      if (TEST_SECTION.test(title)) found.push(...readTests(statements, suite));
    }
  }

  for (const { place, annotations } of found)
    for (const [folder, ofFolder] of ofFolders) if (isInside(folder, place.file)) annotations.push(ofFolder);
  return found;
}

interface RobotSuite extends FileNotes {
  name: string;
  defaultTags: Annotations['tags'];
}

/** Each section starts with its header, and ends with an empty statement that holds its last comments. */
function sectionsOf(text: string): Statement[][] {
  const sections: Statement[][] = [[]];
  let comments: RobotComment[] = [];
  function add(line: number, isIndented: boolean, rows: string[][]): void {
    sections.at(-1)?.push({ line, isIndented, rows, comments });
    comments = [];
  }
  for (const [index, written] of [...text.split('\n'), '***'].entries()) {
    const line = index + 1;
    const plain = written.startsWith('| ') ? written.slice(2).replace(/(^| )\|(?= |$)/g, '  ') : written;
    const isIndented = /^\s/.test(plain);
    const all = plain.trim().split(/[ \t]{2,}|\t/);
    const hash = all.findIndex((cell) => cell.startsWith('#'));
    const cells = (hash < 0 ? all : all.slice(0, hash)).filter(Boolean);
    if (plain.startsWith('*')) {
      add(line, false, []);
      sections.push([]);
    }
    const statement = sections.at(-1)?.at(-1);
    if (cells[0] === '...' && statement) statement.rows.push(cells.slice(1));
    else if (cells.length > 0) add(line, isIndented, [cells]);

    const last = comments.at(-1);
    if (last && plain.trim() === '') last.hasBlankLineAfter = true;
    if (hash < 0) continue;
    const words = plain.slice(plain.indexOf(all[hash] ?? '')).replace(/^#+/, '');
    const isInBody = isIndented || cells.length > 0;
    if (last?.isIndented === isInBody && last.line + last.lines.length === line) last.lines.push(words);
    else comments.push({ lines: [words], line, isIndented: isInBody, hasBlankLineAfter: false });
  }
  return sections;
}

function addSuiteSetting({ rows, line }: Statement, suite: RobotSuite): void {
  const [name = '', ...values] = rows.flat();
  const tags = values.map((text) => ({ text, line }));
  if (/^(test|task|force) tags$/i.test(name)) suite.ofFile.tags.push(...tags);
  if (/^default tags$/i.test(name)) suite.defaultTags = tags;
  if (/^name$/i.test(name)) suite.name = values[0] ?? suite.name;
  if (/^documentation$/i.test(name)) suite.ofFile.comments.push(documentationOf(rows, line));
}

function documentationOf([first = [], ...more]: readonly string[][], line: number): Annotations['comments'][number] {
  return { lines: [first.slice(1), ...more].map((cells) => cells.join(' ')), line };
}

function readTests(statements: readonly Statement[], suite: RobotSuite): SourceTest[] {
  const tests: SourceTest[] = [];
  for (const { isIndented, line, rows, comments } of statements) {
    const [[first = '', ...rest] = [], ...more] = rows;
    const [inBody, between] = partition(comments, (comment) => comment.isIndented || isIndented);
    tests.at(-1)?.annotations[0]?.comments.push(...inBody);
    // A test that is commented out is a name with an indented line beneath it.
    const isAbove = (comment: RobotComment): boolean =>
      first !== '' &&
      comment === between.at(-1) &&
      !comment.hasBlankLineAfter &&
      !comment.lines.some(
        (text, row) => /^(\s{2}|\t)/.test(text) && /^ ?[^\s:@\\][^:,]*$/.test(comment.lines[row - 1] ?? ''),
      );
    const [above, detached] = partition(between, isAbove);
    suite.orphans.push(...detached, ...detached.flatMap(tagsOfRemovedTest));
    if (!isIndented && first) tests.push(newTest(first, { file: suite.file, line }, above, suite));
    const test = tests.at(-1);
    if (test) addTestSetting(isIndented ? rows : [rest, ...more], line, test.annotations, suite.ofFile);
  }
  return tests;
}

function tagsOfRemovedTest({ lines, line }: RobotComment): FileNotes['orphans'] {
  return lines.flatMap((text, row) => {
    const tags = /^\s+\[tags\]\s+(.*)/i.exec(text)?.[1]?.split(/\s+/) ?? [];
    return tags.map((tag) => ({ lines: [`@verifies ${tag.replace(/^verifies:/i, '')}`], line: line + row }));
  });
}

function newTest(name: string, place: Place, comments: RobotComment[], suite: RobotSuite): SourceTest {
  const own = { ...newAnnotations(place.file), comments, tags: suite.defaultTags };
  const folders = [...segmentsOf(path.dirname(place.file)), suite.name].map(plainName);
  return {
    owner: suite.name,
    name,
    place,
    annotations: [own, suite.ofFile],
    runner: RUNNER,
    keys: [name.replace(/\$\{[^{}]*\}/g, UNKNOWN_PART)],
    // `--name` gives the top suite another name, and only output.xml then tells the file.
    fit: (row) => sharedEnd(ownerOf(row).split('.').map(plainName), folders) || Number(row.file !== undefined),
  };
}

/** `01__ball_valve` is reported as `Ball Valve`. */
function plainName(name: string): string {
  return name
    .replace(/^.*?__(?=.)/, '')
    .replaceAll('_', ' ')
    .trim()
    .toLowerCase();
}

function addTestSetting(rows: string[][], line: number, annotations: Annotations[], ofFile: Annotations): void {
  const [own] = annotations as [Annotations];
  const [name = '', ...values] = rows.flat();
  if (/^\[documentation\]$/i.test(name)) own.comments.push(documentationOf(rows, line));
  if (!/^\[tags\]$/i.test(name)) return;
  own.tags = values.map((text) => ({ text, line }));
  // `-TAG` takes a tag of the suite away.
  if (values.some((value) => value.startsWith('-')))
    annotations[1] = { ...ofFile, tags: ofFile.tags.filter(({ text }) => !values.includes(`-${text}`)) };
}
