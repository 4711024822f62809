import { lazily } from '../../base/collections.js';
import { isInside } from '../../host/paths.js';
import { idsOf } from '../../model/item.js';
import { caseIdsOf } from '../../model/run.js';
import { declarationIn, type Docs } from '../../read/docs/read-docs.js';
import type { Entry, SphinxDocument } from '../../read/docs/sphinx/sphinx-document.js';
import { isGeneratedTestCase } from '../../read/stored/generated-items.js';
import { REPORT_PREFIX } from '../../read/stored/marks.js';
import type { Context } from '../context.js';
import { reportItemsIn } from './plan.js';

/** Gives a function that takes from a document what an earlier run wrote and this run's reports supersede. */
export function supersededBy({ plan, settings }: Context, docs: Docs): (document: SphinxDocument) => SphinxDocument[] {
  const { writesRst, defineTests } = settings;
  // Reports written outside the docs are meant to be copied over their old versions, so those are no duplicates.
  const outside = plan.documents.filter(({ path }) => !writesRst || !docs.isFolder || !isInside(docs.folder, path));
  const labels = new Set(outside.map(({ label }) => label));
  const replacing = outside.flatMap(({ items }) => items);
  const replacedReports = lazily(() => new Set(idsOf(replacing)));
  const redefined = lazily(() => caseIdsOf(defineTests ? replacing : []));
  const reportedOn = lazily(() => caseIdsOf(reportItemsIn(plan)));

  function remainderOf(entry: Entry): Entry[] {
    if (entry.id.startsWith(REPORT_PREFIX) && replacedReports().has(entry.id))
      return declarationIn(docs, entry)?.reported ? [] : [entry];
    if (!isGeneratedTestCase(entry) || !reportedOn().has(entry.id)) return [entry];
    if (redefined().has(entry.id)) return [];
    // The test itself says what it verifies today.
    const verifiesOption = declarationIn(docs, entry)?.verifiesOption;
    return [{ ...entry, options: new Map([...entry.options].filter(([name]) => name !== verifiesOption)) }];
  }

  return (document) =>
    labels.has(document.label ?? '') ? [] : [{ ...document, entries: document.entries.flatMap(remainderOf) }];
}
