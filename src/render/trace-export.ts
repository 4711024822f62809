import type { ExportedItem } from '../dialects/mlx/export-reader.js';
import { contentHashOf } from '../graph/content-hash.js';
import type { Outcome } from '../outcome/outcome.js';
import { naturalSort } from '../python/natural-order.js';

/** The defined items in natural order, as mlx.traceability exports them. */
export function renderTraceExport({ trace }: Outcome): Iterable<string> | undefined {
  if (!trace) return undefined;
  const { collection } = trace.model;
  const items = naturalSort(collection.allItems().map(({ id }) => id)).flatMap((id): ExportedItem[] => {
    const item = collection.getItem(id);
    if (!item?.definition) return [];
    const { caption, content, contentHash, document, documentLine } = item.definition;
    const relations = item.relationNames().sort();
    return [
      {
        attributes: Object.fromEntries([...item.attributes].sort()),
        caption: caption || undefined,
        'content-hash': contentHash ?? contentHashOf(content),
        document,
        id,
        line: documentLine,
        name: id,
        targets: Object.fromEntries(relations.map((relation) => [relation, naturalSort(item.targets(relation))])),
      },
    ];
  });
  return [`${JSON.stringify(items, undefined, 4)}\n`];
}
