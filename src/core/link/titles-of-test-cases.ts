// What the title of a test case says of the tests in the files that it holds.
import { afterLastDot } from '../../model/case-id.js';
import type { Test } from '../../model/test.js';
import { keyOf, spellingsOf } from './find-test-cases.js';
import { endsInPath, type HeldPath, lastPartOf } from './test-files.js';

const NAME_OF_A_TEST = /^(\w+(\.|::))*([tT]est(_|[A-Z\d])|(should|it)_)\w/;
const IDENTIFIER = /^\w*(\w(_|\.|::)\w|[a-z][A-Z])[\w.:]*(\(\))?$/;
const SCENARIO = /^scenario( outline)?:\s*/i;
/** Beside the name of a file, these words still mean all of it. */
const OF_A_WHOLE = /^(all|the|of|for|in|tests?|checks?|suite|feature|scenarios|module|file|unit|py)$/;

export class Title {
  /** Each must be the name of a test. Empty if the title may be prose. */
  readonly testNames: string[];
  /** Whether it says no more than the name of one of its files. */
  readonly namesItsFile: boolean;

  constructor(
    readonly text: string,
    id: string,
    paths: readonly HeldPath[],
  ) {
    const stems = paths.map(({ path }) => keyOf(lastPartOf(path).replace(/\.\w+$/, '')));
    const isOfFile = (name: string): boolean =>
      stems.includes(keyOf(name)) || paths.some(({ path }) => endsInPath(path, name));
    const words = text.split(/[\s`"',]+/).map((word) => word.replace(/(\(\))?[.:]?$/, ''));
    const inTitle =
      IDENTIFIER.test(text) || SCENARIO.test(text)
        ? [text.replace(SCENARIO, '')]
        : words.filter((word) => NAME_OF_A_TEST.test(word));
    const inPaths = paths.flatMap(({ testName }) => testName ?? []);
    this.testNames = inPaths.length > 0 ? inPaths : inTitle.filter((name) => name !== id && !isOfFile(name));
    const telling = (key: string): string =>
      key
        .split(' ')
        .filter((word) => !OF_A_WHOLE.test(word))
        .join(' ');
    this.namesItsFile = stems.some((stem) => telling(stem) === telling(keyOf(text)));
  }

  /** The tests that it names, or else those of the class that it names. `lacksOne` says that a named test is not there. */
  pick<Some extends { test: Test }>(all: readonly Some[]): { named: Some[]; lacksOne: boolean } {
    if (this.testNames.length === 0 && this.namesItsFile)
      return { named: all.filter(({ test }) => test.name === this.text), lacksOne: false };
    const byName = (this.testNames.length > 0 ? this.testNames : [this.text]).map(keyOf).map((key) => {
      const ofTests = all.filter(({ test }) => keysOf(test).includes(key));
      return ofTests.length > 0
        ? ofTests
        : all.filter(({ test }) => key !== '' && key === keyOf(afterLastDot(test.owner)));
    });
    return { named: byName.flat(), lacksOne: this.testNames.length > 0 && byName.some(({ length }) => length === 0) };
  }
}

const knownKeys = new WeakMap<Test, string[]>();

/** Each test case of a file asks this of each of its tests. */
function keysOf(test: Test): string[] {
  const keys = knownKeys.get(test) ?? [...spellingsOf(test)].map(keyOf).filter(Boolean);
  knownKeys.set(test, keys);
  return keys;
}
