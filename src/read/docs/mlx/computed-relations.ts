// Where conf.py computes the relations, only the items show which there are.
import { unique, without } from '../../../base/collections.js';
import { idsOf } from '../../../model/item.js';
import { type Entry, wordsOf } from '../sphinx/sphinx-document.js';
import type { MlxConfig } from './mlx-config.js';
import { isMlxItem } from './mlx-items.js';

/** The options that conf.py is not known to declare and that name items, and the unknown types of `item-link`. */
export function relationsInUse(entries: readonly Entry[], { relations, attributes }: MlxConfig): string[] {
  const items = entries.filter(isMlxItem);
  const ids = new Set(idsOf(items));
  const ofItems = items.flatMap(({ options }) =>
    [...options].flatMap(([name, value]) => (wordsOf(value).some((word) => ids.has(word)) ? name : [])),
  );
  const ofLinks = entries.flatMap(({ directive, options }) => (directive === 'item-link' && options.get('type')) || []);
  return without(unique([...ofItems, ...ofLinks]), [...[...relations].flat(), ...attributes.keys()]);
}
