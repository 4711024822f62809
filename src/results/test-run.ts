export const RESULTS = ['passed', 'failed', 'skipped'] as const;
export type Result = (typeof RESULTS)[number];

export interface Property {
  name: string;
  value: string;
}

/** Where a report says that something is in the source. */
export interface SourcePlace {
  file?: string;
  line?: number;
}

/** Why a test failed or was skipped. */
export interface Reason extends SourcePlace {
  kind: 'failure' | 'skip';
  type?: string;
  message?: string;
  /** The stack trace or other long text. */
  details: string;
}

export interface Suite extends SourcePlace {
  name: string;
  /** Tells suites of one name apart, such as one assembly built for two targets. */
  origin?: string;
  parent?: Suite;
  suites: Suite[];
  properties: readonly Property[];
}

export interface TestCase extends SourcePlace {
  name: string;
  className: string;
  suite: Suite;
  /** Tells apart tests of one name that are known not to be retries. */
  origin?: string;
  result: Result;
  flaky: boolean;
  seconds: number;
  reasons: readonly Reason[];
  properties: readonly Property[];
}

/** One XML document. A file holds several if they were appended to it. */
export interface TestRun {
  root: Suite;
  /** Whether the root only wraps suites, as `<testsuites>` does, and is not one itself. */
  rootIsWrapper: boolean;
  /** Every test at any depth, in document order. */
  tests: TestCase[];
}

/** Shared by the many tests that have no reasons or properties. */
export const NONE: readonly never[] = [];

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
export function topSuites({ root }: TestRun): Suite[] {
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
export function ownerOf({ className, suite }: Pick<TestCase, 'className' | 'suite'>): string {
  return className || suiteName(suite);
}

/** Stands for a failure that belongs to no test, so that it is counted like any other. */
export function suiteFailure(suite: Suite, reasons: Reason[], name = suiteName(suite)): TestCase {
  return { name, className: '', suite, result: 'failed', flaky: false, seconds: 0, reasons, properties: NONE };
}
