// Reads what a Python file defines and imports.
import { MAX_DEPTH } from '../../../host/limits.js';
import type { Place } from '../../../model/place.js';
import { dedented } from '../../docs/sphinx/block.js';
import type { Inheriting } from '../inheritance.js';
import { addDecorator, addRecordedProperties } from '../labelled-values.js';
import type { Code, Range } from '../lexing/code.js';
import { PYTHON } from '../lexing/lexical-rules.js';
import { Outline } from '../outline.js';
import { type Annotations, newAnnotations, type SourceFile } from '../source-test.js';

export interface Definition {
  name: string;
  annotations: Annotations;
  /** The last word of each. */
  decorators: string[];
}

interface PythonFunction extends Definition {
  place: Place;
  /** Whether it stands under an `if` or a `try`. */
  isConditional: boolean;
}

/** A class, or the module itself, which has no name. */
export interface PythonClass extends Definition, Inheriting {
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

const TEST_START = /^\s*(?:async\s+)?def\s+test\w*\s*\(/;

export function emptyClass(name: string, annotations: Annotations): PythonClass {
  return { name, bases: [], annotations, methods: [], decorators: [] };
}

export function readModule(source: SourceFile): PythonModule {
  const code = new Outline(source, PYTHON);
  const top = emptyClass('', code.ofFile);
  const module: PythonModule = { file: source.file, top, classes: [], imports: [], marks: [] };
  addDocstring(code, 0, code.ofFile);
  readBody(code, { first: 0, end: code.length }, top, module);
  code.finish(TEST_START);
  return module;
}

/** Reads the statements of a module or class, also those under an `if` or `try`. Those of a function define no test. */
function readBody(code: Outline, { first, end }: Range, owner: PythonClass, module: PythonModule, depth = 0): void {
  let decorators: number | undefined;
  for (let index = first; index < end; index = code.after(index)) {
    if (code.at(index).indent < 0) continue;
    const head = code.word(index) === 'async' ? index + 1 : index;
    if (code.text(index) === '@') decorators ??= index;
    if (code.text(index + 1) === '=') readAssignment(code, index, owner, module);
    if (code.word(index) === 'from') readImport(code, index, module);
    if (!/^(def|class)$/.test(code.word(head))) continue;

    const range = { first: decorators ?? index, end: code.endOfIndented(index) };
    const body = { first: Math.max(head, code.find(head, [':'])) + 1, end: range.end };
    const definition = readHead(code, range, head, body);
    if (code.word(head) === 'def') {
      owner.methods.push({ ...definition, isConditional: code.at(index).indent > code.at(first).indent });
    } else if (depth < MAX_DEPTH) {
      const bases = code.text(head + 2) === '(' ? code.namesIn(code.inside(head + 2)) : [];
      const originalOf = (base: string): string => module.imports.find(({ as }) => as === base)?.name ?? base;
      const inner = { ...definition, bases: bases.map(originalOf), outer: owner, methods: [] };
      module.classes.push(inner);
      readBody(code, body, inner, module, depth + 1);
    }
    decorators = undefined;
    index = range.end - 1;
  }
}

function readAssignment(code: Outline, index: number, owner: PythonClass, module: PythonModule): void {
  const name = code.word(index);
  if (name === '__test__') owner.isTest = code.word(index + 2) !== 'False';
  const to = name === 'pytestmark' ? owner.annotations : newAnnotations(code.file);
  const range = { first: index + 2, end: code.endOfIndented(index) };
  addMarks(code, range, to);
  if (name !== 'pytestmark' && to.labelled.length > 0) module.marks.push({ name, annotations: to });
  const listed = code.text(range.first) === '[' ? code.argumentsOf(range.first) : [range];
  if (name === 'pytestmark') owner.decorators.push(...listed.map(({ first }) => code.word(first)));
}

function readImport(code: Code, index: number, module: PythonModule): void {
  const keyword = code.find(index, ['import']);
  if (keyword < 0) return;
  const from = code.word(keyword - 1);
  const names =
    code.text(keyword + 1) === '(' ? code.inside(keyword + 1) : { first: keyword + 1, end: code.endOfIndented(index) };
  for (const { first, end } of code.parts(names))
    module.imports.push({ from, name: code.text(first), as: code.text(end - 1) });
}

function readHead(code: Outline, range: Range, head: number, body: Range): Definition & { place: Place } {
  const name = code.word(head + 1);
  const isClass = code.word(head) === 'class';
  const annotations = code.addBlock(isClass ? 'group' : name.startsWith('test') ? 'test' : 'other', range, head);
  const decorators = decoratorsIn(code, { first: range.first, end: head });
  for (const decorator of decorators.filter((one) => code.word(one - 2) !== 'mark'))
    addDecorator(code, decorator, annotations);
  addMarks(code, isClass ? { ...range, end: head } : range, annotations);
  addDocstring(code, body.first, annotations);
  if (!isClass) addRecordedProperties(code, body, annotations);
  return { name, place: code.placeOf(head), annotations, decorators: decorators.map((one) => code.word(one)) };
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

/** Adds each `mark.name(…)`, wherever it stands. */
function addMarks(code: Outline, { first, end }: Range, to: Annotations): void {
  for (let index = first; index < end; index++)
    if (code.word(index) === 'mark' && code.text(index + 1) === '.') addDecorator(code, index + 2, to);
}

function addDocstring(code: Code, index: number, to: Annotations): void {
  const { kind, text, line } = code.at(index);
  const isAlone = index + 1 >= code.length || code.at(index + 1).indent >= 0;
  if (kind !== 'string' || !isAlone) return;
  const [head = '', ...rest] = text.split('\n');
  // The first line has no indentation of its own, so the others keep theirs beneath a label that stands there.
  to.comments.push({ lines: [head, ...(head.trim().endsWith(':') ? rest : dedented(rest))], line });
}
