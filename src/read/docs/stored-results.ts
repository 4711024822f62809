// Reads what the reports in the docs say, whether a run or a person wrote them.
import { append, groupBy, partition, unique } from '../../base/collections.js';
import type { Place } from '../../model/place.js';
import { RESULTS } from '../../model/report-row.js';
import { isGeneratedReport } from '../stored/generated-items.js';
import type { ResultRecord } from '../stored/record.js';
import type { Reported } from './dialect.js';
import type { Definition, TraceableItem } from './graph/traceable-item.js';
import type { ItemModel } from './item-model.js';
import { declarationIn, type Docs } from './read-docs.js';
import type { SphinxDocument } from './sphinx/sphinx-document.js';

/** A record, or what a report item says in its place. */
export interface StoredResult extends ResultRecord {
  counts: boolean;
  isHandwritten: boolean;
  place?: Place;
  /** Further items that it reports on, such as where `item-relink` has moved it. */
  alsoOn?: string[];
}

/** If Sphinx drops a report item, its failure or skip still counts, but its pass does not. */
export function resultsIn({ entries, records }: SphinxDocument, docs: Docs, counts: boolean): StoredResult[] {
  const ofItems = entries.flatMap((entry) => {
    const reported = declarationIn(docs, entry)?.reported;
    const results = reported ? resultsOfItem(entry.id, entry, reported, counts) : [];
    return results.filter(({ result }) => !entry.isRejected || result !== 'passed');
  });
  return [...ofItems, ...records.map((record) => ({ ...record, counts, isHandwritten: false }))];
}

/** What the reports say once all is linked, which adds results that were moved, or are stated by the test case. */
export function resultsInLinks(model: ItemModel, counts: (report: TraceableItem) => boolean): StoredResult[] {
  return model.collection.allItems().flatMap((item) => {
    const reported = model.reportedBy(item);
    return reported ? resultsOfItem(item.id, item.definition, reported, counts(item)) : [];
  });
}

function resultsOfItem(id: string, item: Definition | undefined, reported: Reported, counts: boolean): StoredResult[] {
  const isHandwritten = !item || !isGeneratedReport(id, item);
  return RESULTS.flatMap((result) =>
    reported[result].map((caseId) => ({
      reportId: id,
      caseId,
      result,
      links: [],
      counts,
      isHandwritten,
      place: item?.place,
    })),
  );
}

/** An item, its record and its links may all tell of one result. The record tells the most. */
export function mergeResults(all: readonly StoredResult[]): StoredResult[] {
  const [merged, ofItems] = partition(all, ({ test, links }) => test !== undefined || links.length > 0);
  const byReport = groupBy(merged, ({ reportId }) => reportId);
  for (const told of ofItems) {
    const alike = (byReport.get(told.reportId) ?? []).filter(
      ({ result, counts }) => result === told.result && counts === told.counts,
    );
    if (alike.some(({ caseId }) => caseId === told.caseId)) continue;
    const record = alike.findLast(({ test }) => test);
    if (record) {
      record.alsoOn = unique([...(record.alsoOn ?? []), told.caseId]);
    } else {
      merged.push(told);
      append(byReport, told.reportId, told);
    }
  }
  return merged;
}
