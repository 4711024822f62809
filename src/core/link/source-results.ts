import { append, groupBy } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import { relativePath } from '../../host/paths.js';
import { addSuite, newRow, type ReportRow } from '../../model/report-row.js';
import { addRun, isNameless, linksKey, targetsOf } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import { type Link, type Run, SHOWN_UNKNOWN_PART } from '../../model/test.js';
import type { Report } from '../../read/reports/report.js';
import { UNKNOWN_PART } from '../../read/sources/lexing/token.js';
import { SourceIndex } from '../../read/sources/match-results.js';
import type { SourceTest } from '../../read/sources/source-test.js';
import type { SourceLinks } from './source-links.js';
import { strongestLinks } from './stated-links.js';

/** The tests of some sources, and the group of reports that must hold their results. Those of the run have none. */
export interface Expectation {
  group?: Settings;
  tests: SourceTest[];
}

/** A result, and the tests in the sources that it fits. */
export interface Match {
  run: Run;
  row: ReportRow;
  tests: SourceTest[];
  group?: Settings;
}

/** Joins the tests in the sources to their results. */
export class SourceResults {
  readonly matches: Match[] = [];
  private readonly shownPaths = new Map<string, string>();
  private readonly indexes: Map<Settings | undefined, SourceIndex>;

  constructor(
    private readonly expectations: readonly Expectation[],
    private readonly links: SourceLinks,
    private readonly workspace: string,
  ) {
    this.indexes = new Map(expectations.map(({ group, tests }) => [group, new SourceIndex(tests, workspace)]));
  }

  /** Gives the runs of a report the links of their sources, once they have those that the report states. */
  addLinksTo({ runs, input }: Report): void {
    const matches = runs.flatMap((run) => this.match(run, run.row, input.settings) ?? []);
    const showsAll = ({ run, tests }: Match): boolean =>
      run.links.every(
        ({ to, via }) => via === 'name' || tests.some((test) => targetsOf(this.links.of(test).links).includes(to)),
      );
    const mayBeComputed = !matches.every(showsAll);
    for (const match of matches) {
      const { run, tests } = match;
      this.addLinks(match);
      if (run.noLink || run.links.some(({ via }) => via !== 'name')) continue;
      if (tests.some((test) => this.links.of(test).computedAt)) run.noLink = lossOfLinks(match);
      else if (!mayBeComputed) run.noLink = 'meant';
    }
  }

  /** A report that was stored with the sources has the links that they had then. Any other gets today's. */
  addLinksToStored(runs: readonly Run[]): void {
    for (const run of runs.filter(
      (one) => one.from === 'stored' && !one.doubt && !one.stored?.sources && !isNameless(one),
    )) {
      const group = this.expectations.find((one) => one.group && one.group.variant?.text === run.variant)?.group;
      const match = this.match(run, rowFor(run), group);
      if (match) this.addLinks(match);
    }
  }

  /** Whether the sources have the test of a run that no report of this run holds. */
  hasTest(run: Run): boolean {
    const row = rowFor(run);
    return [...this.indexes.values()].some((index) => index.find(row, false).length > 0);
  }

  /** Adds a run for each linked test that has no result of its own, and gives those with their groups. */
  addMissingRuns(all: TestSet, linksInName: (name: string) => readonly Link[]): MissingRun[] {
    const byTest = new Map<SourceTest, Match[]>();
    for (const match of this.matches) for (const test of match.tests) append(byTest, test, match);
    const byFile = groupBy(this.matches, ({ tests: [test] }) => test?.place.file);
    const stored = new Map<string, Run[]>();
    for (const run of all.runs()) for (const key of (!run.doubt && run.stored?.sources) || []) append(stored, key, run);
    const ofGroups = new Set(this.expectations.flatMap(({ group, tests }) => (group ? tests : [])));

    return this.expectations.flatMap(({ group, tests }) =>
      tests.flatMap((test) => {
        const matches = (byTest.get(test) ?? []).filter((match) => !group || match.group === group);
        if (matches.some((match) => this.isClear(match)) || (!group && ofGroups.has(test))) return [];
        const isOfGroup = ({ variant }: Run): boolean => !group || variant === group.variant?.text;
        if (stored.size > 0 && stored.get(this.keyOf(test))?.some(isOfGroup)) return [];
        const links = strongestLinks([
          ...this.links.of(test).links,
          ...linksInName(test.name),
          ...this.testCasesFoundBy(byTest.get(test) ?? [], group),
        ]);
        const resultsOfFile = (): ReportRow[] => (byFile.get(test.place.file) ?? []).map(({ row }) => row);
        if (links.length === 0 || (matches.length === 0 && test.isCollected?.(resultsOfFile()) === false)) return [];
        const run = addRun(all.testFor(shownTitle(test.owner), shownTitle(test.name)), {
          from: 'source',
          result: 'skipped',
          doubt: matches.length > 0 ? 'not told apart' : 'not run',
          variant: group?.variant?.text,
          links,
          caseId: '',
          source: this.sourceOf(test),
        });
        return { run, group };
      }),
    );
  }

