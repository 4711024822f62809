import { ownerOf, type Result, type Suite, type TestCase, type TestRun } from '../results/test-run.js';
import type { InputFile } from './input-files.js';
import type { Naming } from './naming.js';

/** The RST that the user wrote for one run. */
export interface Content {
  header: string;
  byShortName: ReadonlyMap<string, string>;
  warnings: string[];
}

/** A run, and what is needed to turn it into items. */
export interface Source {
  input: InputFile;
  run: TestRun;
  naming: Naming;
  content: Content;
}

/** Reports one test, or with `itemize-suites` one suite. */
export interface ReportItem {
  id: string;
  /** The ID of the test case on which it reports. */
  testId: string;
  name: string;
  className: string;
  result: Result;
  tests: readonly TestCase[];
  isSuite: boolean;
  suite: Suite;
  source: Source;
  /** The item's place in a Robot Framework log. */
  logAnchor?: string;
}

export interface ReportDocument {
  path: string;
  label: string;
  title: string;
  sources: Source[];
  items: ReportItem[];
  /** Inputs that belong in this document and could not be read. */
  missing: InputFile[];
}

/** The item's class, or else its suite. An item that is a suite has neither. */
export function ownerOfItem(item: ReportItem): string {
  return item.isSuite ? '' : ownerOf(item);
}

/** One test of an item that is a suite, as if it were an item. */
export function itemOfOne(item: ReportItem, test: TestCase): ReportItem {
  const { name, className, result, suite } = test;
  return { ...item, name, className, result, suite, tests: [test], isSuite: false };
}
