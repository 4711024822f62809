import { type Annotations, annotationsAround, type Block, blocksAround, mayBeATest } from '../blocks/block.js';
import { findBraceBlocks } from '../blocks/brace-blocks.js';
import { Outline } from '../blocks/outline.js';
import { type Attribute, attributeListAt, type Syntax } from '../blocks/statements.js';
import { type Code, UNKNOWN_PART } from '../lexing/code.js';
import { RUST } from '../lexing/lexical-rules.js';
import { addLinksInCode } from '../links/labelled-values.js';
import type { Naming } from '../matching/naming.js';
import type { SourceFile, SourceTest } from '../source-test.js';
import { type Declaration, moduleFinder } from './rust-modules.js';
import { groupOf, testOf, testsOfOtherCall } from './tests-of-blocks.js';

const TEST_START = /^\s*#\[(?:\w+::)*(?:test|rstest)\b/;
const MARKS_A_TEST = /^(test|rstest|test_case|test_matrix|quickcheck|proptest|\w+_test)$/;
/** Any other attribute of a function may make a test of it. */
const MAKES_NO_TEST =
  /^(doc|inline|cold|must_use|allow|expect|warn|deny|cfg|deprecated|unsafe|no_mangle|link_section)$/;

const SYNTAX: Syntax = {
  classWords: new Set(['mod', 'impl', 'trait', 'struct', 'enum']),
  needsNoBody: /^mod$/,
  functionWord: 'fn',
  declaresByWord: true,
  attributeAt,
};

/** nextest has the whole path as the name, and the program as the class. Other tools have the modules as the class. */
const NAMING: Naming = { classShows: 'home' };
/** An attribute that makes cases turns its function into a module of them. */
const WITH_CASES: Naming = { ...NAMING, decoration: /^::/ };

export function rustTests(sources: Iterable<SourceFile>): SourceTest[] {
  const found: SourceTest[] = [];
  const declarations: Declaration[] = [];
  for (const source of sources) {
    const code = new Outline(source, RUST);
    findBraceBlocks(code, SYNTAX);
    for (const block of code.blocks) block.role = roleOf(code, block);
    code.attachComments(TEST_START);
    addLinksInCode(code);
    addInnerDocAttributes(code);
    for (const block of code.blocks) {
      for (const mark of block.marks.flatMap((one) => attributesIn(code, one)))
        addDocAttribute(code, mark, block.annotations);
      if (block.keyword === 'mod' && block.brace === undefined) declarations.push(declarationOf(code, block));
      block.marks = block.marks.filter((mark) => block.kind === 'function' && !MAKES_NO_TEST.test(code.word(mark)));
      found.push(...testsOf(code, block));
    }
    code.close();
  }

  const modulesOf = moduleFinder(declarations);
  for (const test of found) {
    const modules = modulesOf(test.place.file);
    test.owner = [...(modules[0]?.path ?? []), ...(test.paths[0]?.slice(0, -1) ?? [])].join('::');
    test.paths = modules.flatMap(({ path }) => test.paths.map((own) => [...path, ...own]));
    test.homes = modules.flatMap(({ homes }) => homes);
    test.isHomeDeclared = true;
    // What is written on `mod motor;` also counts for the tests in motor.rs.
    test.annotations.push(...modules.flatMap(({ annotations }) => annotations));
  }
  return found;
}

function roleOf(code: Outline, { kind, keyword, marks }: Block): Block['role'] {
  if (kind === 'function') return marks.some((mark) => MARKS_A_TEST.test(code.word(mark))) ? 'test' : undefined;
  const isForTests = (mark: number): boolean =>
    /^cfg\((all\()?test\b/.test(code.textIn({ first: mark, end: mark + 5 }, 5));
  return keyword === 'mod' && marks.some(isForTests) ? 'group' : undefined;
}

/** Their paths start at this file. */
function testsOf(code: Outline, block: Block): SourceTest[] {
  const { kind, name, keyword, role, marks, bracket = 0 } = block;
  const path = [...modulesAround(block), name];
  if (keyword === 'mod') return [groupOf(code, block, NAMING, [path])];
  if (kind === 'call') {
    const named = testsOfOtherCall(code, block).filter(({ shape }) => shape === 'possible');
    const inModule = (paths: string[][]): string[][] => paths.map((one) => [...modulesAround(block), ...one.slice(-1)]);
    return named.map((test) => ({ ...test, naming: WITH_CASES, paths: inModule(test.paths) }));
  }
  // The methods of a type are never tests.
  const isMethod = block.parent?.kind === 'class' && block.parent.keyword !== 'mod';
  if (role !== 'test' && (isMethod || !mayBeATest(block))) return [];
  const hasCases = marks.length > 0 && code.argumentsOf(bracket).length > 0;
  return [testOf(code, block, { owner: '', name, naming: hasCases ? WITH_CASES : NAMING, paths: [path] })];
}

/** A macro may take the name of a module as an argument. */
function modulesAround(block: Block): string[] {
  return blocksAround(block)
    .flatMap(({ keyword, name }) => (keyword === 'mod' ? name.replace(/^\$.*/, UNKNOWN_PART) : []))
    .reverse();
}

function declarationOf(code: Outline, block: Block): Declaration {
  const attribute = block.marks.find((mark) => code.word(mark) === 'path');
  return {
    file: code.file,
    within: modulesAround(block),
    name: block.name,
    statedPath: attribute === undefined ? undefined : code.at(attribute + 2).text,
    annotations: [block.annotations, ...annotationsAround(block)],
  };
}

function attributeAt(code: Code, index: number): Attribute | undefined {
  return code.text(index) === '#' && code.text(index + 1) === '[' ? attributeListAt(code, index + 1) : undefined;
}

/** `cfg_attr` holds other attributes after its condition. */
function attributesIn(code: Code, name: number): number[] {
  return code.word(name) === 'cfg_attr' ? code.argumentsOf(name + 1).map(({ first }) => first) : [name];
}

/** `#[doc = "…"]` is what `///` stands for. */
function addDocAttribute(code: Code, name: number, to: Annotations): void {
  const { kind, text, line } = code.at(name + 2);
  if (code.word(name) !== 'doc' || kind !== 'string') return;
  const last = to.comments.at(-1);
  if (last && to.tokens && last.line + last.lines.length === line) last.lines.push(...text.split('\n'));
  else to.comments.push({ lines: text.split('\n'), line });
  const isAlone = code.text(name - 1) === '[';
  (to.tokens ??= []).push(isAlone ? { first: name - 2, end: name + 4 } : { first: name, end: name + 3 });
}

/** `#![doc = "…"]` is what `//!` stands for. */
function addInnerDocAttributes(code: Outline): void {
  const bodies = code.blocks.flatMap(({ brace, annotations }) =>
    brace ? [{ first: brace + 1, to: annotations }] : [],
  );
  for (const { first, to } of [{ first: 0, to: code.ofFile }, ...bodies])
    for (let index = first; code.text(index) === '#' && code.text(index + 1) === '!'; index = code.after(index + 2))
      addDocAttribute(code, index + 3, to);
}
