// Jest, Vitest, Mocha and node:test. Their reporters join a test's title to those of its groups, each in its own way.
import { uniqueBy } from '../../../base/collections.js';
import { languageOf } from '../../../model/language.js';
import { ancestry, type ReportRow } from '../../../model/report-row.js';
import { type Block, blocksAround, mayBeATest } from '../blocks/block.js';
import { findBraceBlocks } from '../blocks/brace-blocks.js';
import { Outline } from '../blocks/outline.js';
import { annotationAt, type Syntax } from '../blocks/statements.js';
import { hasFunction, wordsOfCall } from '../blocks/titled-calls.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import { JAVASCRIPT } from '../lexing/lexical-rules.js';
import { addDecorator, addKeywords } from '../links/labelled-values.js';
import type { Names, Naming } from '../matching/naming.js';
import { sectionsOf } from '../matching/sections.js';
import type { SourceFile, SourceTest } from '../source-test.js';
import { groupOf, testOf, withoutLeadingTag } from './tests-of-blocks.js';

const GROUP = /^[xf]?(describe|context|suite)$/;
const TEST = /^[xf]?(it|test|specify)$/;
const MODIFIER =
  /^(only|skip|todo|each|for|failing|fails|concurrent|sequential|serial|parallel|shuffle|skipIf|runIf|describe)$/;
const PLACEHOLDER = /%%|%[sdifjoOp#$]|\$[\w#][\w.]*\w|\$[\w#]/g;
const TEST_START = /^\s*[xf]?(?:it|test|specify|describe)(?:\.\w+)*\s*\(\s*['"`[]/;
/** No report can hold this character, so only a subtest of node:test follows it. */
const BEFORE_A_SUBTEST = '\x1f';
const SUBTESTS = { isSummedUp: true, separator: BEFORE_A_SUBTEST };

const SYNTAX: Syntax = {
  classWords: new Set(['class']),
  functionWord: 'function',
  hasFunctionValues: true,
  endsAtLineBreak: true,
  attributeAt: annotationAt,
  isKnownCall: (words) => roleOfCall(words) !== undefined,
};

const NAMING: Naming = {
  classShows: 'anything',
  hasTitles: true,
  mayOmitScope: true,
  decoration: new RegExp(`^\\s*${BEFORE_A_SUBTEST}`),
  rearranged,
};

export function javascriptTests(sources: Iterable<SourceFile>): SourceTest[] {
  return Array.from(sources, testsIn).flat();
}

function testsIn(source: SourceFile): SourceTest[] {
  const code = new Outline(source, JAVASCRIPT);
  findBraceBlocks(code, SYNTAX);
  const titles = new Map(code.blocks.map((block) => [block, readHead(code, block)]));
  code.attachComments(TEST_START);

  const found = code.blocks.flatMap((block) => {
    const name = titles.get(block) ?? '';
    const around = blocksAround(block).reverse();
    const ofKnown = around.flatMap((outer) => (outer.role === 'group' ? (titles.get(outer) ?? '') : []));
    // Another call may or may not be a group. A function's tests lie in whichever group calls that.
    const ofCalls = around.flatMap((outer) => (outer.kind === 'function' ? [] : (titles.get(outer) ?? '')));
    const ofAll = around.map((outer) => (outer.kind === 'function' ? UNKNOWN_PART : (titles.get(outer) ?? '')));
    const paths = uniqueBy([ofKnown, ofCalls, ofAll], (scope) => scope.join('\n')).map((scope) => [...scope, name]);

    const parts = block.role === 'test' ? sectionsOf(block, (part) => titles.get(part) ?? '', SUBTESTS) : undefined;
    const isTest = block.role === 'test' || mayBeATest(block);
    const isGroup = block.role === 'group' || (!block.role && block.kind !== 'function' && block.children.length > 0);
    return [
      ...(isTest ? [testOf(code, block, { owner: ofKnown.join(' '), name, naming: NAMING, paths, parts })] : []),
      ...(isGroup ? [groupOf(code, block, NAMING, paths)] : []),
    ];
  });
  code.close();
  return found;
}

/** Gives the title of a block, and notes its role and the links among its arguments. */
function readHead(code: Outline, block: Block): string {
  const { kind, head, bracket, marks, annotations } = block;
  for (const mark of marks) addDecorator(code, mark, annotations);
  if (kind !== 'call' || bracket === undefined) return block.name;

  const words = wordsOfCall(code, head, bracket);
  // What a test calls is a subtest, unless an unclosed bracket makes the next test look so.
  const isSubtest = code.at(head).indent !== 0 && blocksAround(block).some(({ role }) => role === 'test');
  if (!isSubtest) block.role = roleOfCall(words);
  else if (words.length === 2 && words[1] === 'test') block.role = 'part';
  const [titled, ...others] = code.argumentsOf(bracket);
  // An object that is given to any other call is data, whatever its keys.
  const options =
    block.role || hasFunction(code, bracket) ? others.filter(({ first }) => code.text(first) === '{') : [];
  for (const { first } of options) addKeywords(code, code.argumentsOf(first), annotations);

  block.title = titled;
  const written = titled ? code.titleIn(titled) : '';
  const hasTable = words.includes('each') || words.includes('for');
  return hasTable ? written.replace(PLACEHOLDER, (mark) => (mark === '%%' ? '%' : UNKNOWN_PART)) : written;
}

function roleOfCall([word = '', ...modifiers]: readonly string[]): Block['role'] {
  if (!(TEST.test(word) || GROUP.test(word)) || !modifiers.every((one) => MODIFIER.test(one))) return undefined;
  return GROUP.test(word) || modifiers.includes('describe') ? 'group' : 'test';
}

/** node:test has only the title as the name, and writes a test with subtests as a suite. */
function rearranged(row: ReportRow): Names[] | undefined {
  const groups = ancestry(row.suite)
    .slice(1)
    .map(({ name }) => name);
  if (!isOfNode(row, groups)) return withoutLeadingTag(row);
  const name = [...groups, row.name].join(` ${BEFORE_A_SUBTEST} `).replaceAll('&quot;', '"');
  // Other tools may have such a class too, and then the whole title in the name.
  return [{ className: name, name }, ...(row.name.startsWith(`${groups[0]} `) ? [row] : [])];
}

/** Node 20 gives every test the class `test`, and Node 24 the titles of its groups. Neither names the root. */
function isOfNode({ className, suite }: ReportRow, groups: readonly string[]): boolean {
  if (languageOf(className)) return false;
  return className === 'test' || (groups.length > 0 && className === groups.join('.') && !ancestry(suite)[0]?.name);
}
