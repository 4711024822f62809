// Where conf.py computes the relations, only the items show which there are.
import path from 'node:path';
import { unique, without } from '../../../base/collections.js';
import { idsOf } from '../../../model/item.js';
import type { Place } from '../../../model/place.js';
import type { Project } from '../dialect.js';
import { textIfAny } from '../sphinx/pages-with-items.js';
import { type Entry, wordsOf } from '../sphinx/sphinx-document.js';
import type { MlxConfig } from './mlx-config.js';
import { isMlxItem } from './mlx-items.js';

const CALLBACK = 'traceability_callback_per_item';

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

/** Most callbacks only set attributes. One that conf.py imports may do anything. */
export function linkingCallbackOf({ values, confFolder }: Project): Place | undefined {
  const line = values.lineOfCallback(CALLBACK);
  if (line === undefined) return undefined;
  const file = path.join(confFolder, 'conf.py');
  const text = textIfAny(file);
  return /\badd_(relation|target)\b/.test(text) || !text.includes(`def ${CALLBACK}(`) ? { file, line } : undefined;
}
