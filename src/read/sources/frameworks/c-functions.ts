// Unity and cmocka, whose tests are plain functions. Any other function is a test if a result names it.
import path from 'node:path';
import { suiteName } from '../../../model/report-row.js';
import type { Block } from '../blocks/block.js';
import type { Outline } from '../blocks/outline.js';
import type { Naming } from '../matching/naming.js';
import { namesATestFile } from '../matching/surroundings.js';
import type { SourceTest } from '../source-test.js';
import type { CTest } from './c-macro.js';
import { ANY_RUNNER, testOf } from './tests-of-blocks.js';

export const PARAMETER_MACRO = /^TEST_(CASE|RANGE|MATRIX)$/;
const REGISTERS = /\b(?:RUN_TEST|cmocka_unit_test\w*|unit_test\w*)\s*\(\s*(\w+)/g;
const USES_UNITY_OR_CMOCKA = /\b(unity|cmocka)\.h|\bTEST_(ASSERT|PASS|FAIL|IGNORE)/;
const NAMED_AS_A_TEST = /^(test|spec|should)/;
/** A set-up function of cmocka may be named like a test. */
const SETS_UP = /(set_?up|tear_?down)$/i;

/** Unity's suites are named after their files, while cmocka's have names of their own. */
const UNITY: Naming = {
  ...ANY_RUNNER,
  mayHaveNoClass: ({ className, suite }) => className !== '' || !namesATestFile(suiteName(suite)),
};

const BESIDE_MACROS: Naming = { ...ANY_RUNNER, classShows: 'scope', mayHaveNoClass: () => false };

export function markTestFunctions(code: Outline, text: string, hasMacroTests: boolean): void {
  const functions = code.blocks.filter(
    ({ kind, head, brace }) => kind === 'function' && brace && code.word(head - 1) === 'void',
  );
  if (functions.length === 0) return;
  const isCmocka = text.includes('cmocka');
  const registered = new Set([...text.matchAll(REGISTERS)].map(([, name]) => name));
  const holdsTests = !hasMacroTests && (USES_UNITY_OR_CMOCKA.test(text) || /test[^/\\]*\.c$/i.test(code.file));

  for (const block of functions) {
    const { name, head, marks } = block;
    const parameters = code.textIn(code.inside(head + 1), 5);
    const isPlain =
      /^(|void|void\*\*\w*)$/.test(parameters) || marks.some((mark) => PARAMETER_MACRO.test(code.word(mark)));
    const isNamedSo = NAMED_AS_A_TEST.test(name) && !(isCmocka && SETS_UP.test(name));
    if (registered.has(name) || (holdsTests && isPlain && isNamedSo)) block.role = 'test';
  }
}

/** Beside the tests of a macro, a function is most likely their helper. A result must then name its file or class too. */
export function namingOfFunction({ role }: Block, text: string, hasMacroTests: boolean): Naming {
  if (role) return text.includes('cmocka') ? ANY_RUNNER : UNITY;
  return hasMacroTests ? BESIDE_MACROS : ANY_RUNNER;
}

/** A method has its class before its name, or around it. */
export function testOfFunction(code: Outline, block: Block, naming: Naming): SourceTest & Pick<CTest, 'fixture'> {
  const { name, head, parent, role } = block;
  const fixture = code.textIn({ first: head - 2, end: head }, 2) === '::' ? code.word(head - 3) : undefined;
  const className = fixture ?? (parent?.kind === 'class' && parent.keyword !== 'namespace' ? parent.name : undefined);
  const paths = [className && !role ? [className, name] : [name]];
  return { ...testOf(code, block, { owner: path.parse(code.file).name, name, naming, paths }), fixture };
}
