// GoogleTest, and CppUTest and Unity Fixture, which write `TEST(Group, Name)` too.
import { append } from '../../base/collections.js';
import { ownerOf, type ReportRow } from '../../model/report-row.js';
import type { Runner } from '../source-test.js';
import { addGroup, type CFile, type MacroReader, wordOf } from './c-family.js';

/** Where the suite's own name stands in what a report calls it, such as `Fast/Stop` or `Adc/0`. */
const SUITE_IN_REPORT = new Map<string, (parts: string[]) => (string | undefined)[]>([
  ['TEST', (parts) => (parts.length === 1 ? parts : [])],
  ['TEST_F', (parts) => (parts.length === 1 ? parts : [])],
  ['TEST_P', (parts) => (parts.length <= 2 ? parts.slice(-1) : [])],
  ['TYPED_TEST', (parts) => (parts.length <= 2 ? parts.slice(0, 1) : [])],
  ['TYPED_TEST_P', (parts) => [parts[1] ?? parts[0], parts.length === 2 ? parts[0] : undefined]],
]);
const OTHER_NAMES = /^(GTEST_|IGNORE_)/;

const RUNNER: Runner = {
  keysOf(row) {
    const { suite, name } = namesOf(row);
    return suite.map((part) => keyOf(part, name));
  },
};

export function readGoogleTest(file: CFile): MacroReader {
  const keysOfTyped = new Map<string, { name: string; keys: string[] }[]>();
  return (macro) => {
    const [suite, name] = [wordOf(file, macro, 0), wordOf(file, macro, 1)];
    if (/^TEST_GROUP(_BASE)?$/.test(macro.name)) addGroup(file, macro, groupName(suite));
    // CTest calls such a test by its instantiation, and leaves out its suite.
    if (macro.name.startsWith('INSTANTIATE_TYPED_TEST_'))
      for (const test of keysOfTyped.get(name) ?? []) test.keys.push(keyOf(suite, test.name));

    const kind = macro.name.replace(OTHER_NAMES, '');
    const suiteIn = SUITE_IN_REPORT.get(kind);
    if (!suiteIn || !suite || !name || !macro.hasBlock) return undefined;
    const keys = [keyOf(suite, name)];
    if (kind === 'TYPED_TEST_P') append(keysOfTyped, suite, { name, keys });

    function fit(row: ReportRow, key: string): number {
      const written = namesOf(row);
      if (key !== keys[0]) return written.suite.length === 1 && row.name.includes('<') ? 1 : 0;
      if (!suiteIn?.(written.suite).some((part = '') => enabled(part) === enabled(suite))) return 0;
      return written.name === name ? 3 : 2;
    }
    return { owner: suite, name, runner: RUNNER, keys, fit, fixture: kind === 'TEST' ? groupName(suite) : suite };
  };
}

/** A plain `TEST` has no fixture, even where the class under test has the name of its suite. */
function groupName(suite: string): string {
  return `TEST_GROUP(${suite})`;
}

function keyOf(suite: string, name: string): string {
  return `${enabled(suite)}.${enabled(name)}`;
}

/** CTest drops this prefix. */
function enabled(name: string): string {
  return name.replace(/^DISABLED_/, '');
}

/** Without what a runner puts in front, such as ament's package, and without parameters. */
function namesOf(row: ReportRow): { suite: string[]; name: string } {
  const written = row.name.replace(/^(?:IGNORE_)?TEST\((\w+), (\w+)\)$/, '$1.$2');
  // CTest has the suite in the name. A parameter after that may hold anything.
  const [, suiteInName, nameAfter] = /([\w/]+)\.(\w+)(?:[/<]|\s+#|$)/.exec(written.slice(0, 1000)) ?? [];
  const hasOwnClass = row.className !== '' && row.className !== row.name && /^\w+(?:[/<]|$)/.test(written);
  if (suiteInName && nameAfter && !hasOwnClass) return { suite: suiteInName.split('/'), name: nameAfter };
  const owner = ownerOf(row);
  const suite = owner.slice(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf(':')) + 1);
  return { suite: suite.split('/'), name: /^\w+(?=[/<]|$)/.exec(written)?.[0] ?? '' };
}
