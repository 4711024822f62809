import { firstAnswer } from '../../../base/collections.js';
import { classFinder, lineageOf } from '../inheritance.js';
import { addRecordedProperties } from '../labelled-values.js';
import type { Code, Range } from '../lexing/code.js';
import { C } from '../lexing/lexical-rules.js';
import { Outline } from '../outline.js';
import type { IsLabel, LanguageReader, SourceTest } from '../source-test.js';
import { readBoostTest } from './boost-test.js';
import type { CFile, CTest, Fixture, Macro, MacroReader } from './c-family.js';
import { startOfStatement, testFunctionsIn } from './c-functions.js';
import { readCatch2 } from './catch2.js';
import { readGoogleTest } from './googletest.js';
import { readZtest } from './ztest.js';

const FRAMEWORKS: readonly ((file: CFile) => MacroReader)[] = [readGoogleTest, readCatch2, readBoostTest, readZtest];
const TEST_START = /^\s*(?:[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*\s*\(|(?:static\s+)?void\s+test\w*\s*\()/;
const MAY_BE_A_FRAMEWORKS = /^[A-Z_]*(?:TEST|SCENARIO)[A-Z_]*$/;

export function cReader(isLabel: IsLabel): LanguageReader {
  const found: (SourceTest & CTest)[] = [];
  const fixtures: Fixture[] = [];

  function addTest({ outline }: CFile, test: CTest, range: Range, head: number): void {
    const own = outline.add('test', range, head);
    const place = outline.placeOf(head);
    own.tags = (test.tags ?? []).map((text) => ({ text, line: place.line }));
    for (const part of outline.liveParts(range)) addRecordedProperties(outline.code, part, isLabel, own);
    const annotations = [own, ...(test.suites ?? []), outline.ofFile];
    found.push({ ...test, place, annotations, isSwitchedOff: outline.isSwitchedOff(head) });
  }

  return {
    read(source) {
      const outline = new Outline(source, C);
      const { code } = outline;
      const file = { outline, text: source.text, fixtures };
      const readers = FRAMEWORKS.map((open) => open(file));
      const testsBefore = found.length;
      for (let index = 0; index < code.length; index++) {
        const word = code.word(index);
        if (word === 'class' || word === 'struct' || word === 'using') addClass(file, index, isLabel);
        if (word.length < 4 || code.text(index + 1) !== '(' || !MAY_BE_A_FRAMEWORKS.test(word)) continue;
        const macro = macroAt(code, index);
        const test = firstAnswer(readers, (read) => read(macro));
        if (test) addTest(file, test, macro.range, index);
      }
      for (const { test, range, head } of testFunctionsIn(file, found.length > testsBefore))
        addTest(file, test, range, head);
      return outline.finish(TEST_START);
    },

    tests() {
      const find = classFinder(fixtures);
      for (const { fixture, place, annotations } of found) {
        const namesakes = fixture ? find(fixture, place.file) : [];
        // Of the classes of one name in several namespaces, the test has the last one before it.
        const own = namesakes.findLast(({ line }) => line <= place.line) ?? namesakes[0];
        const classes = own ? lineageOf(own, find) : [];
        annotations.splice(1, 0, ...classes.map((one) => one.annotations));
      }
      return found;
    },
  };
}

function macroAt(code: Code, index: number): Macro {
  const block = code.after(index + 1);
  const hasBlock = code.text(block) === '{';
  const range = { first: index, end: hasBlock ? code.after(block) : block };
  return { name: code.word(index), index, values: code.argumentsOf(index + 1), range, hasBlock };
}

/** Any class may be a fixture, and so may another name for one. What its `SetUp` records counts for all its tests. */
function addClass({ outline, fixtures }: CFile, index: number, isLabel: IsLabel): void {
  const { code } = outline;
  const name = code.word(index + 1);
  const isAlias = code.word(index) === 'using';
  const body = code.find(index, ['{', ';', '(']);
  if (!name || !/^([{:=]|final)$/.test(code.text(index + 2)) || code.text(body) !== (isAlias ? ';' : '{')) return;
  const range = { first: startOfStatement(code, index), end: code.after(body) };
  const annotations = outline.add('group', range, index);
  for (let member = body + 1; member < range.end; member = code.after(member)) {
    const block = [name, 'SetUp', 'TearDown'].includes(code.word(member)) ? code.find(member, ['{', ';']) : -1;
    if (code.text(block) === '{') addRecordedProperties(code, code.inside(block), isLabel, annotations);
  }
  fixtures.push({ name, line: code.at(index).line, bases: code.namesIn({ first: index + 3, end: body }), annotations });
}
