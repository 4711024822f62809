// GoogleTest, and CppUTest and Unity Fixture, which write `TEST(Group, Name)` too.
import { append } from '../../../base/collections.js';
import { UNKNOWN_PART } from '../lexing/code.js';
import type { Naming } from '../matching/naming.js';
import type { AddGroup, CTest, MacroReader } from './c-macro.js';

const TEST = /^(?:GTEST_|IGNORE_)?(TEST(?:_[FP])?|TYPED_TEST(?:_P)?)$/;
const AS_UNITY_PRINTS_IT = /^(?:IGNORE_)?TEST\((\w+), (\w+)\)$/;

export const GOOGLETEST: Naming = {
  classShows: 'scope',
  parameters: /^\s*[/<#]/,
  mayBeWrapped: true,
  rearranged(row) {
    const [, className, name] = AS_UNITY_PRINTS_IT.exec(row.name) ?? [];
    if (className && name) return [{ className, name }];
    if (!row.name.includes('DISABLED_') && !row.className.includes('DISABLED_')) return undefined;
    return [row, { className: enabled(row.className), name: enabled(row.name) }];
  },
};

/** It reads all files, since a typed suite may be instantiated in another than its own. */
export function googleTestReader(): { read: (addGroup: AddGroup) => MacroReader; finish: () => void } {
  const typed: CTest[] = [];
  const instantiations = new Map<string, string[]>();

  const read =
    (addGroup: AddGroup): MacroReader =>
    (macro) => {
      const [suite = '', name = ''] = macro.words;
      if (/^TEST_GROUP(_BASE)?$/.test(macro.name)) addGroup(macro, [suite], groupName(suite));
      if (macro.name.startsWith('INSTANTIATE_TYPED_TEST_')) append(instantiations, name, suite);
      const kind = TEST.exec(macro.name)?.[1];
      if (!kind || !suite || !name || !macro.hasBody) return undefined;

      const paths = [[suite, name]];
      if (enabled(suite) !== suite || enabled(name) !== name) paths.push([enabled(suite), enabled(name)]);
      if (kind.startsWith('TYPED')) paths.push([`${enabled(suite)}/${UNKNOWN_PART}`, enabled(name)]);
      const fixture = kind === 'TEST' ? groupName(suite) : suite;
      const test = { owner: suite, name, naming: GOOGLETEST, paths, hasParameters: /^TYPED|_P$/.test(kind), fixture };
      if (kind === 'TYPED_TEST_P') typed.push(test);
      return test;
    };

  /** CTest calls such a test by its instantiation, and leaves out its suite. */
  function finish(): void {
    for (const { owner, name, paths } of typed)
      for (const prefix of instantiations.get(owner) ?? []) paths.push([prefix, enabled(name)]);
  }
  return { read, finish };
}

/** A plain `TEST` has no fixture, even if a class in the sources happens to have the name of its suite. */
function groupName(suite: string): string {
  return `TEST_GROUP(${suite})`;
}

/** CTest drops the first of these. The second is GoogleTest's idiom for a macro that may disable a test. */
function enabled(name: string): string {
  return name.replace(/\b(DISABLED|MAYBE)_/g, '');
}
