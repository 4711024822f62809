// pytest and unittest.
import path from 'node:path';
import { statIfAny, stemOf } from '../../files/paths.js';
import type { Place } from '../../model/place.js';
import { type ReportRow, suiteName } from '../../model/report-row.js';
import { dedented } from '../../sphinx/block.js';
import { MAX_DEPTH } from '../../sphinx/limits.js';
import { segmentsOf, sharedEnd } from '../file-names.js';
import { classFinder, type Inheriting, lineageOf, methodsOf } from '../inheritance.js';
import { addDecorator, addRecordedProperties } from '../labelled-values.js';
import type { Code, Range } from '../lexing/code.js';
import { PYTHON } from '../lexing/lexical-rules.js';
import { Outline } from '../outline.js';
import type { Annotations, IsLabel, LanguageReader, Runner, SourceTest } from '../source-test.js';

interface PythonFunction {
  name: string;
  place: Place;
  annotations: Annotations;
  isFixture: boolean;
}

/** A class, or the module itself, which has no name. */
interface PythonClass extends Inheriting {
  outer?: PythonClass;
  methods: PythonFunction[];
  /** Whether it has an `__init__`, or says `__test__ = False`. pytest passes over both. */
  optsOut: boolean;
}

const TEST_START = /^\s*(?:async\s+)?def\s+test\w*\s*\(/;
const FILE_OF_PYTEST = /^test_.*\.py$|_test\.py$/;

const RUNNER: Runner = {
  keysOf(row) {
    const { owners, name } = namesOf(row);
    return [name, `${owners.at(-1)}.${name}`];
  },
};

export function pythonReader(isLabel: IsLabel): LanguageReader {
  const classes: PythonClass[] = [];
  return {
    read(source) {
      const outline = new Outline(source, PYTHON);
      const module = { name: '', bases: [], annotations: outline.ofFile, methods: [], optsOut: false };
      classes.push(module);
      addDocstring(outline.code, 0, outline.ofFile);
      readBody(outline, { first: 0, end: outline.code.length }, module, { classes, isLabel, depth: 0 });
      return outline.finish(TEST_START);
    },
    tests() {
      const find = classFinder(classes.filter(({ name }) => name));
      return classes.flatMap((owner) => testsOf(lineageOf(owner, find)));
    },
  };
}

interface Reading {
  classes: PythonClass[];
  isLabel: IsLabel;
  depth: number;
}

/** Reads the statements of a module or class, also those under an `if` or `try`. Those of a function define no test. */
function readBody(outline: Outline, { first, end }: Range, owner: PythonClass, reading: Reading): void {
  const { code } = outline;
  let decorators: number | undefined;
  for (let index = first; index < end; index = code.after(index)) {
    if (code.at(index).indent < 0) continue;
    const word = code.text(index);
    const head = word === 'async' ? index + 1 : index;
    if (word === '@') decorators ??= index;
    if (word === '__test__') owner.optsOut = code.word(index + 2) === 'False';
    if (word === 'pytestmark')
      addMarks(code, { first: index, end: code.endOfIndented(index) }, reading.isLabel, owner.annotations);
    if (!/^(def|class)$/.test(code.word(head))) continue;
    const range = { first: decorators ?? index, end: code.endOfIndented(index) };
    readDefinition(outline, range, head, owner, reading);
    decorators = undefined;
    index = range.end - 1;
  }
}

function readDefinition(outline: Outline, range: Range, head: number, owner: PythonClass, reading: Reading): void {
  const { code } = outline;
  const { classes, isLabel, depth } = reading;
  const name = code.word(head + 1);
  const isClass = code.word(head) === 'class';
  const annotations = outline.add(isClass ? 'group' : name.startsWith('test') ? 'test' : 'other', range, head);
  const body = { first: Math.max(head, code.find(head, [':'])) + 1, end: range.end };
  const decorators = decoratorsIn(code, { first: range.first, end: head });
  for (const decorator of decorators.filter((one) => code.word(one - 2) !== 'mark'))
    addDecorator(code, decorator, isLabel, annotations);
  addMarks(code, isClass ? { ...range, end: head } : range, isLabel, annotations);
  addDocstring(code, body.first, annotations);

  if (isClass) {
    const bases = code.text(head + 2) === '(' ? code.namesIn(code.inside(head + 2)) : [];
    const inner = { name, bases, annotations, outer: owner, methods: [], optsOut: false };
    classes.push(inner);
    if (depth < MAX_DEPTH) readBody(outline, body, inner, { ...reading, depth: depth + 1 });
    return;
  }
  addRecordedProperties(code, body, isLabel, annotations);
  owner.optsOut ||= name === '__init__';
  const isFixture = decorators.some((decorator) => /^(yield_)?fixture$|^property$/.test(code.word(decorator)));
  owner.methods.push({ name, place: outline.placeOf(head), annotations, isFixture });
}

/** The last word of each decorator's dotted name. */
function decoratorsIn(code: Code, { first, end }: Range): number[] {
  const names: number[] = [];
  for (let index = first; index < end; index = code.after(index)) {
    if (code.text(index) !== '@') continue;
    for (index++; code.text(index + 1) === '.';) index += 2;
    names.push(index);
  }
  return names;
}

/** Adds each `mark.name(…)`, wherever it stands. */
function addMarks(code: Code, { first, end }: Range, isLabel: IsLabel, to: Annotations): void {
  for (let index = first; index < end; index++)
    if (code.word(index) === 'mark' && code.text(index + 1) === '.') addDecorator(code, index + 2, isLabel, to);
}

function addDocstring(code: Code, index: number, to: Annotations): void {
  const { kind, text, line } = code.at(index);
  const isAlone = index + 1 >= code.length || code.at(index + 1).indent >= 0;
  if (kind !== 'string' || !isAlone) return;
  const [head = '', ...rest] = text.split('\n');
  to.comments.push({ lines: [head, ...dedented(rest)], line });
}

function testsOf(lineage: readonly PythonClass[]): SourceTest[] {
  const [owner] = lineage as [PythonClass];
  const around: PythonClass[] = [];
  for (let outer = owner.outer; outer; outer = outer.outer) around.push(outer);
  const { file } = owner.annotations;
  const classNames = [owner, ...around].flatMap(({ name }) => name || []).reverse();
  const isUnittest = lineage.some(({ bases }) => bases.some((base) => /TestCase$/.test(base)));
  const isOfPytest =
    FILE_OF_PYTEST.test(path.basename(file)) &&
    classNames.every((name) => name.startsWith('Test')) &&
    !lineage.some(({ optsOut }) => optsOut);
  // unittest does not collect what only pytest would. Its reports are known by the file on each suite.
  const isCollected = (results: readonly ReportRow[]): boolean =>
    isOfPytest && (results.length === 0 || results.some(({ suite }) => suite.language === 'python' || !suite.file));

  const methods = methodsOf(lineage).filter(({ name, isFixture }) => name.startsWith('test') && !isFixture);
  const lastOfName = new Map(methods.map((method) => [method.name, method]));
  return methods.map((method) => ({
    owner: [path.parse(file).name, ...classNames].join('.'),
    name: method.name,
    place: method.place,
    annotations: [method, ...lineage, ...around].map(({ annotations }) => annotations),
    runner: RUNNER,
    keys: [owner.name ? `${owner.name}.${method.name}` : method.name],
    fit: (row) => fitOf(row, file, classNames),
    files: [file, method.place.file],
    // Of two functions with one name, the second replaces the first.
    isSwitchedOff: lastOfName.get(method.name) !== method,
    isCollected: isUnittest ? undefined : isCollected,
  }));
}

function namesOf({ className, name }: ReportRow): { owners: string[]; name: string } {
  return { owners: className.split('.').filter(Boolean), name: /^[^[\s]*/.exec(name)?.[0] ?? '' };
}

function fitOf(row: ReportRow, file: string, classNames: readonly string[]): number {
  const { owners } = namesOf(row);
  if (sharedEnd(classNames, owners) < classNames.length) return 0;
  const module = owners.slice(0, owners.length - classNames.length);
  if (module.length === 0 || module[0] === '__main__')
    return Number(classNames.length > 0 || row.suite.language === 'python');
  const folders = segmentsOf(stemOf(file)).flatMap((segment) => segment.split('.'));
  const shared = sharedEnd(module, folders);
  const [prefix = ''] = module;
  // One more word may stand in front, such as ament's package. If it names a folder beside this one, it is no such word.
  const isPrefixed =
    shared === module.length - 1 && !statIfAny(path.resolve(file, '../'.repeat(shared + 1), prefix))?.isDirectory();
  if (shared === module.length) return 1 + 2 * shared;
  return shared > 0 && isPrefixed && (shared > 1 || folders.includes(prefix) || suiteName(row.suite) === prefix)
    ? 2 * shared
    : 0;
}
