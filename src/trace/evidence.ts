import { declarationIn, type Docs } from '../dialects/docs.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { recordsOf, type ResultRecord } from '../items/records.js';
import type { ReportDocument, ReportItem } from '../items/report-item.js';
import type { TestLinks } from '../items/test-links.js';
import { RESULTS, type Result } from '../results/test-run.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';

export interface Evidence extends ResultRecord {
  /** Absent for a stored report. */
  item?: ReportItem;
}

/** Taken from the results and not from the RST, so that nothing Sphinx would drop or hide can lose a failure. */
export function evidenceOfRun(documents: readonly ReportDocument[], links: TestLinks): Evidence[] {
  return documents.flatMap(({ items }) =>
    items.flatMap((item) => recordsOf(item, links).map((record) => ({ ...record, item }))),
  );
}

/** What the reports in a document say, in either format. An item that Sphinx drops can only count against a test. */
export function evidenceIn({ entries, records }: SphinxDocument, docs: Docs): Evidence[] {
  const fromItems = entries.flatMap((entry) => {
    const reported = declarationIn(docs, entry)?.reported;
    const results = reported ? RESULTS.filter((result) => !entry.isRejected || result !== 'passed') : [];
    return results.flatMap((result) => evidenceFor(entry.id, result, reported?.[result] ?? []));
  });
  return [...fromItems, ...records];
}

/** What the reports say once all is linked, which adds results that were moved, or are stated by the test case. */
export function evidenceOfLinks(model: ItemModel, counts: (report: TraceableItem) => boolean): Evidence[] {
  const reports = model.collection.allItems().filter(counts);
  return RESULTS.flatMap((result) =>
    reports.flatMap((report) => evidenceFor(report.id, result, model.reportedBy(report, result))),
  );
}

function evidenceFor(reportId: string, result: Result, testIds: string[]): Evidence[] {
  return testIds.map((testId) => ({ reportId, testId, result, requirements: [] }));
}
