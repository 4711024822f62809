import path from 'node:path';
import { allOf, groupBy, NONE, unique } from '../../base/collections.js';
import { shortHash } from '../../base/text.js';
import { needsStamp } from '../../config/settings.js';
import { caseIdOf, type Naming } from '../../model/case-id.js';
import {
  ancestry,
  ownerOf,
  type ParsedReport,
  type ReportRow,
  type Result,
  suiteName,
  topSuiteOf,
} from '../../model/report-row.js';
import type { Executed, Origin } from '../../model/run.js';
import type { TestSet } from '../../model/test.js';
import type { Content } from './content/content.js';
import type { InputFile } from './inputs/input-files.js';
import { stampOf } from './stamps.js';

/** One document of an input file, with its tests as runs. */
export interface Report {
  input: InputFile;
  parsed: ParsedReport;
  naming: Naming;
  content: Content;
  runs: Executed[];
}

/** Gives each row of a report its run. */
export function makeRuns(input: InputFile, rows: readonly ReportRow[], naming: Naming, tests: TestSet): Executed[] {
  const { ids, variant, itemizeSuites } = input.settings;
  const recordedAt = { file: input.path, line: 1, name: input.name, naming, group: input.settings };
  const runs = rows.map((row): Executed => {
    const test = tests.testFor(ownerOf(row), row.name);
    const run: Executed = {
      kind: 'executed',
      test,
      result: row.result,
      variant: variant?.text,
      level: naming.statedType,
      links: NONE,
      caseId: itemizeSuites ? '' : caseIdOf(test, naming.testPrefix, ids),
      recordedAt,
      row,
    };
    const fault = faultOf(row);
    const stamp = needsStamp(input.settings) ? stampOf(row, input.settings) : undefined;
    // Most runs have neither, and each key takes memory.
    return fault || stamp ? { ...run, fault, stamp } : run;
  });
  if (itemizeSuites) joinIntoWholeSuites(runs, recordedAt);
  return runs;
}

function faultOf({ result, isSpoiled, standsFor }: ReportRow): Executed['fault'] {
  if (result === 'passed') return isSpoiled ? 'failed suite' : undefined;
  return standsFor === 'broken run' ? 'broken run' : undefined;
}

function joinIntoWholeSuites(all: readonly Executed[], origin: Origin): void {
  for (const [suite, runs] of groupBy(all, ({ row }) => topSuiteOf(row.suite))) {
    const name = suiteName(suite) || sharedClass(runs) || path.posix.parse(origin.name).name;
    const caseId = caseIdOf({ owner: '', name }, origin.naming.testPrefix, origin.group.ids);
    const wholeSuite = { name, suite, result: resultOfSuite(runs), links: NONE };
    for (const run of runs) Object.assign(run, { caseId, wholeSuite });
  }
}

function sharedClass(runs: readonly Executed[]): string | undefined {
  const classes = unique(runs.map(({ row }) => row.className)).filter(Boolean);
  return classes.length === 1 ? classes[0] : undefined;
}

function resultOfSuite(runs: readonly Executed[]): Result {
  if (runs.some(({ result }) => result === 'failed')) return 'failed';
  return runs.every(({ result }) => result === 'skipped') ? 'skipped' : 'passed';
}

export function runsOf(reports: readonly Report[]): Executed[] {
  return allOf(reports, ({ runs }) => runs);
}

/** Reading is not done with a run until all reports are in. */
type Unfinished = Executed & { caseId: string; whereRun?: string };

/** Qualified IDs drop punctuation and letter case. Tests that differ in nothing else get a hash as well. */
export function separateCaseIds(runs: readonly Unfinished[]): void {
  const wholeNameOf = ({ test, wholeSuite }: Executed): string =>
    wholeSuite ? `${suiteName(wholeSuite.suite)}\0${wholeSuite.name}` : `${test.owner}\0${test.name}`;
  for (const sharing of groupsOfSeveral(runs, ({ caseId }) => caseId)) {
    if (new Set(sharing.map(wholeNameOf)).size === 1) continue;
    for (const run of sharing) run.caseId += `-${shortHash(wholeNameOf(run))}`;
  }
}

/** Tells apart the runs that one test has on one target, by their report and suite. */
export function locateRepeats(runs: readonly Unfinished[]): void {
  for (const ofTest of groupsOfSeveral(runs, ({ test }) => test)) {
    for (const run of groupsOfSeveral(ofTest, ({ variant }) => variant).flat())
      run.whereRun = [run.recordedAt.name, ...ancestry(run.row.suite).map(({ name }) => name)].join(' › ');
  }
}

function groupsOfSeveral(runs: readonly Unfinished[], keyOf: (run: Executed) => unknown): Unfinished[][] {
  return [...groupBy(runs, keyOf).values()].filter(({ length }) => length > 1);
}
