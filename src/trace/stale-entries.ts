import { declarationIn, type Docs } from '../dialects/read-docs.js';
import { isInside } from '../files/paths.js';
import { contentHashOf } from '../graph/content-hash.js';
import type { Definition } from '../graph/traceable-item.js';
import type { ReportDocument } from '../items/report-item.js';
import { DEFINITION_CONTENT } from '../items/test-definitions.js';
import type { Entry, SphinxDocument } from '../sphinx/sphinx-document.js';

const DEFINITION_HASH = contentHashOf(DEFINITION_CONTENT);

/** Whether `define-tests` wrote an item. */
export function isOurDefinition(definition: Definition | undefined): boolean {
  return definition?.content === DEFINITION_CONTENT || definition?.contentHash === DEFINITION_HASH;
}

/** Gives a function that takes from a document what an earlier run wrote and this run's reports supersede. */
export function supersededBy(
  reports: readonly ReportDocument[],
  docs: Docs,
  definesTests: boolean,
): (document: SphinxDocument) => SphinxDocument[] {
  // Reports written outside the docs are meant to be copied over their old versions, so those are no duplicates.
  const outside = reports.filter((report) => !docs.isFolder || !isInside(docs.folder, report.path));
  const labels = new Set(outside.map(({ label }) => label));
  const replacing = outside.flatMap(({ items }) => items);
  const replacedReports = new Set(replacing.map(({ id }) => id));
  const redefinedTests = new Set(definesTests ? replacing.map(({ testId }) => testId) : []);
  const testsThatRan = new Set(reports.flatMap(({ items }) => items.map(({ testId }) => testId)));

  function remainderOf(entry: Entry): Entry[] {
    if (!replacedReports.has(entry.id) && !isOurDefinition(entry)) return [entry];
    const { reported, verifiesOption } = declarationIn(docs, entry) ?? {};
    if (reported) return replacedReports.has(entry.id) ? [] : [entry];
    if (!isOurDefinition(entry) || !testsThatRan.has(entry.id)) return [entry];
    if (redefinedTests.has(entry.id)) return [];
    // The test itself says what it verifies today.
    return [{ ...entry, options: new Map([...entry.options].filter(([name]) => name !== verifiesOption)) }];
  }

  return (document) =>
    labels.has(document.label ?? '') ? [] : [{ ...document, entries: document.entries.flatMap(remainderOf) }];
}
