import { groupBy, unique } from '../../../base/collections.js';
import { segmentsOf, stemOf } from '../../../host/paths.js';
import type { ReportRow } from '../../../model/report-row.js';
import { addDecorator } from '../labelled-values.js';
import type { Code } from '../lexing/code.js';
import { RUST } from '../lexing/lexical-rules.js';
import { nearestManifest } from '../manifest.js';
import { Outline } from '../outline.js';
import type { Annotations, Runner, SourceFile, SourceTest } from '../source-test.js';

const TEST_START = /^\s*#\[(?:\w+::)*(?:test|rstest)\b/;
const MARKS_A_TEST = /^(test|rstest|test_case|test_matrix|quickcheck|proptest|\w+_test)$/;
const HAS_CASES = /^(rstest|test_case|test_matrix)$/;
const BEFORE_AN_ITEM = /^(pub|async|const|unsafe|extern)$/;
const MAX_CASE_PARTS = 5;

/** Where a file lies in its package. */
interface Home {
  /** The name of the package, if it has a Cargo.toml. */
  crate?: string;
  /** The folder of the package. */
  root: string;
  /** The integration test or program that it is a part of. The library has none. */
  target?: string;
  modules: string[];
}

interface Module {
  home: Home;
  path: string[];
  annotations: Annotations;
}

const RUNNER: Runner = { keysOf: ({ name }) => unique(name.split('::').slice(-MAX_CASE_PARTS)) };

export function rustTests(sources: Iterable<SourceFile>): SourceTest[] {
  const moduleOf = new Map<SourceTest, Module>();
  const modules: Module[] = [];
  for (const source of sources) {
    const code = new Outline(source, RUST);
    const home = homeOf(source.file);
    const open = [{ home, path: home.modules, annotations: code.ofFile, end: Infinity }];
    modules.push(...open);
    for (let first = 0; first < code.length; first++) {
      while ((open.at(-1)?.end ?? Infinity) <= first) open.pop();
      const module = open.at(-1) as Module;
      const { attributes, head } = itemAt(code, first);
      const [keyword, name] = [code.word(head), code.word(head + 1)];
      const kinds = attributes.map((attribute) => code.word(attribute));
      const isTest = keyword === 'fn' && kinds.some((kind) => MARKS_A_TEST.test(kind));
      if (name && (isTest || keyword === 'mod')) {
        const end = code.after(Math.max(head, code.find(head, ['{', ';'])));
        const annotations = code.addBlock(isTest ? 'test' : 'group', { first, end }, head);
        for (const attribute of attributes) addDecorator(code, attribute, annotations);
        const inner = { home, path: [...module.path, name], annotations, end };
        const hasCases = kinds.some((kind) => HAS_CASES.test(kind));
        const fit = (row: ReportRow): number => fitOf(row, inner, hasCases);
        const place = code.placeOf(head);
        const owner = module.path.join('::');
        const test = { owner, name, place, annotations: [annotations], runner: RUNNER, keys: [name], fit };
        if (isTest) moduleOf.set(test, module);
        else for (const list of [open, modules]) list.push(inner);
      }
      first = head;
    }
    code.finish(TEST_START);
  }

  // What is written on `mod motor;` also counts for the tests in motor.rs.
  const keyOf = ({ root, target }: Home, parts: readonly string[]): string => [root, target, ...parts].join('::');
  const byPath = groupBy(modules, ({ home, path }) => keyOf(home, path));
  for (const [test, { home, path }] of moduleOf) {
    for (let length = path.length; length >= 0; length--)
      for (const { annotations } of byPath.get(keyOf(home, path.slice(0, length))) ?? [])
        if (!annotations.isOfFile || annotations.file === test.place.file) test.annotations.push(annotations);
  }
  return [...moduleOf.keys()];
}

/** Passes over the attributes and qualifiers of an item. Of each attribute it gives the last word of its path. */
function itemAt(code: Code, first: number): { attributes: number[]; head: number } {
  const attributes: number[] = [];
  let head = first;
  for (; code.text(head) === '#' && code.text(head + 1) === '['; head = code.after(head + 1)) {
    let name = head + 2;
    while (code.text(name + 1) === ':') name += 3;
    attributes.push(name);
  }
  while (BEFORE_AN_ITEM.test(code.word(head))) head = code.text(head + 1) === '(' ? code.after(head + 1) : head + 1;
  return { attributes, head };
}

function homeOf(file: string): Home {
  const manifest = nearestManifest(file, 'Cargo.toml', /^\[package\][^]*?^name\s*=\s*"([^"]+)"/m);
  const segments = segmentsOf(stemOf(file));
  const isTop = (segment: string): boolean => segment === 'src' || segment === 'tests';
  const byName = segments.slice(0, -1).includes('src')
    ? segments.lastIndexOf('src', -2)
    : segments.slice(0, -1).findLastIndex(isTop);
  const ofManifest = manifest && segmentsOf(manifest.folder).length;
  const top = ofManifest && isTop(segments[ofManifest] ?? '') ? ofManifest : byName;
  const inside = top < 0 ? segments.slice(-1) : segments.slice(top + 1);
  if (inside[0] === 'bin') inside.shift();
  const target = segments[top] === 'tests' || segments[top + 1] === 'bin' ? inside.shift() : undefined;
  if (/^(lib|main|mod)$/.test(inside.at(-1) ?? '')) inside.pop();
  return { crate: manifest?.name, root: segments.slice(0, top).join('/'), target, modules: inside };
}

/** nextest has the whole path as the name, and the program as the class. Other tools have the modules as the class. */
function fitOf({ name, className }: ReportRow, { home, path: expected }: Module, hasCases: boolean): number {
  const isTest = (parts: string[]): boolean =>
    expected.every((part, index) => part === parts[index]) && (hasCases || parts.length === expected.length);
  if (className && className !== name && isTest(`${className}::${name}`.split('::'))) return 1;
  if (!isTest(name.split('::'))) return 0;
  if (!className || className === name) return 1;

  const plain = (text = ''): string => text.replaceAll('-', '_');
  const [crate, target] = plain(className).split('::');
  if (home.crate && crate !== plain(home.crate) && crate !== plain(home.target)) return 0;
  const isItsTarget = home.target
    ? (target?.replace(/^bin\//, '') ?? crate) === plain(home.target)
    : !target || target.startsWith('bin/');
  return isItsTarget ? 2 + Number(plain(home.root).endsWith(`/${crate}`)) : 0;
}
