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
  type Suite,
  suiteName,
  topSuiteOf,
} from '../../model/report-row.js';
import type { Executed, Origin, Run } from '../../model/run.js';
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
    const [fault, stamp] = [faultOf(row), needsStamp(input.settings) ? stampOf(row, input.settings) : undefined];
    // Most runs have neither, and each key takes memory.
    return fault || stamp ? { ...run, fault, stamp } : run;
  });
  return itemizeSuites ? inWholeSuites(runs, recordedAt) : runs;
}

function faultOf({ result, isSpoiled, standsFor }: ReportRow): Executed['fault'] {
  if (result === 'passed') return isSpoiled ? 'failed suite' : undefined;
  return standsFor === 'broken run' ? 'broken run' : undefined;
}

function inWholeSuites(all: readonly Executed[], origin: Origin): Executed[] {
  const suiteOf = ({ row }: Executed): Suite => topSuiteOf(row.suite);
  const shared = new Map<Suite, Pick<Executed, 'wholeSuite' | 'caseId'>>();
  for (const [suite, runs] of groupBy(all, suiteOf)) {
    const name = suiteName(suite) || sharedClass(runs) || path.posix.parse(origin.name).name;
    const caseId = caseIdOf({ owner: '', name }, origin.naming.testPrefix, origin.group.ids);
    shared.set(suite, { caseId, wholeSuite: { name, suite, result: resultOfSuite(runs), links: NONE } });
  }
  return all.map((run) => ({ ...run, ...shared.get(suiteOf(run)) }));
}

function sharedClass(runs: readonly Executed[]): string | undefined {
  const classes = unique(runs.map(({ row }) => row.className)).filter(Boolean);
  return classes.length === 1 ? classes[0] : undefined;
}

function resultOfSuite(runs: readonly Run[]): Result {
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
  for (const sharing of groupBy(runs, ({ caseId }) => caseId).values()) {
    if (sharing.length === 1 || new Set(sharing.map(wholeNameOf)).size === 1) continue;
    for (const run of sharing) run.caseId += `-${shortHash(wholeNameOf(run))}`;
  }
}

/** Tells apart the runs that one test has on one target, by their report and suite. */
export function locateRepeats(runs: readonly Unfinished[]): void {
  const byTest = [...groupBy(runs, ({ test }) => test).values()].filter(({ length }) => length > 1);
  const onTargets = byTest.flatMap((ofTest) => [...groupBy(ofTest, ({ variant }) => variant).values()]);
  for (const run of onTargets.filter(({ length }) => length > 1).flat())
    run.whereRun = [run.recordedAt.name, ...ancestry(run.row.suite).map(({ name }) => name)].join(' › ');
}
