import { partition } from '../../base/collections.js';
import type { Message } from '../../base/message.js';
import { count, someOf } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import { relativePath, statIfAny } from '../../host/paths.js';
import { matcherFor } from '../../host/patterns.js';
import type { Gap } from '../../model/notice.js';
import type { StoredResult } from '../../model/stored-result.js';
import type { Docs } from './read-docs.js';
import type { SphinxDocument } from './sphinx/sphinx-document.js';
import { mergeResults, resultsIn } from './stored-results.js';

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
  const holders = documents
    .map((document) => ({ document, results: resultsOf(document).filter(({ lostBecause }) => !lostBecause) }))
    .filter(({ results }) => results.length > 0);
  const results = holders.flatMap((holder) => holder.results);

  const pages = holders.filter(({ document }) => !document.isContentFile);
  const [ofPeople, ignored] = partition(
    pages.filter(({ document }) => !isAdmitted(document)),
    ({ document, results: told }) => !document.label && told.some(({ isHandwritten }) => isHandwritten),
  ).map((some) => some.map(({ document }) => document.name)) as [string[], string[]];
  const counting = new Set(
    pages.flatMap((page) => page.results.flatMap(({ isAdmitted: counts, reportId }) => (counts ? reportId : []))),
  );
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
