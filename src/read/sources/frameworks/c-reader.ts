import { firstAnswer } from '../../../base/collections.js';
import { type Annotations, annotationsWithin, type Block, mayBeATest } from '../blocks/block.js';
import { findBraceBlocks } from '../blocks/brace-blocks.js';
import { Outline } from '../blocks/outline.js';
import type { Attribute, Syntax } from '../blocks/statements.js';
import { classFinder, type Inheriting, lineageOf } from '../inheritance.js';
import { type Code, UNKNOWN_PART } from '../lexing/code.js';
import { C } from '../lexing/lexical-rules.js';
import { addLinksInCode } from '../links/labelled-values.js';
import type { Naming } from '../matching/naming.js';
import { sectionsOf } from '../matching/sections.js';
import type { SourceFile, SourceTest } from '../source-test.js';
import { readBoostTest } from './boost-test.js';
import { markTestFunctions, namingOfFunction, PARAMETER_MACRO, testOfFunction } from './c-functions.js';
import type { AddGroup, CTest, Macro, MacroReader } from './c-macro.js';
import { isSection, readCatch2 } from './catch2.js';
import { GOOGLETEST, googleTestReader } from './googletest.js';
import { groupOf, testOf, testsOfOtherCall, titleOf } from './tests-of-blocks.js';
import { readZtest } from './ztest.js';

/** A class, or a macro that stands for a group of tests by its name. */
interface Fixture extends Inheriting {
  line: number;
  /** What its constructor, `SetUp` and `TearDown` state, which counts for all its tests. */
  ofSetUp: Annotations[];
  /** The methods that it only declares. What is written on one counts for its definition. */
  declared?: Block[];
}

const SYNTAX: Syntax = {
  classWords: new Set(['class', 'struct', 'union', 'namespace', 'using']),
  needsNoBody: /^using$/,
  hasBlockCalls: true,
  hasMacros: true,
  attributeAt,
};
const TEST_START = /^\s*(?:[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*\s*\(|(?:static\s+)?void\s+test\w*\s*\()/;
const MAY_BE_A_FRAMEWORKS = /^[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*$/;

export function cTests(sources: Iterable<SourceFile>): SourceTest[] {
  const fixtures: Fixture[] = [];
  const googleTest = googleTestReader();
  const tests = Array.from(sources, (source) => testsIn(source, fixtures, googleTest.read)).flat();
  googleTest.finish();

  const find = classFinder(fixtures);
  for (const { name, fixture, place, annotations } of tests) {
    const namesakes = fixture ? find(fixture, place.file) : [];
    // Of the classes of one name in several namespaces, the test has the last one before it.
    const own = namesakes.findLast(({ line }) => line <= place.line) ?? namesakes[0];
    for (const method of own?.declared ?? []) if (method.name === name) annotations.splice(1, 0, method.annotations);
    for (const one of own ? lineageOf(own, find) : []) annotations.splice(-1, 0, one.annotations, ...one.ofSetUp);
  }
  return tests;
}

function testsIn(
  source: SourceFile,
  fixtures: Fixture[],
  readGoogleTest: (addGroup: AddGroup) => MacroReader,
): (SourceTest & Pick<CTest, 'fixture'>)[] {
  const code = new Outline(source, C);
  findBraceBlocks(code, SYNTAX);
  const groups: SourceTest[] = [];
  function addGroup({ block }: Macro, scope?: string[], name?: string): void {
    block.role = 'group';
    if (scope) groups.push(groupOf(code, block, GOOGLETEST, [scope]));
    if (name) fixtures.push({ name, line: block.firstLine, bases: [], annotations: block.annotations, ofSetUp: [] });
  }
  const readers = [readGoogleTest, readCatch2, readBoostTest, readZtest].map((open) => open(addGroup, code));
  const ofMacros = markMacros(code, readers);
  markTestFunctions(code, source.text, ofMacros.size > 0);
  code.attachComments(TEST_START);
  addLinksInCode(code);

  const tests = code.blocks.flatMap((block) => {
    const known = ofMacros.get(block);
    if (block.kind === 'class') return addClass(code, block, fixtures);
    const found = known
      ? [testOfMacro(code, block, known)]
      : otherTests(code, block, namingOfFunction(block, source.text, ofMacros.size > 0));
    if (block.children.length > 0 && found[0]) found[0].parts = sectionsOf(block, (part) => titleOf(code, part) ?? '');
    return found;
  });
  code.close();
  return [...tests, ...groups];
}

function markMacros(code: Outline, readers: readonly MacroReader[]): Map<Block, CTest> {
  const tests = new Map<Block, CTest>();
  for (const block of code.blocks) {
    const { kind, name, bracket, brace } = block;
    if (kind !== 'call' || bracket === undefined) continue;
    if (isSection(name) && block.parent) block.role = 'part';
    if (!MAY_BE_A_FRAMEWORKS.test(name)) continue;
    const values = code.argumentsOf(bracket);
    const macro = {
      block,
      name,
      values,
      words: values.map(({ first }) => code.word(first)),
      hasBody: brace !== undefined,
    };
    const test = firstAnswer(readers, (read) => read(macro));
    if (!test) continue;
    block.role = 'test';
    // The first argument of these only names a suite, where that of TEST_F is a class with code.
    block.title ??= /^Z?TEST$/.test(name) ? code.inside(bracket) : values[macro.words.lastIndexOf(test.name)];
    tests.set(block, test);
  }
  return tests;
}

function testOfMacro(code: Outline, block: Block, known: CTest): SourceTest {
  const test = testOf(code, block, known);
  test.annotations.push(...(known.suites ?? []));
  return test;
}

function otherTests(code: Outline, block: Block, naming: Naming): SourceTest[] {
  if (block.kind === 'function')
    return block.brace !== undefined && (block.role || mayBeATest(block)) ? [testOfFunction(code, block, naming)] : [];
  // Most macros without a body only register a test that is defined elsewhere.
  return block.brace === undefined && block.annotations.comments.length === 0 ? [] : testsOfOtherCall(code, block);
}

/** Any class may be a fixture, and so may another name for one. */
function addClass(code: Outline, block: Block, fixtures: Fixture[]): SourceTest[] {
  const { name, head, brace, end, keyword, annotations, children } = block;
  if (keyword === 'namespace') return [];
  const bases = code.namesIn({ first: head + 2, end: brace ?? end });
  const ofSetUp = children
    .filter((child) => [name, 'SetUp', 'TearDown'].includes(child.name))
    .flatMap(annotationsWithin);
  fixtures.push({
    name,
    line: code.at(head).line,
    bases,
    annotations,
    ofSetUp,
    declared: children.filter((child) => child.kind === 'function' && !child.brace),
  });
  return [groupOf(code, block, GOOGLETEST, [[name], [`${name}/${UNKNOWN_PART}`]])];
}

/** `[[nodiscard]]`, GCC's `__attribute__((…))`, and the macros of Unity and Boost.Test that stand above a test. */
function attributeAt(code: Code, index: number, isFirst: boolean): Attribute | undefined {
  const text = code.text(index);
  if (text === '[') return code.text(index + 1) === '[' ? { names: [], end: code.after(index) } : undefined;
  if (text !== '__attribute__' && !(isFirst && (PARAMETER_MACRO.test(text) || text === 'BOOST_TEST_DECORATOR')))
    return undefined;
  const end = code.after(index + 1);
  return code.text(index + 1) === '(' && (text === '__attribute__' || code.word(end))
    ? { names: [index], end }
    : undefined;
}
