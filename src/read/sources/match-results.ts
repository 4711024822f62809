import { append, unique } from '../../base/collections.js';
import { fitsPattern } from '../../base/text.js';
import { isInside, relativePath, segmentsOf, sharedEnd } from '../../host/paths.js';
import { languageOf } from '../../model/language.js';
import type { ReportRow } from '../../model/report-row.js';
import { UNKNOWN_PART } from './lexing/code.js';
import type { Runner, SourceTest } from './source-test.js';

/** A key with unknown parts, cut at those. */
interface Pattern {
  pieces: string[];
  test: SourceTest;
}

/** Finds the tests in the sources that a result may be that of. A line number never counts, since lines move. */
export class SourceIndex {
  private readonly byRunner = new Map<Runner, { exact: Map<string, SourceTest[]>; patterns: Pattern[] }>();

  constructor(
    tests: readonly SourceTest[],
    private readonly workspace: string,
  ) {
    for (const test of tests.filter(({ isSwitchedOff }) => !isSwitchedOff)) {
      const index = this.byRunner.get(test.runner) ?? { exact: new Map<string, SourceTest[]>(), patterns: [] };
      this.byRunner.set(test.runner, index);
      for (const key of test.keys) {
        if (key.includes(UNKNOWN_PART)) index.patterns.push({ pieces: key.split(UNKNOWN_PART), test });
        else append(index.exact, key, test);
      }
    }
  }

  /**
   * Several tests mean that they fit equally. The closest title wins, unless the report repeats that name: the results
   * may then be of different tests.
   */
  find(row: ReportRow, isRepeated: boolean): SourceTest[] {
    const stated = fileStatedFor(row);
    const found = [...this.byRunner].map(([runner, { exact, patterns }]) => {
      const keys = runner.keysOf(row);
      const byName = keys.flatMap((key) => (exact.get(key) ?? []).map((test) => ({ test, key })));
      const byPattern = (): Candidate[] =>
        keys.flatMap((key) =>
          patterns.filter(({ pieces }) => fitsPattern(key, pieces)).map(({ test }) => ({ test, key })),
        );
      if (isRepeated && runner.hasTitles) {
        const tests = this.bestOf([...byName, ...byPattern()], row, stated, 1);
        return { isExact: tests.length > 0, tests };
      }
      const best = this.bestOf(byName, row, stated);
      return { isExact: best.length > 0, tests: best.length > 0 ? best : this.bestOf(byPattern(), row, stated) };
    });
    const hasExact = found.some(({ isExact }) => isExact);
    return found.flatMap(({ isExact, tests }) => (isExact === hasExact ? tests : []));
  }

  private bestOf(
    candidates: readonly Candidate[],
    row: ReportRow,
    stated: string | undefined,
    mostOfNames = Infinity,
  ): SourceTest[] {
    let [best, tests] = [1, [] as SourceTest[]];
    for (const { test, key } of candidates) {
      const files = test.files ?? [test.place.file];
      const ofFile = stated ? Math.max(...files.map((file) => this.fitOfFile(stated, file))) : 1;
      const ofNames = ofFile > 0 ? Math.min(test.fit(row, key), mostOfNames) : 0;
      const fit = ofNames > 0 ? ofFile * 1e6 + ofNames : 0;
      if (fit > best) [best, tests] = [fit, []];
      if (fit === best) tests.push(test);
    }
    return unique(tests);
  }

  /** The report may come from another machine, and its paths may start at another folder. Letter case does not count. */
  private fitOfFile(stated: string, file: string): number {
    const [written, own] = [stated, file].map((one) => segmentsOf(one.toLowerCase())) as [string[], string[]];
    const shared = sharedEnd(written, own);
    if (shared === 0) return 0;
    const isWhole = shared >= Math.min(written.length, segmentsOf(relativePath(this.workspace, file)).length);
    const isOfAnotherMachine = /^([\\/]|[a-z]:)/i.test(stated) && !isInside(this.workspace, stated);
    return isWhole || (isOfAnotherMachine && shared > 1) ? shared : 0;
  }
}

interface Candidate {
  test: SourceTest;
  key: string;
}

/** Vitest and doctest have the file as the class. A dotted class such as `tests.go` is none. */
function fileStatedFor({ file, suite, className, name }: ReportRow): string | undefined {
  const ofClass =
    className !== name && /[\\/]|\.(test|spec)\.|^[\w-]+\.c(c|pp|xx)?$/.test(className) && !className.includes(' ')
      ? className
      : undefined;
  return [file, suite.file, ofClass].find((one) => one && languageOf(one));
}
