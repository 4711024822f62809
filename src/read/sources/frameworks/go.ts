import path from 'node:path';
import { relativePath, segmentsOf } from '../../../host/paths.js';
import { annotationsWithin, type Block } from '../blocks/block.js';
import { findBraceBlocks } from '../blocks/brace-blocks.js';
import { Outline } from '../blocks/outline.js';
import type { Syntax } from '../blocks/statements.js';
import { classFinder, type Inheriting } from '../inheritance.js';
import { GO } from '../lexing/lexical-rules.js';
import { nearestManifest } from '../manifest.js';
import type { Naming } from '../matching/naming.js';
import { sectionsOf } from '../matching/sections.js';
import type { SourceFile, SourceTest } from '../source-test.js';
import { testOf, testsOfOtherCall } from './tests-of-blocks.js';

const TEST_START = /^\s*func\s+(?:\(.*\)\s*)?Test/;
const TEST_NAME = /^(Test|Fuzz)(?!\p{Ll}|Main$)/u;

const SYNTAX: Syntax = {
  classWords: new Set(['type']),
  functionWord: 'func',
  declaresByWord: true,
  endsAtLineBreak: true,
  isKnownCall: (words) => words.at(-1) === 'Run',
};

/** A subtest follows its test after a `/`. */
const FUNCTIONS: Naming = { classShows: 'home', decoration: /^\//, mayHaveNoClass: () => false };
/** A method of a testify suite is a subtest of whichever function runs that suite. */
const METHODS: Naming = {
  ...FUNCTIONS,
  rearranged: (row) =>
    row.name.includes('/') ? [row, { ...row, name: row.name.slice(row.name.indexOf('/') + 1) }] : [],
};

export function goTests(sources: Iterable<SourceFile>): SourceTest[] {
  const found: SourceTest[] = [];
  const suites: Inheriting[] = [];
  const suiteOf = new Map<SourceTest, string>();
  for (const source of sources) {
    const code = new Outline(source, GO);
    findBraceBlocks(code, SYNTAX);
    const blocks = source.file.endsWith('_test.go') ? code.blocks : [];
    for (const block of blocks) block.role = roleOf(code, block);
    code.attachComments(TEST_START, ({ next, hasBlankLineAfter }) => next === 0 && !hasBlankLineAfter);

    const owner = path.basename(path.dirname(source.file));
    const inPackage = packageOf(source.file, code.word(1));
    const functions = new Map(blocks.filter(({ role, parent }) => !role && !parent).map((one) => [one.name, one]));
    for (const block of blocks) {
      const { kind, name, head, annotations } = block;
      if (kind === 'class') suites.push({ name, bases: [], annotations });
      if (kind !== 'function') {
        found.push(...testsOfOtherCall(code, block));
        continue;
      }
      const isMethod = code.text(head - 1) === ')';
      const parts = sectionsOf(block, (part) => titleOfSubtest(code, part), {
        isSummedUp: true,
        moreOf: (part) => functionsRunBy(code, part, functions).flatMap(annotationsWithin),
      });
      const naming = isMethod ? METHODS : FUNCTIONS;
      // The function that runs a suite is usually named after it.
      const paths = isMethod ? [[name], [`Test${code.word(head - 2)}`, name]] : [[name]];
      const test = testOf(code, block, { owner, name, naming, paths, parts, ...inPackage });
      found.push(test);
      if (isMethod && block.role) suiteOf.set(test, code.word(head - 2));
    }
    code.close();
  }

  const find = classFinder(suites);
  for (const [{ annotations, place }, suite] of suiteOf)
    annotations.push(...find(suite, place.file).map((one) => one.annotations));
  return found;
}

/** An example is no known test, since it runs only if it states its output. */
function roleOf(code: Outline, { kind, name, bracket = 0, parent }: Block): Block['role'] {
  if (kind === 'function') return TEST_NAME.test(name) ? 'test' : undefined;
  return kind === 'call' && parent?.role && code.word(bracket - 1) === 'Run' ? 'part' : undefined;
}

function titleOfSubtest(code: Outline, block: Block): string {
  [block.title] = code.argumentsOf(block.bracket ?? 0);
  return block.title ? code.titleIn(block.title) : '';
}

/** `t.Run("cold", fillsWhenCold)` runs a function that has its own comment. */
function functionsRunBy(code: Outline, { bracket = 0 }: Block, functions: ReadonlyMap<string, Block>): Block[] {
  const run = code.argumentsOf(bracket).at(-1);
  const named = run && functions.get(code.word(run.first));
  return named ? [named] : [];
}

/** The class is the import path of the package, or with some converters its last part. */
function packageOf(file: string, packageName: string): Pick<SourceTest, 'homes' | 'isHomeDeclared'> {
  const module = nearestManifest(file, 'go.mod', /^module\s+"?([^\s"]+)/m);
  const folder = path.dirname(file);
  if (!module?.name)
    return { homes: [[path.basename(folder)], [packageName.replace(/_test$/, '')], segmentsOf(folder)] };
  return { homes: [segmentsOf(`${module.name}/${relativePath(module.folder, folder)}`)], isHomeDeclared: true };
}
