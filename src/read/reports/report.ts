import path from 'node:path';
import { allOf, groupBy, NONE, unique } from '../../base/collections.js';
import { needsStamp } from '../../config/settings.js';
import {
  ownerOf,
  type ParsedReport,
  type ReportRow,
  type Result,
  suiteName,
  topSuiteOf,
} from '../../model/report-row.js';
import type { TestSet } from '../../model/test-set.js';
import type { ReportedRun, Run, WholeSuite } from '../../model/test.js';
import type { Content } from './content/content.js';
import type { InputFile } from './inputs/input-files.js';
import { caseIdOf, type Naming } from './naming.js';
import { stampOf } from './stamps.js';

/** One document of an input file, with its tests as runs. */
export interface Report {
  input: InputFile;
  parsed: ParsedReport;
  naming: Naming;
  content: Content;
  runs: ReportedRun[];
}

/** Gives each row of a report its run, and adds that to its test. */
export function makeRuns(input: InputFile, parsed: ParsedReport, naming: Naming, tests: TestSet): ReportedRun[] {
  const { ids, variant, itemizeSuites } = input.settings;
  const recordedAt = { file: input.path, line: 1 };
  const runs = parsed.tests.map((row): ReportedRun => {
    const test = tests.testFor(ownerOf(row), row.name);
    const run: ReportedRun = {
      test,
      from: 'report',
      result: row.result,
      variant: variant?.text,
      level: naming.statedType,
      links: NONE,
      caseId: itemizeSuites ? '' : caseIdOf(test, naming, ids),
      recordedAt,
      row,
    };
    const fault = faultOf(row);
    if (fault) run.fault = fault;
    if (needsStamp(input.settings)) run.stamp = stampOf(row, input.settings);
    // The first push would reserve room for many runs, and most tests have one.
    if (test.runs.length === 0) test.runs = [run];
    else test.runs.push(run);
    return run;
  });
  if (itemizeSuites) joinSuites(runs, input, naming);
  return runs;
}

function faultOf({ result, isSpoiled, standsFor }: ReportRow): Run['fault'] {
  if (result === 'passed') return isSpoiled ? 'failed suite' : undefined;
  return standsFor === 'broken run' ? 'broken run' : undefined;
}

function joinSuites(all: readonly ReportedRun[], input: InputFile, naming: Naming): void {
  for (const [suite, runs] of groupBy(all, ({ row }) => topSuiteOf(row.suite))) {
    const name = suiteName(suite) || sharedClass(runs) || path.posix.parse(input.name).name;
    const wholeSuite: WholeSuite = { name, suite, runs, result: resultOfSuite(runs), links: NONE };
    const caseId = caseIdOf({ owner: '', name }, naming, input.settings.ids);
    for (const run of runs) Object.assign(run, { wholeSuite, caseId });
  }
}

function sharedClass(runs: readonly ReportedRun[]): string | undefined {
  const classes = unique(runs.map(({ row }) => row.className)).filter(Boolean);
  return classes.length === 1 ? classes[0] : undefined;
}

function resultOfSuite(runs: readonly Run[]): Result {
  if (runs.some(({ result }) => result === 'failed')) return 'failed';
  return runs.every(({ result }) => result === 'skipped') ? 'skipped' : 'passed';
}

export function runsOf(reports: readonly Report[]): ReportedRun[] {
  return allOf(reports, ({ runs }) => runs);
}
