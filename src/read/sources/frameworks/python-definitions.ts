// Reads what a Python file defines and imports.
import path from 'node:path';
import { MAX_DEPTH } from '../../../host/limits.js';
import type { Place } from '../../../model/place.js';
import { dedented } from '../../docs/sphinx/block.js';
import { type Annotations, type Block, insideOf } from '../blocks/block.js';
import { Outline } from '../blocks/outline.js';
import type { Inheriting } from '../inheritance.js';
import type { Code, Range } from '../lexing/code.js';
import { PYTHON } from '../lexing/lexical-rules.js';
import { addDecorator, addMarks, addRecordedProperties } from '../links/labelled-values.js';
import type { SourceFile, TestPart } from '../source-test.js';
import { ParameterSets } from './pytest-parameters.js';

export interface Definition {
  name: string;
  annotations: Annotations;
  /** The last word of each. */
  decorators: string[];
  /** Whether a decorator other than pytest's may make several tests or classes of it. */
  isMultiplied?: boolean;
  /** Whether that decorator is known to number them. */
  isNumbered?: boolean;
  parts?: TestPart[];
}

export interface PythonFunction extends Definition {
  block: Block;
  place: Place;
  /** Whether it stands under an `if` or a `try`. */
  isConditional: boolean;
}

/** A class, a function that defines others, or the module itself, which has no name. */
export interface PythonClass extends Definition, Inheriting {
  block?: Block;
  outer?: PythonClass;
  methods: PythonFunction[];
  /** What its `__test__` says. */
  isTest?: boolean;
}

export interface PythonModule {
  file: string;
  top: PythonClass;
  classes: PythonClass[];
  /** `name` is `*` for all. `from` is the last part of the other module's name. */
  imports: { from: string; name: string; as: string }[];
  /** Marks that were given a name, as in `braking = pytest.mark.verifies("A")`. */
  marks: { name: string; annotations: Annotations }[];
}

