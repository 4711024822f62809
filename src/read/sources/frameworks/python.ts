// pytest and unittest: which definitions they collect, and how they name the results.
import path from 'node:path';
import { firstAnswer } from '../../../base/collections.js';
import { segmentsOf, stemOf } from '../../../host/paths.js';
import type { ReportRow } from '../../../model/report-row.js';
import { type Annotations, annotationsWithin, mayBeATest, newAnnotations } from '../blocks/block.js';
import { classesAround, classFinder, lineageOf, methodsOf } from '../inheritance.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import { type Naming, USUAL_DECORATION } from '../matching/naming.js';
import type { SourceFile, SourceTest } from '../source-test.js';
import {
  type Definition,
  emptyClass,
  FILE_OF_PYTEST,
  type PythonClass,
  type PythonModule,
  readModule,
} from './python-definitions.js';

const MAKES_IT_NO_TEST = /^((yield_)?fixture|property)$/;
const RUN_AS_A_SCRIPT = /^__main__(\.|$)/;
/** pytest-embedded writes `esp32.default.test_stop`. */
const TARGET_BEFORE_A_NAME = /^([a-z\d_-]+\.)+/;

const NAMING: Naming = {
  classShows: 'home',
  decoration: USUAL_DECORATION,
  mayHaveNoClass: ({ suite }) => suite.language === 'python',
  rearranged(row) {
    const plain = { className: row.className.replace(RUN_AS_A_SCRIPT, ''), name: row.name };
    const hasTarget = plain.className !== plain.name && TARGET_BEFORE_A_NAME.test(plain.name);
    return hasTarget ? [plain, { ...plain, name: plain.name.replace(TARGET_BEFORE_A_NAME, '') }] : [plain];
  },
};

const WITH_NUMBERS: Naming = { ...NAMING, parameters: /^_?\d/ };

export function pythonTests(sources: Iterable<SourceFile>): SourceTest[] {
  const modules = Array.from(sources, readModule);
  const findClass = classFinder(modules.flatMap(({ classes }) => classes.filter(isClass)));
  const findModule = classFinder(
    modules.map((module) => ({ ...module.top, name: path.parse(module.file).name, module })),
  );

  /** What a module imports from the others that were read, under the names that it has there. */
  function imported<Some extends { name: string }>(
    { file, imports }: PythonModule,
    offeredBy: (other: PythonModule) => Some[],
  ): (Some & { original: Some })[] {
    return imports.flatMap(({ from, name, as }) => {
      const offered = findModule(from, file).flatMap(({ module }) => offeredBy(module));
      if (name === '*') return offered.map((original) => ({ ...original, original }));
      return offered.filter((one) => one.name === name).map((original) => ({ ...original, name: as, original }));
    });
  }

  const marks = new Map<string, Annotations>();
  for (const module of modules) {
    for (const { name, annotations } of [...imported(module, (other) => other.marks), ...module.marks])
      marks.set(`${name} ${module.file}`, annotations);
  }
  const marksOn = ({ annotations, decorators }: Definition): Annotations[] =>
    decorators.flatMap((name) => marks.get(`${name} ${annotations.file}`) ?? []);

  // A test that a module imports is collected there too.
  return modules.flatMap((module) => {
    const { file, top } = module;
    const functions = imported(module, (other) => other.top.methods);
    const classes = imported(module, (other) =>
      other.classes.filter(({ outer }) => outer === other.top).filter(isClass),
    );
    const asHere = (name: string): PythonClass => ({ ...emptyClass(name, newAnnotations(file)), outer: top });
    const lineages = [
      [{ ...top, methods: [...functions, ...top.methods] }],
      ...module.classes.map((one) => lineageOf(one, findClass)),
      ...classes.map(({ name, original }) => [asHere(name), ...lineageOf(original, findClass)]),
    ];
    const dotted = segmentsOf(stemOf(file)).flatMap((segment) => segment.split('.'));
    const homes = [dotted, segmentsOf(file)];
    return lineages.flatMap((lineage) => testsOf(lineage, homes, marksOn));
  });
}

function isClass({ block }: PythonClass): boolean {
  return block?.kind !== 'function';
}

function testsOf(
  lineage: readonly PythonClass[],
  homes: string[][],
  marksOn: (one: Definition) => Annotations[],
): SourceTest[] {
  const [owner] = lineage as [PythonClass];
  const nesting = [owner, ...classesAround(owner)];
  const { file } = owner.annotations;
  const classNames = nesting.flatMap(({ name }) => name || []).reverse();
  const scopes = [classNames];
  if (owner.isMultiplied) scopes.push([...classNames.slice(0, -1), `${owner.name}_${UNKNOWN_PART}`]);
  const owners = [...lineage, ...nesting.slice(1)];
  const ofOwners = owners.flatMap((one) => [one.annotations, ...marksOn(one)]);
  const partsOfOwners = owners.flatMap(({ parts = [] }) => parts);
  const shared = { owner: [path.parse(file).name, ...classNames].join('.'), naming: NAMING, homes };

  const methods = methodsOf(lineage);
  const isCollected = collectorOf(
    lineage,
    nesting,
    methods.some(({ name }) => name === '__init__'),
  );
  const isKnown = ({ name, decorators }: Definition): boolean =>
    name.startsWith('test') && nesting.every(isClass) && !decorators.some((one) => MAKES_IT_NO_TEST.test(one));
  // Of two functions with one name, the second replaces the first, unless it may not be defined.
  const lastOfName = new Map(
    methods.flatMap(({ name, isConditional }, index) => (isConditional ? [] : [[name, index]])),
  );

  const tests = methods.flatMap((method, index): SourceTest[] => {
    const { name, block, place, parts = [] } = method;
    if (!isKnown(method) && !mayBeATest(block)) return [];
    return [
      {
        ...shared,
        shape: isKnown(method) ? 'known' : 'possible',
        name,
        place,
        block,
        annotations: [...annotationsWithin(block), ...marksOn(method), ...ofOwners],
        paths: scopes.map((scope) => [...scope, name]),
        naming: method.isNumbered ? WITH_NUMBERS : NAMING,
        hasParameters: method.isMultiplied,
        parts: [...parts, ...partsOfOwners],
        files: [file, place.file],
        isSwitchedOff: index < (lastOfName.get(name) ?? 0),
        isCollected,
      },
    ];
  });
  const { name, block } = owner;
  if (!block) return tests;
  const paths = scopes.map((scope) => [...scope, UNKNOWN_PART]);
  return [
    ...tests,
    { ...shared, shape: 'group', name, block, place: { file, line: block.firstLine }, annotations: ofOwners, paths },
  ];
}

/** `nesting` has the class itself, those around it, and the module. */
function collectorOf(
  lineage: readonly PythonClass[],
  nesting: readonly PythonClass[],
  hasConstructor: boolean,
): SourceTest['isCollected'] {
  const isUnittest = lineage.some(({ bases }) => bases.some((base) => base.endsWith('TestCase')));
  const isNamedSo = ({ name, annotations }: PythonClass): boolean =>
    name ? name.startsWith('Test') : FILE_OF_PYTEST.test(path.basename(annotations.file));
  const isOfPytest = nesting.every(isNamedSo) && !hasConstructor;
  return (results: readonly ReportRow[]) => {
    if (firstAnswer([...lineage, ...nesting], ({ isTest }) => isTest) === false) return false;
    // unittest does not collect what only pytest would. Its reports are known by the file on each suite.
    const mayBePytest = results.length === 0 || results.some(({ suite }) => suite.language === 'python' || !suite.file);
    return isUnittest || (isOfPytest && mayBePytest);
  };
}
