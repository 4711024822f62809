import type { DeadLink } from '../../../model/item.js';
import type { Problem } from '../../../model/notice.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import type { MlxConfig } from './mlx-config.js';

/** What mlx.traceability warns about once all is linked: links to undefined items, and rings of three. */
export function selfTest(collection: TraceableCollection, { undefinedReferenceItem = '' }: MlxConfig): Problem[] {
  const isRedirected = collection.isDefined(undefinedReferenceItem);
  const problems: Problem[] = [];
  for (const item of collection.allItems()) {
    item.forEachStatedLink((relation, id, place) => {
      const reverse = collection.reverseOf(relation);
      const target = collection.getItem(id);
      if (!reverse || !target) return;
      const link = `${item.id} ${relation} ${id}`;
      function checkEnd({ id: end, definition }: TraceableItem, namedBy: string): void {
        if (definition || isRedirected) return;
        const message = `${link}, but ${end} is not defined.`;
        problems.push({ kind: 'undefined-item', item: end, message, place, namedBy });
      }
      checkEnd(item, id);
      checkEnd(target, item.id);
      const third = closesRing(item, target, relation, reverse);
      if (!third) return;
      const message = `${link} ${relation} ${third} ${relation} ${item.id} is a cycle. Remove one of the links.`;
      problems.push({ kind: 'cycle', item: item.id, message, place });
    });
  }
  return problems;
}

function closesRing(item: TraceableItem, target: TraceableItem, relation: string, reverse: string): string | undefined {
  // Searching the shorter list keeps an item with thousands of links cheap.
  return target.targetCount(relation) < item.targetCount(reverse)
    ? target.targets(relation).find((id) => item.isRelated(reverse, id))
    : item.targets(reverse).find((id) => target.isRelated(relation, id));
}

/** The links between a defined item and a placeholder along which evidence flows. */
export function deadMlxLinks(collection: TraceableCollection, supports: readonly string[]): DeadLink[] {
  const deadLinks: DeadLink[] = [];
  for (const missing of collection.allItems()) {
    if (missing.definition) continue;
    for (const reverse of missing.relationNames()) {
      const relation = collection.reverseOf(reverse) ?? '';
      const isUp = supports.includes(relation);
      if (!isUp && !supports.includes(collection.reverseOf(relation) ?? '')) continue;
      for (const from of missing.targets(reverse)) {
        const item = collection.getItem(from);
        const place = item?.placeOfLink(relation, missing.id) ?? missing.placeOfLink(reverse, from);
        if (item?.definition && place)
          deadLinks.push({ from, to: missing.id, place, directionIf: () => (isUp ? 'up' : 'down') });
      }
    }
  }
  return deadLinks;
}