  /** Stored reports hold these keys, so their form must stay. */
  keyOf({ files, place, owner, name }: SourceTest): string {
    return [this.shownPath(files?.[0] ?? place.file), owner, name].map(shownTitle).join('::');
  }

  /** Tests of one file that have the same links, as in the branches of an `#if`, need not be told apart. */
  isClear({ tests }: Match): boolean {
    const [first, ...others] = tests as [SourceTest, ...SourceTest[]];
    const linksOf = (test: SourceTest): string => linksKey(this.links.of(test).links);
    return others.every((other) => other.place.file === first.place.file && linksOf(other) === linksOf(first));
  }

  /** A test that is missing from one group must still hold back the test case that it finds in others of its type. */
  private testCasesFoundBy(matches: readonly Match[], group: Settings | undefined): Link[] {
    const clear = matches.filter((match) => match.group?.type === group?.type && this.isClear(match));
    return clear.flatMap(({ run }) => run.links.filter(({ via }) => via === 'test case'));
  }

  private match(run: Run, row: ReportRow, group: Settings | undefined): Match | undefined {
    if (row.standsFor) return undefined;
    const isRepeated = run.test.runs.some(
      (other) => other !== run && other.recordedAt === run.recordedAt && other.row?.suite === row.suite,
    );
    const ofGroup = (group && this.indexes.get(group)?.find(row, isRepeated)) ?? [];
    const tests = ofGroup.length > 0 ? ofGroup : (this.indexes.get(undefined)?.find(row, isRepeated) ?? []);
    if (tests.length === 0) return undefined;
    const match = { run, row, tests, group };
    this.matches.push(match);
    return match;
  }

  /** A result that may be that of several tests proves nothing for any of them, and counts against each. */
  private addLinks(match: Match): void {
    const { run, tests } = match;
    const [first] = tests;
    const isClear = this.isClear(match);
    if (first && isClear) run.source = this.sourceOf(first);
    if (isClear || run.result !== 'passed')
      run.links = strongestLinks([...tests.flatMap((test) => this.links.of(test).links), ...run.links]);
  }

  private sourceOf(test: SourceTest): Run['source'] {
    const { file, line } = test.place;
    return { file, line, shown: `${this.shownPath(file)}:${line}`, key: this.keyOf(test) };
  }

  private shownPath(file: string): string {
    const shown = this.shownPaths.get(file) ?? relativePath(this.workspace, file);
    this.shownPaths.set(file, shown);
    return shown;
  }
}

export interface MissingRun {
  run: Run;
  group?: Settings;
}

/** What its report would have said of a run that is known from a stored report or a baseline. */
function rowFor({ test: { owner, name }, stored, result }: Run): ReportRow {
  const suite = addSuite(addSuite(undefined, ''), owner);
  return newRow({ name, className: stored?.hasNoClass ? '' : owner, suite, result });
}

/** A test that did not pass may have ended before it could compute its links. */
function lossOfLinks({ row }: Match): Run['noLink'] {
  if (row.result === 'passed') return undefined;
  return row.reasons.some(({ isError }) => isError) ? 'lost' : 'maybe lost';
}

function shownTitle(title: string): string {
  return title.replaceAll(UNKNOWN_PART, SHOWN_UNKNOWN_PART);
}
