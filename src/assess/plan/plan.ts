import { NONE, uniqueBy } from '../../base/collections.js';
import type { KnownItems } from '../../core/link/known-items.js';
import { shortStem } from '../../model/case-id.js';
import { ownLinks, targetsOf } from '../../model/link.js';
import type { Missing } from '../../model/run.js';
import type { Declaration } from '../../read/docs/dialect.js';
import type { Snippet } from '../../read/reports/content/content.js';
import type { InputFile } from '../../read/reports/inputs/input-files.js';
import type { Report } from '../../read/reports/report.js';
import type { PageOrigin, StoredGap } from '../../read/stored/page-notes.js';
import type { ReportItem } from './report-item.js';

/** What the RST must know of the docs that it will be built with. */
export interface DocsAround {
  known: KnownItems;
  /** The items that the docs define. */
  declared: ReadonlyMap<string, Declaration>;
  /** How the docs want the IDs of result needs to start. */
  resultPrefix?: string;
}

/** The RST of a run, before any text is made. A run that writes none has a plan too, since the docs may refer to it. */
export interface RstPlan {
  /** The file or folder of the documents. */
  output: string;
  documents: ReportDocument[];
  /** The documents that get no new text, because none of their inputs could be read, each with those inputs. */
  unwritten: { path: string; missing: InputFile[] }[];
  /** The pages of an earlier run that get a warning, because this one has no results for them. */
  leftBehind: string[];
  /** The pages of an earlier run whose reports are gone, although others are there. */
  withoutReport: string[];
  /** The report IDs that several items would have had. */
  sharedIds: string[];
  docs?: DocsAround;
}

export interface ReportDocument {
  path: string;
  label: string;
  title: string;
  reports: Report[];
  items: ReportItem[];
  /** The test cases that it defines because the docs do not. */
  definitions: TestDefinition[];
  /** Inputs that belong in this document and could not be read. */
  missing: InputFile[];
  /** Linked tests of the sources that have no result. */
  notRun: Missing[];
  gaps: StoredGap[];
  origin?: PageOrigin;
}

/** A test case item that `define-tests` writes. */
export interface TestDefinition {
  id: string;
  caption: string;
  verifies: string[];
}

export function reportsIn({ documents }: RstPlan): Report[] {
  return documents.flatMap(({ reports }) => reports);
}

export function reportItemsIn({ documents }: RstPlan): ReportItem[] {
  return documents.flatMap(({ items }) => items);
}

/** The test cases of the docs that an item's test names beside its own. */
export function furtherTestCases({ run }: ReportItem, docs?: DocsAround): readonly string[] {
  if (!docs || run.links.length === 0 || run.wholeSuite) return NONE;
  const named = targetsOf(ownLinks(run).filter(({ weakness }) => !weakness));
  return named.filter((id) => id !== run.caseId && docs.known.isHandwrittenTestCase(id));
}

/** The RST that the user wrote for the documents, once for each place that it goes. */
export function snippetsIn({ documents }: RstPlan): Snippet[] {
  return documents.flatMap(({ reports, items }) => {
    const headers = reports.flatMap(({ content }) => content.headers);
    const hasContent = reports.some(({ content }) => content.byShortName.size > 0);
    const ofItems = hasContent ? items.flatMap((item) => contentOf(item) ?? []) : [];
    return [...uniqueBy(headers, ({ text }) => text), ...ofItems];
  });
}

export function contentOf(item: ReportItem): Snippet | undefined {
  const { byShortName } = item.report.content;
  return byShortName.size > 0 ? byShortName.get(shortStem(item.name)) : undefined;
}
