import { failedRuns, type Outcome } from '../../assessment/assessment.js';
import { relativePath } from '../../files/paths.js';
import { requirementFinder } from '../../judge/trace.js';
import { targetsOf } from '../../model/runs.js';
import type { Run } from '../../model/test.js';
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
  failureAnchors: ReadonlyMap<Run, string>;
  /** The requirements that a run verifies. Without docs, those that it names. */
  verifiedBy: (run: Run) => readonly string[];
}

export function pageContext(outcome: Outcome, workspace: string): PageContext {
  const { trace } = outcome;
  const withRow = new Set([...(trace?.requirements ?? []), ...(trace?.withdrawn ?? [])].map(({ id }) => id));
  return {
    outcome,
    shown: (file) => relativePath(workspace, file),
    mention: (id) => (withRow.has(id) ? markup`<a href="#${anchorOf(id)}">${id}</a>` : markup`${id}`),
    hasRow: (id) => withRow.has(id),
    failureAnchors: new Map(failedRuns(outcome).map((run, index) => [run, `failure-${index + 1}`])),
    verifiedBy: trace ? requirementFinder(trace) : ({ links }) => targetsOf(links),
  };
}
