import { firstAnswer } from '../../../base/collections.js';
import { classFinder, type Inheriting, lineageOf } from '../inheritance.js';
import { addRecordedProperties } from '../labelled-values.js';
import type { Code, Range } from '../lexing/code.js';
import { C } from '../lexing/lexical-rules.js';
import { Outline } from '../outline.js';
import type { Annotations, SourceFile, SourceTest } from '../source-test.js';
import { readBoostTest } from './boost-test.js';
import type { CTest, Macro } from './c-family.js';
import { addTestFunctions, startOfStatement } from './c-functions.js';
import { readCatch2 } from './catch2.js';
import { readGoogleTest } from './googletest.js';
import { readZtest } from './ztest.js';

/** A class, or a macro that stands for a group of tests by its name. */
interface Fixture extends Inheriting {
  line: number;
}

const FRAMEWORKS = [readGoogleTest, readCatch2, readBoostTest, readZtest];
const TEST_START = /^\s*(?:[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*\s*\(|(?:static\s+)?void\s+test\w*\s*\()/;
const MAY_BE_A_FRAMEWORKS = /^[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*$/;

export function cTests(sources: Iterable<SourceFile>): SourceTest[] {
  const fixtures: Fixture[] = [];
  const tests = Array.from(sources, (source) => testsIn(source, fixtures)).flat();
  const find = classFinder(fixtures);
  for (const { fixture, place, annotations } of tests) {
    const namesakes = fixture ? find(fixture, place.file) : [];
    // Of the classes of one name in several namespaces, the test has the last one before it.
    const own = namesakes.findLast(({ line }) => line <= place.line) ?? namesakes[0];
    const classes = own ? lineageOf(own, find) : [];
    annotations.splice(1, 0, ...classes.map((one) => one.annotations));
  }
  return tests;
}

function testsIn(source: SourceFile, fixtures: Fixture[]): (SourceTest & CTest)[] {
  const code = new Outline(source, C);
  const found: (SourceTest & CTest)[] = [];
  function addTest(test: CTest, range: Range, head: number): void {
    const own = code.addBlock('test', range, head);
    const place = code.placeOf(head);
    own.tags = (test.tags ?? []).map((text) => ({ text, line: place.line }));
    for (const part of code.liveParts(range)) addRecordedProperties(code, part, own);
    const annotations = [own, ...(test.suites ?? []), code.ofFile];
    found.push({ ...test, place, annotations, isSwitchedOff: code.isSwitchedOff(head) });
  }
  function addGroup({ range }: Macro, name?: string): Annotations {
    const annotations = code.addBlock('group', range, range.first);
    if (name) fixtures.push({ name, line: code.at(range.first).line, bases: [], annotations });
    return annotations;
  }

  const readers = FRAMEWORKS.map((open) => open(addGroup, code));
  for (let index = 0; index < code.length; index++) {
    const word = code.word(index);
    if (word === 'class' || word === 'struct' || word === 'using') addClass(code, index, fixtures);
    if (word.length < 4 || code.text(index + 1) !== '(' || !MAY_BE_A_FRAMEWORKS.test(word)) continue;
    const macro = macroAt(code, index);
    const test = firstAnswer(readers, (read) => read(macro));
    if (test) addTest(test, macro.range, index);
  }
  addTestFunctions(code, source.text, found.length > 0, addTest);
  code.finish(TEST_START);
  return found;
}

function macroAt(code: Code, index: number): Macro {
  const block = code.after(index + 1);
  const hasBlock = code.text(block) === '{';
  const range = { first: index, end: hasBlock ? code.after(block) : block };
  const values = code.argumentsOf(index + 1);
  return { name: code.word(index), values, words: values.map(({ first }) => code.word(first)), range, hasBlock };
}

/** Any class may be a fixture, and so may another name for one. What its `SetUp` records counts for all its tests. */
function addClass(code: Outline, index: number, fixtures: Fixture[]): void {
  const name = code.word(index + 1);
  const isAlias = code.word(index) === 'using';
  const body = code.find(index, ['{', ';', '(']);
  if (!name || !/^([{:=]|final)$/.test(code.text(index + 2)) || code.text(body) !== (isAlias ? ';' : '{')) return;
  const range = { first: startOfStatement(code, index), end: code.after(body) };
  const annotations = code.addBlock('group', range, index);
  for (let member = body + 1; member < range.end; member = code.after(member)) {
    const block = [name, 'SetUp', 'TearDown'].includes(code.word(member)) ? code.find(member, ['{', ';']) : -1;
    if (code.text(block) === '{') addRecordedProperties(code, code.inside(block), annotations);
  }
  fixtures.push({ name, line: code.at(index).line, bases: code.namesIn({ first: index + 3, end: body }), annotations });
}
