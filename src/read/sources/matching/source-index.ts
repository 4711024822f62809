// Finds the tests in the sources that a result may be that of. A line number never counts, since lines move.
import { allOf, append, groupBy, lazily, memoized, NONE } from '../../../base/collections.js';
import type { ReportRow } from '../../../model/report-row.js';
import type { SourceTest } from '../source-test.js';
import { bestFit, compareFits, type Fit } from './fit.js';
import type { Naming } from './naming.js';
import { fileStatedFor, fitOfFile, type Reading, readingsOf } from './readings.js';
import { type Pattern, patternOf, Words } from './words.js';

/** Up to so many namesakes are all compared with a result. */
const FEW = 8;
/** A pass verifies none of so many namesakes, unless its class or file picks one out. */
const TOO_MANY = 200;
/** How many folders, with the file, tell namesakes apart. */
const NAMES_OF_A_HOME = 4;

/** The tests that have the same words in their names. */
interface Namesakes {
  /** How many words those are. */
  length: number;
  tests: SourceTest[];
  /** By the clues in the blocks around them, and by those in their homes. */
  byScope: () => ByClue;
  byHome: () => ByClue;
}

type ByClue = ReadonlyMap<string, SourceTest[]>;

export class SourceIndex {
  private readonly patternOf = memoized(patternOf);
  private readonly wordsOf = memoized((text: string) => new Words(text));
  private readonly ofNamings: NameIndex[];

  constructor(
    tests: readonly SourceTest[],
    private readonly workspace: string,
  ) {
    const live = tests.filter(({ isSwitchedOff }) => !isSwitchedOff);
    const byNaming = groupBy(live, ({ naming }) => naming);
    this.ofNamings = [...byNaming].map(([naming, some]) => new NameIndex(naming, some, this.patternOf));
  }

  /**
   * The best fits, which are equally good. The closest title wins, unless the report repeats that name: the results may
   * then be of different tests.
   */
  find(row: ReportRow, isRepeated: boolean): Fit[] {
    const stated = fileStatedFor(row);
    const { wordsOf } = this;
    const fits: Fit[] = [];
    for (const index of this.ofNamings) {
      const readings = (index.naming.rearranged?.(row) ?? [row]).flatMap((names) => readingsOf(row, names, wordsOf));
      const compare = (test: SourceTest): Fit | undefined =>
        bestFit({ test, readings, ofFile: this.fitOfFiles(stated, test), patternOf: this.patternOf });
      fits.push(...index.fitsOf(readings, () => wordsOf(stated ?? ''), compare));
    }
    if (fits.length < 2) return fits;

    const best = fits.reduce((one, other) => (compareFits(other, one) > 0 ? other : one));
    const mayBeRepeated = ({ test, closeness, ofFile }: Fit): boolean =>
      test.naming.hasTitles === true &&
      test.shape === best.test.shape &&
      closeness === 'exact' &&
      ofFile === best.ofFile;
    return fits.filter(
      (fit) => compareFits(fit, best) === 0 || (isRepeated && mayBeRepeated(best) && mayBeRepeated(fit)),
    );
  }

  private fitOfFiles(stated: string | undefined, { files, place }: SourceTest): number | undefined {
    if (stated === undefined) return undefined;
    return Math.max(...(files ?? [place.file]).map((file) => fitOfFile(stated, file, this.workspace)));
  }
}

/** The tests of one framework, by the longest run of words in their own names. */
class NameIndex {
  private readonly byWords = new Map<string, Namesakes>();
  /** The lengths of the runs that start with a word. */
  private readonly lengths = new Map<string, Set<number>>();
  private readonly cluesOf = memoized((name: string) => this.patternOf(name).flatMap(cluesIn));

  constructor(
    readonly naming: Naming,
    tests: readonly SourceTest[],
    private readonly patternOf: (name: string) => Pattern,
  ) {
    const namesakesFor = memoized((name: string) => this.namesakesFor(name));
    for (const test of tests)
      for (const path of test.paths) {
        const namesakes = namesakesFor(path.at(-1) ?? '');
        if (namesakes.tests.at(-1) !== test) namesakes.tests.push(test);
      }
  }

