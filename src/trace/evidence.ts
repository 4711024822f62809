import { isMlxItem } from '../dialects/mlx/mlx-items.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { recordsOf, RESULT_OF_RELATION, type ResultRecord } from '../items/records.js';
import type { ReportDocument, ReportItem } from '../items/report-item.js';
import type { TestLinks } from '../items/test-links.js';
import { wordsOf, type Entry, type SphinxDocument } from '../sphinx/sphinx-document.js';

const RESULTS = [...RESULT_OF_RELATION];

export interface Evidence extends ResultRecord {
  /** Absent for a stored report. */
  item?: ReportItem;
}

export function isReport(entry: Entry): boolean {
  return isMlxItem(entry) && RESULTS.some(([relation]) => entry.options.has(relation));
}

/** Taken from the results and not from the RST, so that nothing Sphinx would drop or hide can lose a failure. */
export function evidenceOfRun(documents: readonly ReportDocument[], links: TestLinks): Evidence[] {
  return documents.flatMap(({ items }) =>
    items.flatMap((item) => recordsOf(item, links).map((record) => ({ ...record, item }))),
  );
}

/** What the reports in a document say, in either format. An item that Sphinx drops can only count against a test. */
export function evidenceIn({ entries, records }: SphinxDocument): Evidence[] {
  const fromItems = entries
    .filter(isReport)
    .flatMap(({ id, options, isRejected }) =>
      RESULTS.filter(([, result]) => !isRejected || result !== 'passed').flatMap(([relation, result]) =>
        wordsOf(options.get(relation)).map((testId) => ({ reportId: id, testId, result, requirements: [] })),
      ),
    );
  return [...fromItems, ...records];
}

/** What the reports say once all is linked, which adds the results that `item-relink` moved or `failed_by` states. */
export function evidenceOfLinks(
  collection: TraceableCollection,
  counts: (report: TraceableItem) => boolean,
): Evidence[] {
  return RESULTS.flatMap(([relation, result]) =>
    collection
      .allItems()
      .filter((report) => report.targetCount(relation) > 0 && counts(report))
      .flatMap((report) =>
        report.targets(relation).map((testId) => ({ reportId: report.id, testId, result, requirements: [] })),
      ),
  );
}
