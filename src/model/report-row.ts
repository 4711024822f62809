import { NONE } from '../base/collections.js';

export const RESULTS = ['passed', 'failed', 'skipped'] as const;
export type Result = (typeof RESULTS)[number];

export interface Property {
  name: string;
  value: string;
  /** Set if the value holds a secret, which is blanked here. */
  shown?: string;
}

/** Where a report says that something is in the source. */
export interface SourcePlace {
  file?: string;
  line?: number;
}

/** Why a test failed or was skipped. */
export interface Reason extends SourcePlace {
  kind: 'failure' | 'skip';
  /** Whether the report calls it an error: the test broke, perhaps before its body began. */
  isError?: boolean;
  type?: string;
  message?: string;
  /** For a summary or an annotation, where the tool's message is a placeholder or encoded. */
  clearMessage?: string;
  /** The stack trace or other long text. */
  details: string;
}

export interface Suite extends SourcePlace {
  name: string;
  /** Tells suites of one name apart, such as one assembly built for two targets. */
  instance?: string;
  /** What its tests are written in, if the tool that wrote the report tells. */
  language?: 'c' | 'dotnet' | 'python' | 'robot';
  /** When it ran, as its report writes that, and on which machine. */
  time?: string;
  host?: string;
  parent?: Suite;
  suites: Suite[];
  properties: readonly Property[];
}

/** `broken run`: the run ended early, so tests may be missing. `suite`: any other failure that belongs to no test. */
type SuiteFault = 'suite' | 'broken run';

/** What a report says of one run of a test, such as in a `<testcase>` element. Readers fill it in, and a `Run` holds it. */
export interface ReportRow extends SourcePlace {
  name: string;
  className: string;
  suite: Suite;
  /** Tells apart tests of one name that are known not to be retries. */
  instance?: string;
  result: Result;
  flaky: boolean;
  /** Set for a test that failed, as it was marked to. It counts as skipped. */
  isExpectedFailure?: boolean;
  seconds: number;
  reasons: readonly Reason[];
  properties: readonly Property[];
  /** What a JUnit test says beside its result, by which some tools' quirks are known. */
  written?: { status?: string; result?: string; notes?: Property[]; ranNoTest?: boolean };
  /** When it started, as its report writes that. */
  time?: string;
  /** Robot Framework's. */
  tags?: readonly string[];
  documentation?: string;
  /** Set where this is no test, and stands for a failure of its whole suite. */
  standsFor?: SuiteFault;
  /** For such a failure, the tests that it spoils if not those of its suite. */
  spoils?: 'none' | 'its class' | 'all';
  /** For such a failure, a Python class or module whose tests it spoils. They may lie in other files of its folder. */
  spoilsBeneath?: string;
  /** Set where its process died, and took the properties of the test with it. */
  hasLostProperties?: boolean;
  /** Whether it lies in a suite that failed as a whole, so that a pass proves nothing. */
  isSpoiled?: boolean;
}

/** One XML document. A file holds several if they were appended to it. */
export interface ParsedReport {
  root: Suite;
  /** Whether the root only wraps suites, as `<testsuites>` does, and is not one itself. */
  rootIsWrapper: boolean;
  /** Every test at any depth, in document order. */
  tests: ReportRow[];
  /** The attempts that do not count, with `retries: last`. */
  otherAttempts?: ReportRow[];
  /** Whether it is in a tool's own format, of which users often have a JUnit copy too. */
  isNative?: boolean;
  /** What the report leaves out, and the cure. */
  warning?: string;
  /** Why the tool left files or parts of them out, without failing for it. */
  lostFiles?: string[];
  /** The signs that tests are missing from it. */
  gaps?: ReportGap[];
}

/** A gap that one report shows by itself. */
export interface ReportGap {
  kind: 'missing-input' | 'broken-run';
  isCertain: boolean;
  /** As words to follow the name of the file. */
  finding: string;
  cure: string;
}

export function addSuite(parent: Suite | undefined, name: string, properties: readonly Property[] = NONE): Suite {
  const suite: Suite = { name, parent, suites: [], properties };
  parent?.suites.push(suite);
  return suite;
}

/** The suite and those above it, from the root down. */
export function ancestry(suite: Suite): Suite[] {
  return suite.parent ? [...ancestry(suite.parent), suite] : [suite];
}

/** The suite and those beneath it, in document order. */
export function allSuites(suite: Suite): Suite[] {
  return [suite, ...suite.suites.flatMap(allSuites)];
}

/** The root's child suites, or the root if it has none. */
export function topSuites({ root }: ParsedReport): Suite[] {
  return root.suites.length > 0 ? root.suites : [root];
}

/** The child of the root that holds the suite, or the root itself. */
export function topSuiteOf(suite: Suite): Suite {
  return suite.parent?.parent ? topSuiteOf(suite.parent) : suite;
}

/** The suite's name, or else that of the nearest suite above it that has one. */
export function suiteName(suite: Suite): string {
  return suite.name || (suite.parent ? suiteName(suite.parent) : '');
}

/** What a test belongs to: its class, or else its suite. */
export function ownerOf({ className, suite }: Pick<ReportRow, 'className' | 'suite'>): string {
  return className || suiteName(suite);
}

type Known = Pick<ReportRow, 'name' | 'suite' | 'result'> & Partial<ReportRow>;

export function newRow(known: Known): ReportRow {
  return { className: '', flaky: false, seconds: 0, reasons: NONE, properties: NONE, ...known };
}

/** Stands for a failure that belongs to no test, so that it is counted like any other. */
export function suiteFailure(suite: Suite, reasons: readonly Reason[], standsFor: SuiteFault = 'suite'): ReportRow {
  return newRow({ name: suiteName(suite), suite, result: 'failed', reasons, standsFor });
}

/** A reason that we give, where the report has none. */
export function because(kind: Reason['kind'], message: string): Reason[] {
  return [{ kind, message, details: '' }];
}

export function hadError({ reasons }: ReportRow): boolean {
  return reasons.some(({ isError }) => isError);
}

export function markNotRun(test: ReportRow, why: string): void {
  test.result = 'skipped';
  test.reasons = because('skip', why);
}
