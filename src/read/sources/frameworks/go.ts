import path from 'node:path';
import { relativePath, segmentsOf, sharedEnd } from '../../../host/paths.js';
import { ownerOf, type ReportRow } from '../../../model/report-row.js';
import { classFinder, type Inheriting } from '../inheritance.js';
import { GO } from '../lexing/lexical-rules.js';
import { nearestManifest } from '../manifest.js';
import { Outline } from '../outline.js';
import { onlyWithResult, type Runner, type SourceFile, type SourceTest } from '../source-test.js';

const TEST_START = /^\s*func\s+(?:\(.*\)\s*)?Test/;
const TEST_NAME = /^(Test|Fuzz|Example)(?!\p{Ll})/u;

/** A subtest follows its test after a `/`, and a method of a testify suite is a subtest. */
const RUNNER: Runner = { keysOf: ({ name }) => name.split('/', 2) };

export function goTests(sources: Iterable<SourceFile>): SourceTest[] {
  const found: SourceTest[] = [];
  const suites: Inheriting[] = [];
  const suiteOf = new Map<SourceTest, string>();
  for (const source of sources) {
    const code = new Outline(source, GO);
    const fitOfPackage = packageFitter(source.file, code.word(1));
    const isTestFile = source.file.endsWith('_test.go');
    for (let first = 0; isTestFile && first < code.length; first++) {
      if (code.at(first).indent !== 0 || !/^(func|type)$/.test(code.word(first))) continue;
      const range = { first, end: code.after(Math.max(first, code.find(first, ['{']))) };
      if (code.word(first + 2) === 'struct')
        suites.push({ name: code.word(first + 1), bases: [], annotations: code.addBlock('group', range, first) });
      const isMethod = code.text(first + 1) === '(';
      const head = isMethod ? code.after(first + 1) : first + 1;
      const name = code.word(head);
      if (code.word(first) !== 'func' || !TEST_NAME.test(name) || name === 'TestMain') continue;
      const test: SourceTest = {
        owner: path.basename(path.dirname(source.file)),
        name,
        place: code.placeOf(head),
        annotations: [code.addBlock('test', range, head), code.ofFile],
        runner: RUNNER,
        keys: [name],
        fit: (row) => (row.name.split('/')[Number(isMethod)] === name ? fitOfPackage(row) * (isMethod ? 2 : 1) : 0),
        // An example runs only if it states its output.
        isCollected: name.startsWith('Example') ? onlyWithResult : undefined,
      };
      found.push(test);
      if (isMethod) suiteOf.set(test, code.word(head - 2));
    }
    code.finish(TEST_START, ({ next, hasBlankLineAfter }) => next === 0 && !hasBlankLineAfter);
  }

  const find = classFinder(suites);
  for (const [{ annotations, place }, suite] of suiteOf)
    annotations.push(...find(suite, place.file).map((one) => one.annotations));
  return found;
}

/** The class is the import path of the package, or with some converters its last part. */
function packageFitter(file: string, packageName: string): (row: ReportRow) => number {
  const module = nearestManifest(file, 'go.mod', /^module\s+"?([^\s"]+)/m);
  const folder = path.dirname(file);
  const importPath = module?.name && segmentsOf(`${module.name}/${relativePath(module.folder, folder)}`);
  return (row) => {
    const written = segmentsOf(ownerOf(row));
    if (importPath) return sharedEnd(written, importPath) === written.length ? written.length : 0;
    return sharedEnd(written, segmentsOf(folder)) || Number(written.at(-1) === packageName.replace(/_test$/, ''));
  };
}
