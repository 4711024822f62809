// Reads what the reports in the docs say, whether a run or a person wrote them, and which of them are evidence.
import { append, groupBy, partition, unique } from '../../base/collections.js';
import type { Message } from '../../base/message.js';
import { count, someOf } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import { relativePath, statIfAny } from '../../host/paths.js';
import { matcherFor } from '../../host/patterns.js';
import type { Gap } from '../../model/notice.js';
import { RESULTS } from '../../model/report-row.js';
import type { StoredResult } from '../../model/stored-result.js';
import { isGeneratedReport, messageInReport } from '../stored/generated-items.js';
import type { Reported } from './dialect.js';
import type { Definition, TraceableItem } from './graph/traceable-item.js';
import type { ItemModel } from './item-model.js';
import { declarationIn, type Docs } from './read-docs.js';
import type { SphinxDocument } from './sphinx/sphinx-document.js';

export interface StoredReports {
  /** The docs, less the old copies of this run's reports. */
  documents: SphinxDocument[];
  results: StoredResult[];
  /** The results that the docs hold and their build will not, because Sphinx drops them or this run replaces them. */
  unbuilt: () => StoredResult[];
  /** The names of the documents whose reports count. */
  admitted: Set<string>;
  /** What a reader must know about where the evidence comes from. */
  remarks: Message[];
  gaps: Gap[];
}

/**
 * An old pass in the docs must not outlive a removed test or a crashed job, so only admitted reports are evidence.
 * `withoutSuperseded` takes from any other document what this run's reports replace. `outputs` are the pages that it writes.
 */
export function classifyStoredReports(
  docs: Docs,
  admitting: readonly string[],
  { hasInput, maxAge }: Settings,
  outputs: readonly string[],
  withoutSuperseded: (document: SphinxDocument) => SphinxDocument[],
): StoredReports {
  const matchers = admitting.map((pattern) => ({ pattern, matches: documentMatcher(pattern, docs) }));
  const isAdmitted = (document: SphinxDocument): boolean =>
    !hasInput || document.isContentFile === true || matchers.some(({ matches }) => matches(document));

  const documents = docs.documents.flatMap((document) =>
    isAdmitted(document) ? document : withoutSuperseded(document),
  );
  const resultsOf = (document: SphinxDocument): StoredResult[] => resultsIn(document, docs, isAdmitted(document));
  const results: StoredResult[] = [];
  const counting = new Set<string>();
  const ofPeople: string[] = [];
  const ignored: string[] = [];
  for (const document of documents) {
    const held = resultsOf(document).filter(({ lostBecause }) => !lostBecause);
    for (const told of held) results.push(told);
    if (held.length === 0 || document.isContentFile) continue;
    if (isAdmitted(document)) for (const { reportId } of held) counting.add(reportId);
    else if (!document.label && held.some(({ isHandwritten }) => isHandwritten)) ofPeople.push(document.name);
    else ignored.push(document.name);
  }

  const amount = count(counting.size, 'stored result');
  const remarks = [
    !hasInput &&
      `No test reports were given, so this judges all the reports in ${docs.shownPath}${maxAge ? '' : ', whatever their age'}: ${amount}.`,
    hasInput && counting.size > 0 && `Beside the tests of this run, the evidence includes ${amount} in the docs.`,
    ignored.length > 0 &&
      `The reports in ${someOf(ignored, 3)} do not come from this run, so they are no evidence. Delete them if their tests are gone, or list them under stored-reports.`,
    ofPeople.length > 0 &&
      `The handwritten reports in ${someOf(ofPeople, 3)} are no evidence until they are listed under stored-reports.`,
  ];

  const withItems = documents.filter(({ entries, records }) => entries.length + records.length > 0);
  const rewritten = outputs
    .filter(statIfAny)
    .map((file) => ({ file, name: relativePath(docs.folder, file).replace(/\.rst$/, '') }));
  const unmatched = matchers.filter(({ matches }) => !withItems.some(matches) && !rewritten.some(matches));
  return {
    documents,
    results,
    unbuilt: () => resultsBeside(results, docs.documents.flatMap(resultsOf)),
    admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
    remarks: remarks.filter((remark) => remark !== false),
    gaps: [
      ...unmatched.map(({ pattern }) => matchesNone(pattern, docs)),
      ...documents.filter((document) => document.unreadInputs && isAdmitted(document)).map(lacksInputs),
      ...results.filter((told) => told.isAdmitted && told.test?.fault === 'broken run').map(brokeOff),
    ],
  };
}

function resultsBeside(kept: readonly StoredResult[], all: readonly StoredResult[]): StoredResult[] {
  const keyOf = ({ place, reportId, result }: StoredResult): string => [place?.file, reportId, result].join('\0');
  const keys = new Set(kept.map(keyOf));
  const others = mergeResults(all.filter((told) => !keys.has(keyOf(told))));
  return others.map((told) => ({ lostBecause: 'superseded', ...told }));
}

function documentMatcher(
  pattern: string,
  { folder, workspace }: Docs,
): (page: { name: string; file: string }) => boolean {
  const matches = matcherFor([pattern, pattern.replace('**/', '')]);
  return ({ name, file }) =>
    [name, `${name}.rst`, relativePath(folder, file), relativePath(workspace, file)].some(matches);
}

function matchesNone(pattern: string, { shownPath }: Docs): Gap {
  const message = `"${pattern}" in stored-reports matches no stored report in ${shownPath}.`;
  return { kind: 'missing-input', isCertain: false, message, cure: 'Check the path, or drop it.' };
}

function lacksInputs({ name, unreadInputs }: SphinxDocument): Gap {
  const message = `The stored report ${name} lacks ${unreadInputs}, which could not be read.`;
  return { kind: 'unreadable-report', isCertain: true, message, cure: 'Run those tests again.' };
}

function brokeOff({ reportId }: StoredResult): Gap {
  const message = `The stored result ${reportId} is of a run that broke off.`;
  return { kind: 'broken-run', isCertain: true, message, cure: 'Run those tests again.' };
}

/** If Sphinx drops a report item, its failure or skip still counts, but its pass does not. */
function resultsIn({ entries, records }: SphinxDocument, docs: Docs, isAdmitted: boolean): StoredResult[] {
  const ofItems = entries.flatMap((entry) => {
    const reported = declarationIn(docs, entry)?.reported;
    if (!reported) return [];
    const results = resultsOfItem(entry.id, entry, reported, isAdmitted);
    for (const told of results)
      if (entry.isRejected && told.result === 'passed') told.lostBecause = 'dropped by Sphinx';
    return results;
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
  const status = item.attributes.get('status') ?? '';
  return { ...result, report: { place, caption, message: messageInReport(item.definition), status } };
}
