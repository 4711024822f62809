// GoogleTest, and CppUTest and Unity Fixture, which write `TEST(Group, Name)` too.
import { append } from '../../../base/collections.js';
import { ownerOf, type ReportRow } from '../../../model/report-row.js';
import type { Runner } from '../source-test.js';
import type { AddGroup, MacroReader } from './c-family.js';

/** Where the suite's own name stands in what a report calls it, such as `Fast/Stop` or `Adc/0`. */
const SUITE_IN_REPORT = new Map<string, (parts: string[]) => (string | undefined)[]>([
  ['TEST', (parts) => (parts.length === 1 ? parts : [])],
  ['TEST_F', (parts) => (parts.length === 1 ? parts : [])],
  ['TEST_P', (parts) => (parts.length <= 2 ? parts.slice(-1) : [])],
  ['TYPED_TEST', (parts) => (parts.length <= 2 ? parts.slice(0, 1) : [])],
  ['TYPED_TEST_P', (parts) => [parts[1] ?? parts[0], parts.length === 2 ? parts[0] : undefined]],
]);
const MAX_READINGS = 20;
const OTHER_NAMES = /^(GTEST_|IGNORE_)/;

const RUNNER: Runner = {
  keysOf: (row) => readingsOf(row).flatMap(({ suite, name }) => suite.map((part) => keyOf(part, name))),
};

export function readGoogleTest(addGroup: AddGroup): MacroReader {
  const keysOfTyped = new Map<string, { name: string; keys: string[] }[]>();
  return (macro) => {
    const [suite = '', name = ''] = macro.words;
    if (/^TEST_GROUP(_BASE)?$/.test(macro.name)) addGroup(macro, groupName(suite));
    // CTest calls such a test by its instantiation, and leaves out its suite.
    if (macro.name.startsWith('INSTANTIATE_TYPED_TEST_'))
      for (const test of keysOfTyped.get(name) ?? []) test.keys.push(keyOf(suite, test.name));

    const kind = macro.name.replace(OTHER_NAMES, '');
    const suiteIn = SUITE_IN_REPORT.get(kind);
    if (!suiteIn || !suite || !name || !macro.hasBlock) return undefined;
    const keys = [keyOf(suite, name)];
    if (kind === 'TYPED_TEST_P') append(keysOfTyped, suite, { name, keys });

    function fit(row: ReportRow, key: string): number {
      const readings = readingsOf(row);
      if (key !== keys[0]) return Number(row.name.includes('<') && readings.some((one) => one.suite.length === 1));
      const isOwn = (one: Reading): boolean =>
        enabled(one.name) === enabled(name) &&
        suiteIn?.(one.suite).some((part = '') => enabled(part) === enabled(suite)) === true;
      const index = readings.findIndex(isOwn);
      return index < 0 ? 0 : 2 * (MAX_READINGS - index) + Number(readings[index]?.name === name);
    }
    return { owner: suite, name, runner: RUNNER, keys, fit, fixture: kind === 'TEST' ? groupName(suite) : suite };
  };
}

/** A plain `TEST` has no fixture, even if a class in the sources happens to have the name of its suite. */
function groupName(suite: string): string {
  return `TEST_GROUP(${suite})`;
}

function keyOf(suite: string, name: string): string {
  return `${enabled(suite)}.${enabled(name)}`;
}

/** CTest drops the first of these. The second is GoogleTest's idiom for a macro that may disable a test. */
function enabled(name: string): string {
  return name.replace(/^(DISABLED|MAYBE)_/, '');
}

/** The suite's name is cut at each `/`. */
interface Reading {
  suite: string[];
  name: string;
}

/** What a result's names may mean, the likeliest first. A runner may put something in front, such as ament's package. */
function readingsOf(row: ReportRow): Reading[] {
  const written = row.name.replace(/^(?:IGNORE_)?TEST\((\w+), (\w+)\)$/, '$1.$2');
  const ownName = /^\w+(?=[/<]|$)/.exec(written)?.[0];
  const owner = ownerOf(row);
  if (ownName && row.className !== row.name)
    return [
      { suite: owner.slice(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf(':')) + 1).split('/'), name: ownName },
    ];

  // CTest has the suite in the name, with any prefix and suffix that the build gives it.
  const parts = written.replace(/(<|\s+#)[^]*/, '').split('.', MAX_READINGS / 2);
  const readings = parts.slice(1).map((part, index) => ({
    suite: (parts[index] ?? '').split(/[^\w/]/).at(-1) ?? '',
    name: /^\w*/.exec(part)?.[0] ?? '',
  }));
  const withoutPrefix = readings.map(({ suite, name }) => ({ suite: suite.replace(/^[a-z\d_]*_(?=[A-Z])/, ''), name }));
  return [...readings.reverse(), ...withoutPrefix].map(({ suite, name }) => ({ suite: suite.split('/'), name }));
}
