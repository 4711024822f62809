// Reads what the reports in the docs say, whether a run or a person wrote them.
import { append, groupBy, partition, unique } from '../../base/collections.js';
import { RESULTS } from '../../model/report-row.js';
import type { StoredResult } from '../../model/stored-result.js';
import { isGeneratedReport, messageInReport } from '../stored/generated-items.js';
import type { Reported } from './dialect.js';
import type { Definition, TraceableItem } from './graph/traceable-item.js';
import type { ItemModel } from './item-model.js';
import { declarationIn, type Docs } from './read-docs.js';
import type { SphinxDocument } from './sphinx/sphinx-document.js';

/** If Sphinx drops a report item, its failure or skip still counts, but its pass does not. */
export function resultsIn({ entries, records }: SphinxDocument, docs: Docs, isAdmitted: boolean): StoredResult[] {
  const ofItems = entries.flatMap((entry) => {
    const reported = declarationIn(docs, entry)?.reported;
    const results = reported ? resultsOfItem(entry.id, entry, reported, isAdmitted) : [];
    const isLost = ({ result }: StoredResult): boolean => entry.isRejected === true && result === 'passed';
    return results.map((told): StoredResult => (isLost(told) ? { ...told, lostBecause: 'dropped by Sphinx' } : told));
  });
  return [...ofItems, ...records.map((record) => ({ ...record, isAdmitted, isHandwritten: false }))];
}

/** What the reports say once all is linked, which adds results that were moved, or are stated by the test case. */
export function resultsInLinks(model: ItemModel, isAdmitted: (report: TraceableItem) => boolean): StoredResult[] {
  return model.collection.allItems().flatMap((item) => {
    const reported = model.reportedBy(item);
    return reported ? resultsOfItem(item.id, item.definition, reported, isAdmitted(item)) : [];
  });
}

function resultsOfItem(
  id: string,
  item: Definition | undefined,
  reported: Reported,
  isAdmitted: boolean,
): StoredResult[] {
  const isHandwritten = !item || !isGeneratedReport(id, item);
  return RESULTS.flatMap((result) =>
    reported[result].map((caseId) => ({
      reportId: id,
      caseId,
      result,
      links: [],
      isAdmitted,
      isHandwritten,
      place: item?.place,
    })),
  );
}

/** An item, its record and its links may all tell of one result. The record tells the most. */
export function mergeResults(all: readonly StoredResult[]): StoredResult[] {
  const [records, ofItems] = partition(all, ({ test, links }) => test !== undefined || links.length > 0);
  const merged = records.map((record) => ({ ...record }));
  const byReport = groupBy(merged, ({ reportId }) => reportId);
  for (const told of ofItems) {
    const alike = (byReport.get(told.reportId) ?? []).filter(
      ({ result, isAdmitted }) => result === told.result && isAdmitted === told.isAdmitted,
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

export function withItsItem(result: StoredResult, { collection }: ItemModel): StoredResult {
  const item = collection.getItem(result.reportId);
  // Another page, or this run, may have an item of the same ID.
  if (!item?.definition || item.definition.place.file !== result.place?.file) return result;
  const { place, caption } = item.definition;
  const [message, status] = [messageInReport(item.definition), item.attributes.get('status') ?? ''];
  return { ...result, report: { place, caption, message, status } };
}
