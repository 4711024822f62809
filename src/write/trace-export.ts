import type { Outcome } from '../assess/assessment.js';
import type { RstPlan } from '../assess/plan/plan.js';
import { pageNameOf } from '../assess/plan/planned-items.js';
import { naturalSort } from '../base/python/natural-order.js';
import type { Settings } from '../config/settings.js';
import type { TraceableItem } from '../read/docs/graph/traceable-item.js';
import { ItemModel } from '../read/docs/item-model.js';
import type { ExportedItem } from '../read/docs/mlx/export-reader.js';
import type { Docs } from '../read/docs/read-docs.js';
import { readPage } from '../read/docs/sphinx/document-reader.js';
import { emptyDocument, type SphinxDocument } from '../read/docs/sphinx/sphinx-document.js';
import { contentHashOf } from '../read/docs/wording.js';
import { documentRenderer } from './rst/report-document.js';

/** The defined items in natural order, as mlx.traceability exports them. */
export async function renderTraceExport({ project, rst, settings }: Outcome): Promise<string[] | undefined> {
  if (!project) return undefined;
  const { docs, documents, rules } = project;
  const pages = (rst ? documents : docs.documents).filter(({ isContentFile }) => !isContentFile);
  const generated = rst ? await readAsSphinxWill(rst, docs, settings) : [];
  const { collection } = new ItemModel([...pages, ...generated], docs.dialects, rules.roles);
  const ids = naturalSort(collection.allItems().map(({ id }) => id));
  const records = [...pages, ...generated].flatMap((page) => page.records);
  const spoiled = new Set(records.flatMap(({ reportId, test }) => (test?.fault === 'failed suite' ? reportId : [])));
  const items = ids.flatMap((id) => exported(collection.getItem(id), spoiled.has(id)));
  return [`${JSON.stringify(items, undefined, 4)}\n`];
}

/** An export has the line and the hash of the content of each item, which only the text can tell. */
async function readAsSphinxWill(plan: RstPlan, docs: Docs, settings: Settings): Promise<SphinxDocument[]> {
  const render = await documentRenderer(plan, settings);
  return plan.documents.map((document) => {
    const page = emptyDocument(pageNameOf(document, docs), document.path);
    readPage(page, { ...docs, textOf: (file) => (file === document.path ? [...render(document)].join('') : '') });
    return page;
  });
}

/** A pass in a suite that failed gets a key of our own, or it would prove something wherever its page is not at hand. */
function exported(item: TraceableItem | undefined, isInFailedSuite: boolean): ExportedItem | [] {
  if (!item?.definition) return [];
  const { caption, content, contentHash, document, documentLine } = item.definition;
  const relations = item.relationNames().sort();
  return {
    attributes: Object.fromEntries([...item.attributes].sort()),
    caption: caption || undefined,
    'content-hash': contentHash ?? contentHashOf(content),
    document,
    id: item.id,
    isInFailedSuite: isInFailedSuite || undefined,
    line: documentLine,
    name: item.id,
    targets: Object.fromEntries(relations.map((relation) => [relation, naturalSort(item.targets(relation))])),
  };
}