  /** Of many namesakes, it compares those first that share the rarest words with the result, until one surely fits. */
  fitsOf(readings: readonly Reading[], file: () => Words, compare: (test: SourceTest) => Fit | undefined): Fit[] {
    const fits: Fit[] = [];
    const compared = new Set<SourceTest>();
    function compareAll(tests: readonly SourceTest[]): void {
      for (const test of tests) {
        const fit = compared.has(test) ? undefined : compare(test);
        compared.add(test);
        if (fit) fits.push(fit);
      }
    }

    const isPass = readings[0]?.row.result === 'passed';
    for (const { tests, byScope, byHome } of this.namesakesIn(readings)) {
      if (tests.length <= FEW) {
        compareAll(tests);
        continue;
      }
      const hasLongerName = fits.some(({ closeness }) => closeness === 'exact');
      const isSettled = (): boolean => hasLongerName || fits.some(isSure);
      const most = isPass ? TOO_MANY : Infinity;
      const clues = [...readings.flatMap(({ owner, name }) => [owner, name]), file()].flatMap(({ list }) =>
        cluesIn(list),
      );
      for (const byClue of [byScope, byHome]) {
        const [rarest = tests, ...others] = sharingAClue(byClue(), clues);
        if (rarest.length < tests.length && rarest.length <= (hasLongerName ? TOO_MANY : most)) compareAll(rarest);
        for (const some of others) if (some.length <= FEW || (some.length <= most && !isSettled())) compareAll(some);
        if (fits.some(isSure)) break;
      }
      if (tests.length <= most && !isSettled()) compareAll(tests);
    }
    return fits;
  }

  /** Those with the longest names come first, and those whose names have no word of their own come last. */
  private namesakesIn(readings: readonly Reading[]): Namesakes[] {
    const found = new Set<Namesakes>();
    for (const { name } of readings)
      for (const [start, word] of name.list.entries())
        for (const length of this.lengths.get(word) ?? NONE) {
          const namesakes = this.byWords.get(name.list.slice(start, start + length).join(' '));
          if (namesakes) found.add(namesakes);
        }
    const wordless = this.byWords.get('');
    if (wordless) found.add(wordless);
    return [...found].sort((left, right) => right.length - left.length);
  }

  private namesakesFor(name: string): Namesakes {
    const run = this.patternOf(name).reduce((longest, other) => (other.length > longest.length ? other : longest));
    const key = run.join(' ');
    const known = this.byWords.get(key);
    if (known) return known;

    const [first = ''] = run;
    this.lengths.set(first, (this.lengths.get(first) ?? new Set<number>()).add(run.length));
    const tests: SourceTest[] = [];
    const byScope = lazily(() => this.byClue(tests, ({ paths }) => allOf(paths, (path) => path.slice(0, -1))));
    const byHome = lazily(() =>
      this.byClue(tests, ({ homes }) => allOf(homes, (home) => home.slice(-NAMES_OF_A_HOME))),
    );
    const namesakes = { length: run.length, tests, byScope, byHome };
    this.byWords.set(key, namesakes);
    return namesakes;
  }

  private byClue(tests: readonly SourceTest[], namesOf: (test: SourceTest) => string[]): ByClue {
    const byClue = new Map<string, SourceTest[]>();
    for (const test of tests)
      for (const clue of allOf(namesOf(test), this.cluesOf))
        if (byClue.get(clue)?.at(-1) !== test) append(byClue, clue, test);
    return byClue;
  }
}

function isSure({ closeness, isConfirmed }: Fit): boolean {
  return closeness === 'exact' && isConfirmed;
}

/** The namesakes that share each of some clues, the fewest first. */
function sharingAClue(byClue: ByClue, clues: readonly string[]): SourceTest[][] {
  const sharing = clues.map((clue) => byClue.get(clue)).filter((some) => some !== undefined);
  return sharing.sort((left, right) => left.length - right.length);
}

/** Each word, and each two that follow each other. The `2` of `adc_2` alone may stand in any folder's name. */
function cluesIn(words: readonly string[]): string[] {
  return [...words, ...words.slice(1).map((word, index) => `${words[index]} ${word}`)];
}
