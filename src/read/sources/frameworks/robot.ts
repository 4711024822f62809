import path from 'node:path';
import { partition } from '../../../base/collections.js';
import { isInside, segmentsOf } from '../../../host/paths.js';
import { type Annotations, type Block, newAnnotations } from '../blocks/block.js';
import { type Comment, type Token, UNKNOWN_PART } from '../lexing/code.js';
import type { Naming } from '../matching/naming.js';
import type { FileNotes, SourceFile, SourceTest, Stray } from '../source-test.js';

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
const KEYWORD_SECTION = /^\*+\s*keywords?\b/i;
const ONLY_DESCRIBES = /^\[(documentation|tags)\]$/i;
const NAMING: Naming = { classShows: 'home', mayHaveNoClass: () => false };

export function robotTests(sources: Iterable<SourceFile>): SourceTest[] {
  const found: SourceTest[] = [];
  /** An `__init__.robot` speaks for all tests in its folder. */
  const ofFolders = new Map<string, Annotations>();
  for (const { file, text, notes } of sources) {
    const suite: RobotSuite = { ...notes, name: path.parse(file).name, defaultTags: [] };
    if (suite.name === '__init__') ofFolders.set(path.dirname(file), notes.ofFile);
    for (const [header, ...statements] of sectionsOf(text)) {
      const title = header?.rows[0]?.[0] ?? '';
      if (/^\*+\s*settings?\b/i.test(title)) for (const statement of statements) addSuiteSetting(statement, suite);
      const blocks =
        TEST_SECTION.test(title) || KEYWORD_SECTION.test(title) ? readBlocks(statements, suite) : undefined;
      if (blocks && TEST_SECTION.test(title)) found.push(...blocks.map((block) => testOf(block, suite)));
      const unowned = [header ?? [], blocks ? [] : statements].flat();
      addStray(
        suite,
        'on code',
        unowned.flatMap(({ comments }) => comments),
      );
    }
    for (const block of suite.blocks) addTemplate(block, suite);
  }

  for (const { place, annotations } of found)
    for (const [folder, ofFolder] of ofFolders) if (isInside(folder, place.file)) annotations.push(ofFolder);
  return found;
}

interface RobotSuite extends FileNotes {
  name: string;
  defaultTags: Annotations['tags'];
  template?: string[];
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
  if (/^(test|task) template$/i.test(name)) suite.template = values;
  if (/^name$/i.test(name)) suite.name = values[0] ?? suite.name;
  if (/^documentation$/i.test(name)) suite.ofFile.comments.push(documentationOf(rows, line));
}

function documentationOf([first = [], ...more]: readonly string[][], line: number): Annotations['comments'][number] {
  return { lines: [first.slice(1), ...more].map((cells) => cells.join(' ')), line };
}

/** Tests and keywords are written alike. */
function readBlocks(statements: readonly Statement[], suite: RobotSuite): Block[] {
  const blocks: Block[] = [];
  for (const { isIndented, line, rows, comments } of statements) {
    const [[first = '', ...rest] = [], ...more] = rows;
    const [inBody, between] = partition(comments, (comment) => comment.isIndented || isIndented);
    const before = blocks.at(-1);
    if (before) before.annotations.comments.push(...inBody);
    else addStray(suite, 'detached', inBody);
    // A test that is commented out is a name with an indented line beneath it.
    const isAbove = (comment: RobotComment): boolean =>
      first !== '' &&
      comment === between.at(-1) &&
      !comment.hasBlankLineAfter &&
      !comment.lines.some(
        (text, row) => /^(\s{2}|\t)/.test(text) && /^ ?[^\s:@\\][^:,]*$/.test(comment.lines[row - 1] ?? ''),
      );
    const [above, detached] = partition(between, isAbove);
    addStray(suite, 'detached', [...detached, ...detached.flatMap(tagsOfRemovedTest)]);
    if (!isIndented && first) blocks.push(newBlock(first, line, { ...newAnnotations(suite.file), comments: above }));
    const block = blocks.at(-1);
    if (block && rows.length > 0) addStatement(isIndented ? rows : [rest, ...more], line, block);
  }
  suite.blocks.push(...blocks);
  return blocks;
}

function addStray({ file, strays }: RobotSuite, stands: Stray['stands'], comments: Annotations['comments']): void {
  if (comments.length > 0) strays.push({ annotations: { ...newAnnotations(file), comments }, stands });
}

function tagsOfRemovedTest({ lines, line }: RobotComment): Annotations['comments'] {
  return lines.flatMap((text, row) => {
    const tags = /^\s+\[tags\]\s+(.*)/i.exec(text)?.[1]?.split(/\s+/) ?? [];
    return tags.map((tag) => ({ lines: [`@verifies ${tag.replace(/^verifies:/i, '')}`], line: line + row }));
  });
}

/** Each cell of its steps is a token. */
function newBlock(name: string, line: number, annotations: Annotations): Block {
  const tokens: Token[] = [];
  const lines = { firstLine: line, lastLine: line };
  return {
    kind: 'function',
    name,
    head: -1,
    first: 0,
    end: 0,
    marks: [],
    ...lines,
    children: [],
    annotations,
    tokens: () => tokens,
  };
}

function testOf(block: Block, suite: RobotSuite): SourceTest {
  const { name, annotations, firstLine } = block;
  const { file, ofFile } = suite;
  block.role = 'test';
  // `-TAG` takes a tag of the suite away.
  const isKept = ({ text }: Annotations['tags'][number]): boolean =>
    !annotations.tags.some((own) => own.text === `-${text}`);
  const ofSuite = ofFile.tags.every(isKept) ? ofFile : { ...ofFile, tags: ofFile.tags.filter(isKept) };
  if (annotations.tags.length === 0) annotations.tags = suite.defaultTags;
  const folders = [...segmentsOf(path.dirname(file)), suite.name].map(plainName);
  return {
    shape: 'known',
    owner: suite.name,
    name,
    place: { file, line: firstLine },
    block,
    annotations: [annotations, ofSuite],
    naming: NAMING,
    paths: [[name.replace(/\$\{[^{}]*\}/g, UNKNOWN_PART)]],
    homes: [folders.slice(-1), folders],
  };
}

/** `01__ball_valve` is reported as `Ball Valve`. */
function plainName(name: string): string {
  return name.replace(/^.*?__(?=.)/, '');
}

function addStatement(rows: string[][], line: number, block: Block): void {
  const { annotations } = block;
  const [name = '', ...values] = rows.flat();
  block.lastLine = line + rows.length - 1;
  if (/^\[documentation\]$/i.test(name)) annotations.comments.push(documentationOf(rows, line));
  if (/^\[tags\]$/i.test(name))
    annotations.tags = (values.length > 0 ? values : ['NONE']).map((text) => ({ text, line }));
  if (name && !ONLY_DESCRIBES.test(name)) addStep([name, ...values], line, block);
}

/** The steps of a templated test are only data, and the suite's template is what it does with them. */
function addTemplate(block: Block, { template }: RobotSuite): void {
  const hasOwn = block.tokens().some(({ text }) => /^\[template\]$/i.test(text));
  if (template && !hasOwn) addStep(['[Template]', ...template], block.lastLine, block);
}

function addStep(cells: readonly string[], line: number, block: Block): void {
  const tokens = block.tokens();
  for (const text of [...cells, '\n']) tokens.push({ kind: 'string', text, line, indent: -1, close: tokens.length });
  block.end = tokens.length;
}
