import type { DeadLink } from '../../../model/spec.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';

/** The links between a defined item and a placeholder along which evidence flows. */
export function deadMlxLinks(collection: TraceableCollection, supports: readonly string[]): DeadLink[] {
  function directionOf(relation: string): 'up' | 'down' | undefined {
    if (supports.includes(relation)) return 'up';
    return supports.includes(collection.reverseOf(relation) ?? '') ? 'down' : undefined;
  }

  const placeholders = collection.allItems().filter(({ isPlaceholder }) => isPlaceholder);
  return placeholders.flatMap((missing) =>
    missing.relationNames().flatMap((reverse) => {
      const relation = collection.reverseOf(reverse) ?? '';
      const direction = directionOf(relation);
      if (!direction) return [];
      return missing.targets(reverse).flatMap((from) => {
        const item = collection.getItem(from);
        const place = item?.placeOfLink(relation, missing.id) ?? missing.placeOfLink(reverse, from);
        return item?.definition && place ? { from, to: missing.id, place, directionIf: () => direction } : [];
      });
    }),
  );
}
