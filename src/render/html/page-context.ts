import { relativePath } from '../../files/paths.js';
import type { ReportItem } from '../../items/report-item.js';
import { type Outcome, testsWhere } from '../../outcome/outcome.js';
import type { TestCase } from '../../results/test-run.js';
import { requirementsOfReports } from '../../trace/verified-by-tests.js';
import { anchorOf, type Html, markup } from './html-syntax.js';

/** What the sections of the page share. */
export interface PageContext {
  outcome: Outcome;
  /** A path as the reader knows it. */
  shown: (file: string) => string;
  /** An ID, as a link if it has a row. */
  mention: (id: string) => Html;
  hasRow: (id: string) => boolean;
  /** The address of each failed test of this run. */
  failureAnchors: ReadonlyMap<TestCase, string>;
  /** The requirements that a report of this run verifies. Without docs, those that it names. */
  verifiedBy: (item: ReportItem) => readonly string[];
}

export function pageContext(outcome: Outcome, workspace: string): PageContext {
  const { trace, links } = outcome;
  const withRow = new Set([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map(({ id }) => id));
  const verifying = trace && requirementsOfReports(trace);
  const failed = testsWhere(outcome, ({ result }) => result === 'failed');
  return {
    outcome,
    shown: (file) => relativePath(workspace, file),
    mention: (id) => (withRow.has(id) ? markup`<a href="#${anchorOf(id)}">${id}</a>` : markup`${id}`),
    hasRow: (id) => withRow.has(id),
    failureAnchors: new Map(failed.map(({ test }, index) => [test, `failure-${index + 1}`])),
    verifiedBy: (item) => (verifying ? (verifying.get(item) ?? []) : links.statedBy(item).requirements),
  };
}
