// An export lacks the comments in which a generated report keeps its links, its failed suites and its gaps.
import { isGeneratedReport } from '../stored/generated-items.js';
import type { Docs } from './read-docs.js';
import { readPage } from './sphinx/document-reader.js';
import { emptyDocument, type SphinxDocument } from './sphinx/sphinx-document.js';
import { contentHashOf } from './wording.js';

/** A document of an export, with the comments of its page if that page still holds the same results. */
export function withCommentsOfPage(exported: SphinxDocument, docs: Docs): SphinxDocument {
  const isOfNeeds = !exported.entries.some((entry) => isGeneratedReport(entry.id, entry));
  const results = resultsKey(exported, isOfNeeds);
  if (!results) return exported;
  const page = emptyDocument(exported.name, exported.file);
  readPage(page, { ...docs, textOf: (file) => docs.read(file) });
  if (resultsKey(page, isOfNeeds) !== results) return { ...exported, lacksComments: true };
  const { records, gaps, unreadInputs, outdatedFiles } = page;
  return { ...exported, records, gaps, unreadInputs, outdatedFiles };
}

/** Empty without generated results. A need holds its record, and an item's content tells its result. */
function resultsKey({ entries, records }: SphinxDocument, isOfNeeds: boolean): string {
  const keys = isOfNeeds
    ? records.flatMap(({ reportId, result, test }) => (test?.notRun ? [] : `${reportId} ${result}`))
    : entries
        .filter((entry) => isGeneratedReport(entry.id, entry))
        .map(({ id, content, contentHash }) => `${id} ${contentHash ?? contentHashOf(content)}`);
  return keys.sort().join();
}
