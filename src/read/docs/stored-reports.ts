// Reads what the reports in the docs say, whether a run or a person wrote them, and which of them are evidence.
import { append, groupBy, partition, unique } from '../../base/collections.js';
import type { Message } from '../../base/message.js';
import { count, someOf } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import { pathKey, relativePath, statIfAny } from '../../host/paths.js';
import { matcherFor } from '../../host/patterns.js';
import type { Gap } from '../../model/notice.js';
import { RESULTS } from '../../model/report-row.js';
import type { StoredResult } from '../../model/stored-result.js';
import { isGeneratedReport, messageInReport } from '../stored/generated-items.js';
import type { Reported } from './dialect.js';
import { withCommentsOfPage } from './exported-reports.js';
import type { Definition, TraceableItem } from './graph/traceable-item.js';
import type { ItemModel } from './item-model.js';
import { declarationIn, type Docs } from './read-docs.js';
import type { SphinxDocument } from './sphinx/sphinx-document.js';
import { brokeOff, gapsOfPage, matchesNone, ofEarlierRun } from './stored-gaps.js';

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

/** What the run at hand does to the stored reports. */
interface ThisRun {
  settings: Settings;
  /** The pages that it writes, and those that it marks as out of date. */
  outputs: readonly string[];
  leftBehind: readonly string[];
  testFiles: readonly string[];
  /** Takes from a document what its reports replace. */
  withoutSuperseded: (document: SphinxDocument) => SphinxDocument[];
}

/** An old pass in the docs must not outlive a removed test or a crashed job, so only admitted reports are evidence. */
export function classifyStoredReports(docs: Docs, admitting: readonly string[], run: ThisRun): StoredReports {
  const { hasInput, maxAge, hasSearchedReports } = run.settings;
  const matchers = admitting.map((pattern) => ({ pattern, matches: documentMatcher(pattern, docs) }));
  const isListed = (document: SphinxDocument): boolean => matchers.some(({ matches }) => matches(document));
  const isAdmitted = (document: SphinxDocument): boolean =>
    !hasInput || document.isContentFile === true || isListed(document);
  const documents = docs.documents.flatMap((document) => {
    if (!isAdmitted(document)) return run.withoutSuperseded(document);
    if (!docs.isFolder) return withCommentsOfPage(document, docs);
    return run.leftBehind.includes(document.file) ? { ...document, outdatedFiles: [document.file] } : document;
  });
  const resultsOf = (document: SphinxDocument): StoredResult[] => resultsIn(document, docs, isAdmitted(document));
  const results: StoredResult[] = [];
  const counting = new Map<string, StoredResult>();
  const ofPeople: string[] = [];
  const ignored: string[] = [];
  const unlisted: string[] = [];
  for (const document of documents) {
    const held = resultsOf(document).filter(({ lostBecause }) => !lostBecause);
    for (const told of held) results.push(told);
    if (held.length === 0 || document.isContentFile) continue;
    if (!isListed(document) && held.some(({ isHandwritten }) => !isHandwritten)) unlisted.push(document.name);
    if (isAdmitted(document)) for (const told of held) counting.set(told.reportId, told);
    else if (!document.label && held.some(({ isHandwritten }) => isHandwritten)) ofPeople.push(document.name);
    else ignored.push(document.name);
  }

  const [reviews, ofRuns] = partition([...counting.values()], ({ isHandwritten }) => isHandwritten);
  const amounts = [
    ofRuns.length > 0 || reviews.length === 0 ? `${count(ofRuns.length, 'result')} of earlier test runs` : [],
    reviews.length > 0 ? count(reviews.length, 'handwritten review') : [],
  ];
  const amount = amounts.flat().join(' and ');
  const remarks = [
    !hasInput &&
      `No test reports were given, so this judges all the reports in ${docs.shownPath}${maxAge ? '' : ', whatever their age'}: ${amount}.`,
    hasInput && counting.size > 0 && `The verdicts also use ${amount} from the docs.`,
    ignored.length > 0 &&
      `The reports in ${someOf(ignored, 3)} do not come from this run, so they are no evidence. Delete them if their tests are gone, or list them under stored-reports.`,
    ofPeople.length > 0 &&
      `The handwritten reports in ${someOf(ofPeople, 3)} are no evidence until they are listed under stored-reports.`,
  ];

  const withItems = documents.filter(({ entries, records, gaps }) => entries.length + records.length + gaps.length > 0);
  const rewritten = run.outputs
    .filter(statIfAny)
    .map((file) => ({ file, name: relativePath(docs.folder, file).replace(/\.rst$/, '') }));
  const testFiles = new Set(run.testFiles.map(pathKey));
  const unmatched = matchers.filter(({ matches }) => !withItems.some(matches) && !rewritten.some(matches));
  return {
    documents,
    results,
    unbuilt: () => resultsBeside(results, docs.documents.flatMap(resultsOf)),
    admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
    remarks: remarks.filter((remark) => remark !== false),
    gaps: [
      ...unmatched.map(({ pattern }) => matchesNone(pattern, docs)),
      ...documents.filter(isAdmitted).flatMap((document) => gapsOfPage(document, testFiles, docs)),
      ...(hasSearchedReports && !hasInput ? ofEarlierRun(unlisted) : []),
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

/** If Sphinx drops a report item, its failure or skip still counts, but its pass does not. */
function resultsIn(
  { entries, records, outdatedFiles }: SphinxDocument,
  docs: Docs,
  isAdmitted: boolean,
): StoredResult[] {
  const ofItems = entries.flatMap((entry) => {
    const reported = declarationIn(docs, entry)?.reported;
    if (!reported) return [];
    const results = resultsOfItem(entry.id, entry, reported, isAdmitted);
    for (const told of results)
      if (entry.isRejected && told.result === 'passed') told.lostBecause = 'dropped by Sphinx';
    return results;
  });
  const all: StoredResult[] = [
    ...ofItems,
    ...records.map((record) => ({ ...record, isAdmitted, isHandwritten: false })),
  ];
  for (const told of all) if (told.place && outdatedFiles.includes(told.place.file)) told.isOutdated = true;
  return all;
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
