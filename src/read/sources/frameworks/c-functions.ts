// Unity and cmocka, whose tests are plain functions.
import path from 'node:path';
import { ownerOf, type ReportRow } from '../../../model/report-row.js';
import type { Code, Range } from '../lexing/code.js';
import type { Outline } from '../outline.js';
import { onlyWithResult, type Runner } from '../source-test.js';
import type { CTest } from './c-family.js';

const REGISTERS = /\b(?:RUN_TEST|cmocka_unit_test\w*|unit_test\w*)\s*\(\s*(\w+)/g;
const USES_UNITY_OR_CMOCKA = /\b(unity|cmocka)\.h|\bTEST_(ASSERT|PASS|FAIL|IGNORE)/;
const NAMED_AS_A_TEST = /^(test|spec|should)/;
/** A set-up function of cmocka may be named like a test. */
const SETS_UP = /(set_?up|tear_?down)$/i;
const PARAMETER_MACRO = /^TEST_(CASE|RANGE|MATRIX)$/;

const RUNNER: Runner = { keysOf: ({ name }) => [/(\w+)(?:\(.*\))?$/.exec(name.slice(0, 500))?.[1] ?? name] };

type AddTest = (test: CTest, range: Range, head: number) => void;

export function addTestFunctions(code: Outline, text: string, hasMacroTests: boolean, addTest: AddTest): void {
  const stem = path.parse(code.file).name;
  const isCmocka = text.includes('cmocka');
  const registered = new Set([...text.matchAll(REGISTERS)].map(([, name]) => name));
  const holdsTests = !hasMacroTests && (USES_UNITY_OR_CMOCKA.test(text) || /test[^/\\]*\.c$/i.test(code.file));
  if (!holdsTests && registered.size === 0) return;

  for (let head = 1; head < code.length; head++) {
    const name = code.word(head - 1) === 'void' && code.text(head + 1) === '(' && code.word(head);
    const body = code.after(head + 1);
    if (!name || code.text(body) !== '{') continue;
    const first = startOfStatement(code, head);
    const parameters = code.inside(head + 1);
    const isPlain = /^(|void|void\*\*\w*)$/.test(code.textIn(parameters, 5)) || PARAMETER_MACRO.test(code.word(first));
    const isCertain =
      registered.has(name) ||
      (holdsTests && isPlain && NAMED_AS_A_TEST.test(name) && !(isCmocka && SETS_UP.test(name)));
    const fit = (row: ReportRow): number => fitOf(row, stem, isCmocka);
    const isCollected = isCertain ? undefined : onlyWithResult;
    const test = { owner: stem, name, runner: RUNNER, keys: [name], fit, isCollected };
    addTest(test, { first, end: code.after(body) }, head);
  }
}

/** Where a declaration starts: after the last statement, block or directive. */
export function startOfStatement(code: Code, index: number): number {
  let first = index;
  while (first > 0 && index - first < 1000 && !/^([;{}]|#.*)$/.test(code.text(first - 1))) {
    // A macro such as BOOST_AUTO_TEST_SUITE(name) needs no semicolon.
    if (code.text(first - 1) === ')' && code.at(first).line > code.at(first - 1).line + 1) break;
    first--;
  }
  return first;
}

/** Many reports name no file, but take their class or suite from its name. cmocka's suites have names of their own. */
function fitOf(row: ReportRow, stem: string, isCmocka: boolean): number {
  const owner = /([\w-]*)(?:\.(?:c|cc|cpp|out|exe))?$/.exec(ownerOf(row).slice(-300))?.[1] ?? '';
  if (owner === stem) return 2;
  const isOfAnotherFile =
    !row.file && row.className !== row.name && (!isCmocka || row.className !== '') && /^test[_A-Z]|_test$/.test(owner);
  return isOfAnotherFile ? 0 : 1;
}
