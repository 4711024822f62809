// Jest, Vitest, Mocha and node:test. Their reporters join a test's title to those of its groups, each in its own way.
import { unique } from '../../../base/collections.js';
import { MAX_DEPTH } from '../../../host/limits.js';
import { ancestry, type ReportRow } from '../../../model/report-row.js';
import { addKeywords } from '../labelled-values.js';
import { type Code, UNKNOWN_PART } from '../lexing/code.js';
import { JAVASCRIPT } from '../lexing/lexical-rules.js';
import { Outline } from '../outline.js';
import type { Annotations, Runner, SourceFile, SourceTest } from '../source-test.js';

const GROUP = /^[xf]?(describe|context|suite)$/;
const TEST = /^[xf]?(it|test|specify)$/;
const MODIFIER =
  /^(only|skip|todo|each|for|failing|fails|concurrent|sequential|serial|parallel|shuffle|skipIf|runIf|describe)$/;
const TAKES_ARGUMENTS = /^(each|for|skipIf|runIf)$/;
const PLACEHOLDER = /%%|%[sdifjoOp#$]|\$[\w#][\w.]*\w|\$[\w#]/g;
const TEST_START = /^\s*[xf]?(?:it|test|specify|describe)(?:\.\w+)*\s*\(\s*['"`[]/;

const RUNNER: Runner = {
  hasTitles: true,
  keysOf(row) {
    const { name, className } = row;
    const groups = groupsOf(row);
    if (!isOfNode(row))
      return unique([name, `${className} ${name}`, [...groups, name].join(' '), className].map(keyOf));
    // node:test has only the title as the name, and writes a test with subtests as a suite.
    const titles = [...groups, name].map((title) => title.replaceAll('&quot;', '"'));
    const ofNode = titles.map((_, index) => keyOf(titles.slice(0, index + 1).join(' ')));
    // Other tools may have such a class too, and then the whole title in the name.
    return name.startsWith(`${groups[0]} `) ? [...ofNode, keyOf(name)] : ofNode;
  },
};

interface Group {
  titles: string[];
  annotations: Annotations[];
  end: number;
  isTest: boolean;
}

export function javascriptTests(sources: Iterable<SourceFile>): SourceTest[] {
  const found: SourceTest[] = [];
  for (const source of sources) {
    const code = new Outline(source, JAVASCRIPT);
    const open: Group[] = [{ titles: [], annotations: [code.ofFile], end: Infinity, isTest: false }];
    let [lineStart, statement] = [0, 0];
    for (let head = 0; head < code.length; head++) {
      if (code.at(head).indent >= 0) lineStart = head;
      if (code.at(head).indent === 0) statement = head;
      const call = callAt(code, head);
      if (!call) continue;
      while ((open.at(-1)?.end ?? Infinity) <= head) open.pop();
      const around = open.at(-1) as Group;
      // What a test calls is a subtest, unless an unclosed bracket makes the next test look so.
      if (around.isTest && code.at(head).indent !== 0) continue;

      const { isTest, title, bracket } = call;
      const end = code.after(bracket) + Number(code.text(code.after(bracket)) === ';');
      const own = code.addBlock(isTest ? 'test' : 'group', { first: lineStart < 0 ? head : lineStart, end }, head);
      // The first call on a line gets what stands above that, also within `cases.forEach(…)`.
      lineStart = -1;
      for (const { first } of code.argumentsOf(bracket).slice(1))
        if (code.text(first) === '{') addKeywords(code, code.argumentsOf(first), own);
      const titles = [...around.titles, title];
      const annotations = [own, ...around.annotations];
      open.push({ titles, annotations, end, isTest });
      if (!isTest) continue;

      const key = keyOf(titles.join(' '));
      // A test in a function of its own lies in whichever group calls that.
      const keys = /^(function|const|export|async)$/.test(code.word(statement))
        ? [key, `${UNKNOWN_PART} ${key}`]
        : [key];
      const fit = (row: ReportRow, written: string): number => fitOf(row, written, key);
      const owner = around.titles.join(' ');
      found.push({ owner, name: title, place: code.placeOf(head), annotations, runner: RUNNER, keys, fit });
    }
    code.finish(TEST_START);
  }
  return found;
}

/** Such as `it('title', …)` or `describe.each(table)('title %s', …)`. */
function callAt(code: Code, head: number): { isTest: boolean; title: string; bracket: number } | undefined {
  const word = code.word(head);
  if (!(TEST.test(word) || GROUP.test(word)) || ['.', 'function'].includes(code.text(head - 1))) return undefined;
  const modifiers: string[] = [];
  let bracket = head + 1;
  while (code.text(bracket) === '.' && MODIFIER.test(code.word(bracket + 1))) {
    const modifier = code.word(bracket + 1);
    modifiers.push(modifier);
    bracket += 2;
    if (code.text(bracket) === '<') bracket = Math.max(bracket, endOfTypeArguments(code, bracket));
    if (TAKES_ARGUMENTS.test(modifier)) bracket = code.after(bracket);
  }
  const [titled, body] = code.text(bracket) === '(' ? code.argumentsOf(bracket) : [];
  if (!titled || (!body && code.at(titled.first).kind !== 'string')) return undefined;
  const written = code.titleIn(titled);
  const hasTable = modifiers.includes('each') || modifiers.includes('for');
  const title = hasTable ? written.replace(PLACEHOLDER, (mark) => (mark === '%%' ? '%' : UNKNOWN_PART)) : written;
  return { isTest: TEST.test(word) && !modifiers.includes('describe'), title, bracket };
}

function endOfTypeArguments(code: Code, start: number): number {
  let depth = 0;
  for (let index = start; index >= 0; index = code.find(index + 1, ['<', '>'])) {
    depth += code.text(index) === '<' ? 1 : -1;
    if (depth === 0) return index + 1;
    if (depth > MAX_DEPTH) break;
  }
  return start;
}

function groupsOf({ suite }: ReportRow): string[] {
  return ancestry(suite)
    .slice(1)
    .map(({ name }) => name);
}

/** Node 20 gives every test the class `test`, and Node 24 the titles of its groups. Neither names the root. */
function isOfNode(row: ReportRow): boolean {
  if (row.className === 'test') return true;
  const groups = groupsOf(row);
  return groups.length > 0 && row.className === groups.join('.') && !ancestry(row.suite)[0]?.name;
}

function keyOf(title: string): string {
  return title
    .replace(/\s+[>›](?=\s)/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The longest title wins. The class alone is the whole title only where Mocha is told to swap the two. */
function fitOf(row: ReportRow, written: string, key: string): number {
  const { name, className } = row;
  const isOnlyTheClass = written === keyOf(className) && written !== keyOf(name) && !isOfNode(row);
  return isOnlyTheClass && !written.endsWith(keyOf(name)) ? 0 : key.replaceAll(UNKNOWN_PART, '').length;
}
