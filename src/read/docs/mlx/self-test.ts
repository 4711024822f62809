import type { Problem } from '../../../model/notice.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { type SphinxDocument, undefinedMentions } from '../sphinx/sphinx-document.js';
import type { MlxConfig } from './mlx-config.js';

/** What mlx.traceability warns about once all is linked: links to undefined items, and rings of three. */
export function selfTest(
  collection: TraceableCollection,
  documents: readonly SphinxDocument[],
  config: MlxConfig,
): Problem[] {
  const isDefined = (id = ''): boolean => collection.getItem(id)?.isPlaceholder === false;
  const isRedirected = isDefined(config.undefinedReferenceItem);
  const ofLinks = linkProblems(collection).filter(({ kind }) => !(isRedirected && kind === 'undefined-item'));
  return [...ofLinks, ...undefinedMentions(documents, 'item', isDefined)];
}

function linkProblems(collection: TraceableCollection): Problem[] {
  const problems: Problem[] = [];
  for (const item of collection.allItems()) {
    item.forEachStatedLink((relation, id, place) => {
      const [reverse, target] = [collection.reverseOf(relation), collection.getItem(id)];
      if (!reverse || !target) return;
      const link = `${item.id} ${relation} ${id}`;
      const undefinedEnd = (end: string, namedBy: string): Problem => ({
        kind: 'undefined-item',
        item: end,
        message: `${link}, but ${end} is not defined.`,
        place,
        namedBy,
      });
      if (item.isPlaceholder) problems.push(undefinedEnd(item.id, id));
      if (target.isPlaceholder) problems.push(undefinedEnd(id, item.id));
      const third = closesRing(item, target, relation, reverse);
      if (third)
        problems.push({
          kind: 'cycle',
          item: item.id,
          message: `${link} ${relation} ${third} ${relation} ${item.id} is a cycle. Remove one of the links.`,
          place,
        });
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
