import type { ItemInCode } from '../../model/item.js';
import { acceptedEntries, type SphinxDocument } from './sphinx/sphinx-document.js';

/** Of some documents of source code, the items that an export lacks. One that both have is one item. */
export function besideExport(inCode: readonly SphinxDocument[], exported: readonly SphinxDocument[]): SphinxDocument[] {
  const ids = new Set(acceptedEntries(exported).map(({ id }) => id));
  return inCode
    .map((document) => ({ ...document, entries: document.entries.filter(({ id }) => !ids.has(id)) }))
    .filter(({ entries }) => entries.length > 0);
}

/**
 * The caller must pass the documents from both before and after `settle`, because that step drops second copies and
 * generates missing IDs.
 */
export function itemsInCodeOf(documents: readonly SphinxDocument[]): ItemInCode[] {
  const entries = acceptedEntries(documents).filter(({ id, isInCode }) => isInCode && id);
  const byPlace = new Map(
    entries.map(({ id, place, isOneLine }) => [`${id} ${place.line} ${place.file}`, { id, place, isOneLine }]),
  );
  return [...byPlace.values()];
}
