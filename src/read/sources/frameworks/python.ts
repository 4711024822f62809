// pytest and unittest: which definitions they collect, and how they name the results.
import path from 'node:path';
import { firstAnswer } from '../../../base/collections.js';
import { foldersUpFrom, segmentsOf, sharedEnd, statIfAny, stemOf } from '../../../host/paths.js';
import type { ReportRow } from '../../../model/report-row.js';
import { classesAround, classFinder, lineageOf, methodsOf } from '../inheritance.js';
import { type Annotations, newAnnotations, type Runner, type SourceFile, type SourceTest } from '../source-test.js';
import { type Definition, emptyClass, type PythonClass, type PythonModule, readModule } from './python-definitions.js';

const FILE_OF_PYTEST = /^test_.*\.py$|_test\.py$/;
const MAKES_IT_NO_TEST = /^((yield_)?fixture|property)$/;
const FOLDERS_TO_LOOK_BESIDE = 4;

const RUNNER: Runner = {
  keysOf(row) {
    const { owners, name } = namesOf(row);
    return [name, `${owners.at(-1)}.${name}`];
  },
};

export function pythonTests(sources: Iterable<SourceFile>): SourceTest[] {
  const modules = Array.from(sources, readModule);
  const findClass = classFinder(modules.flatMap(({ classes }) => classes));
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
  const annotationsOf = ({ annotations, decorators }: Definition): Annotations[] => [
    annotations,
    ...decorators.flatMap((name) => marks.get(`${name} ${annotations.file}`) ?? []),
  ];

  // A test that a module imports is collected there too.
  return modules.flatMap((module) => {
    const { file, top } = module;
    const functions = imported(module, (other) => other.top.methods);
    const classes = imported(module, (other) => other.classes.filter(({ outer }) => outer === other.top));
    const asHere = (name: string): PythonClass => ({ ...emptyClass(name, newAnnotations(file)), outer: top });
    const lineages = [
      [{ ...top, methods: [...functions, ...top.methods] }],
      ...module.classes.map((one) => lineageOf(one, findClass)),
      ...classes.map(({ name, original }) => [asHere(name), ...lineageOf(original, findClass)]),
    ];
    return lineages.flatMap((lineage) => testsOf(lineage, annotationsOf));
  });
}

function testsOf(lineage: readonly PythonClass[], annotationsOf: (one: Definition) => Annotations[]): SourceTest[] {
  const [owner] = lineage as [PythonClass];
  const around = classesAround(owner);
  const { file } = owner.annotations;
  const classNames = [owner, ...around].flatMap(({ name }) => name || []).reverse();
  const methods = methodsOf(lineage);
  const isUnittest = lineage.some(({ bases }) => bases.some((base) => base.endsWith('TestCase')));
  const isOfPytest =
    FILE_OF_PYTEST.test(path.basename(file)) &&
    classNames.every((name) => name.startsWith('Test')) &&
    !methods.some(({ name }) => name === '__init__');
  function isCollected(results: readonly ReportRow[]): boolean {
    if (firstAnswer([...lineage, ...around], ({ isTest }) => isTest) === false) return false;
    // unittest does not collect what only pytest would. Its reports are known by the file on each suite.
    const mayBePytest = results.length === 0 || results.some(({ suite }) => suite.language === 'python' || !suite.file);
    return isUnittest || (isOfPytest && mayBePytest);
  }

  const tests = methods.filter(
    ({ name, decorators }) => name.startsWith('test') && !decorators.some((one) => MAKES_IT_NO_TEST.test(one)),
  );
  // Of two functions with one name, the second replaces the first, unless it may not be defined.
  const lastOfName = new Map(tests.flatMap(({ name, isConditional }, index) => (isConditional ? [] : [[name, index]])));
  return tests.map((method, index) => ({
    owner: [path.parse(file).name, ...classNames].join('.'),
    name: method.name,
    place: method.place,
    annotations: [method, ...lineage, ...around].flatMap(annotationsOf),
    runner: RUNNER,
    keys: [owner.name ? `${owner.name}.${method.name}` : method.name],
    fit: (row) => fitOf(row, file, classNames),
    files: [file, method.place.file],
    isSwitchedOff: index < (lastOfName.get(method.name) ?? 0),
    isCollected,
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
  if (shared === module.length) return 1 + 2 * shared;
  const before = module.slice(0, -shared);
  const mayBeAPrefix = shared > 1 || (shared === 1 && (before.length === 1 || /^\d+$/.test(before.at(-1) ?? '')));
  return mayBeAPrefix && !namesAnotherFolder(before.at(-1) ?? '', file) ? 2 * shared : 0;
}

/**
 * A runner may put a word in front of the name, as ament does with its package. A word that names a neighbouring folder
 * is not such a prefix.
 */
function namesAnotherFolder(word: string, file: string): boolean {
  if (segmentsOf(file).includes(word)) return false;
  const above = foldersUpFrom(path.dirname(file)).slice(1, 1 + FOLDERS_TO_LOOK_BESIDE);
  return above.some((folder) => statIfAny(path.join(folder, word))?.isDirectory());
}