export const FILE_OF_PYTEST = /^test_.*\.py$|_test\.py$/;
const TEST_START = /^\s*(?:async\s+)?def\s+test\w*\s*\(/;
/** These are of parameterized, ddt and Abseil. */
const NUMBERS_ITS_TESTS = /^(expand|data|file_data|parameters)$/;
const MAKES_NO_MORE_TESTS = /^(patch|object|dict|multiple|skip\w*)$/;

export function emptyClass(name: string, annotations: Annotations): PythonClass {
  return { name, bases: [], annotations, methods: [], decorators: [] };
}

export function readModule(source: SourceFile): PythonModule {
  return new ModuleReader(source).read();
}

class ModuleReader {
  private readonly code: Outline;
  private readonly module: PythonModule;
  private readonly parameterSets: ParameterSets;

  constructor(source: SourceFile) {
    this.code = new Outline(source, PYTHON);
    this.module = { file: source.file, top: emptyClass('', this.code.ofFile), classes: [], imports: [], marks: [] };
    this.parameterSets = new ParameterSets(this.code);
  }

  read(): PythonModule {
    const { code, module } = this;
    addDocstring(code, 0, code.ofFile);
    this.readBody({ first: 0, end: code.length }, module.top, 0);
    code.attachComments(TEST_START);
    for (const block of code.blocks.filter(({ kind }) => kind === 'function'))
      for (const range of code.ownParts(block)) this.addLinksInBody(block, range);
    code.close();
    return module;
  }

  /** Reads the statements of a module, class or function, also those under an `if` or `try`. */
  private readBody({ first, end }: Range, owner: PythonClass, depth: number): void {
    const { code } = this;
    const isInFunction = owner.block?.kind === 'function';
    let decorators: number | undefined;
    for (let index = first; index < end; index = code.after(index)) {
      if (code.at(index).indent < 0) continue;
      const head = code.word(index) === 'async' ? index + 1 : index;
      if (code.text(index) === '@') decorators ??= index;
      if (!isInFunction && code.text(index + 1) === '=') this.readAssignment(index, owner);
      if (!isInFunction && code.word(index) === 'from') this.readImport(index);
      if (code.word(head) !== 'def' && code.word(head) !== 'class') continue;

      const range = { first: decorators ?? index, end: code.endOfIndented(index) };
      const isConditional = code.at(index).indent > code.at(first).indent;
      if (depth < MAX_DEPTH) this.readDefinition(range, head, owner, isConditional, depth);
      decorators = undefined;
      index = range.end - 1;
    }
  }

  private readDefinition(
    range: Range,
    keyword: number,
    owner: PythonClass,
    isConditional: boolean,
    depth: number,
  ): void {
    const { code, module } = this;
    const isClass = code.word(keyword) === 'class';
    const name = code.word(keyword + 1);
    const marks = decoratorsIn(code, { first: range.first, end: keyword });
    const kind = isClass ? 'class' : 'function';
    const block = code.addBlock({ ...range, kind, name, head: keyword + 1, marks }, owner.block);
    const body = { first: Math.max(keyword, code.find(keyword, [':'])) + 1, end: range.end };
    const definition = this.readHead(block);
    addDocstring(code, body.first, block.annotations);

    const bases = isClass && code.text(keyword + 2) === '(' ? code.namesIn(code.inside(keyword + 2)) : [];
    const originalOf = (base: string): string => module.imports.find(({ as }) => as === base)?.name ?? base;
    const inner: PythonClass = { ...definition, block, bases: bases.map(originalOf), outer: owner, methods: [] };
    const isTest = !isClass && name.startsWith('test') && this.collects(owner);
    if (isTest) block.role = 'test';
    if (!isClass) owner.methods.push({ ...definition, block, place: code.placeOf(keyword), isConditional });
    if (isClass) module.classes.push(inner);
    this.readBody(body, inner, depth + 1);
    if (!isClass && !isTest && inner.methods.length > 0) module.classes.push(inner);
  }

  private collects({ name, bases, block }: PythonClass): boolean {
    if (block?.kind === 'function') return false;
    const isOfTests = name.startsWith('Test') || bases.some((base) => base.endsWith('TestCase'));
    return isOfTests || FILE_OF_PYTEST.test(path.basename(this.code.file));
  }

  private readHead(block: Block): Definition {
    const { code } = this;
    const { name, first, head, marks, annotations } = block;
    const others = marks.filter((mark) => code.word(mark - 2) !== 'mark');
    for (const mark of others) addDecorator(code, mark, annotations);
    const { parts, taken } = this.parameterSets.of(marks);
    addMarks(code, { first, end: head }, () => annotations, taken);
    const multiplies = (mark: number): boolean =>
      code.text(mark + 1) === '(' && !MAKES_NO_MORE_TESTS.test(code.word(mark)) && !code.isLabel(code.word(mark));
    return {
      name,
      annotations,
      decorators: marks.map((mark) => code.word(mark)),
      isMultiplied: others.some(multiplies),
      isNumbered: others.some(
        (mark) =>
          NUMBERS_ITS_TESTS.test(code.word(mark)) &&
          code.find(mark + 2, ['name_func', ')']) === code.after(mark + 1) - 1,
      ),
      parts,
    };
  }

  private addLinksInBody(block: Block, { first, end }: Range): void {
    const body = { first: Math.max(first, block.head), end };
    addMarks(this.code, body, () => insideOf(block));
    addRecordedProperties(this.code, body, () => insideOf(block));
  }

  private readAssignment(index: number, owner: PythonClass): void {
    const { code } = this;
    const name = code.word(index);
    const range = { first: index + 2, end: code.endOfIndented(index) };
    if (name === '__test__') owner.isTest = code.word(range.first) !== 'False';
    if (name === 'pytestmark') {
      addMarks(code, range, () => owner.annotations);
      const listed = code.text(range.first) === '[' ? code.argumentsOf(range.first) : [range];
      owner.decorators.push(...listed.map(({ first }) => code.word(first)));
      return;
    }
    const taken = this.parameterSets.define(name, range.first);
    let annotations: Annotations | undefined;
    addMarks(code, range, () => (annotations ??= code.addStray('on code')), taken);
    if (annotations) this.module.marks.push({ name, annotations });
  }

  private readImport(index: number): void {
    const { code } = this;
    const keyword = code.find(index, ['import']);
    if (keyword < 0) return;
    const from = code.word(keyword - 1);
    const names =
      code.text(keyword + 1) === '('
        ? code.inside(keyword + 1)
        : { first: keyword + 1, end: code.endOfIndented(index) };
    for (const { first, end } of code.parts(names))
      this.module.imports.push({ from, name: code.text(first), as: code.text(end - 1) });
  }
}

/** The last word of each decorator's dotted name. */
function decoratorsIn(code: Code, { first, end }: Range): number[] {
  const names: number[] = [];
  for (let index = first; index < end; index = code.after(index)) {
    if (code.text(index) !== '@') continue;
    index++;
    while (code.text(index + 1) === '.') index += 2;
    names.push(index);
  }
  return names;
}

function addDocstring(code: Code, index: number, to: Annotations): void {
  const { kind, text, line } = code.at(index);
  const isAlone = index + 1 >= code.length || code.at(index + 1).indent >= 0;
  if (kind !== 'string' || !isAlone) return;
  const [head = '', ...rest] = text.split('\n');
  // The first line has no indentation of its own, so the others keep theirs beneath a label that stands there.
  to.comments.push({ lines: [head, ...(head.trim().endsWith(':') ? rest : dedented(rest))], line });
  (to.tokens ??= []).push({ first: index, end: index + 1 });
}
