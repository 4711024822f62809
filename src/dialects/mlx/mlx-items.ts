import { problemOf, type Problem } from '../../graph/problem.js';
import type { TraceableCollection } from '../../graph/traceable-collection.js';
import type { TraceableItem } from '../../graph/traceable-item.js';
import { wordsOf, type Entry, type Signature } from '../../sphinx/sphinx-document.js';
import type { MlxConfig } from './mlx-config.js';

const DISPLAY_OPTIONS = ['class', 'nocaptions', 'hidetype'];

export function mlxSignatures({ relations, attributes, itemDirectives }: MlxConfig): [string, Signature][] {
  const item: Signature = {
    form: 'item',
    standsFor: 'item',
    options: new Set([...DISPLAY_OPTIONS, ...[...relations].flat(), ...attributes.keys()]),
  };
  const link = (...options: string[]): Signature => ({ form: 'link', options: new Set(options) });
  return [
    ...itemDirectives.map((name): [string, Signature] => [name, item]),
    ['checkbox-result', { form: 'item', options: new Set() }],
    ['item-attribute', { form: 'item', options: new Set() }],
    ['item-link', link('source', 'sources', 'target', 'targets', 'type', 'nooverwrite')],
    ['item-relink', link('remap', 'target', 'type', 'nooverwrite')],
    ['attribute-link', link('filter', 'nooverwrite', ...attributes.keys())],
    ['attribute-sort', link('filter', 'sort')],
  ];
}

export function isMlxItem({ directive }: Entry): boolean {
  return directive === 'item';
}

/** Applies the directives that take effect while Sphinx reads. */
export function addMlxItems(collection: TraceableCollection, entries: readonly Entry[], config: MlxConfig): Problem[] {
  return entries.flatMap((entry) => {
    if (isMlxItem(entry)) return addItem(collection, entry, config);
    if (entry.directive === 'checkbox-result') return tickCheckbox(collection, entry, config);
    if (entry.directive !== 'item-attribute' || config.attributes.has(entry.id.toLowerCase()) || !config.isComplete)
      return [];
    const message = `The attribute "${entry.id}" is described but not declared. Add it to traceability_attributes.`;
    return [{ kind: 'invalid-attribute', item: entry.id, message, place: entry.place }];
  });
}

function addItem(collection: TraceableCollection, entry: Entry, config: MlxConfig): Problem[] {
  const { id, options, place } = entry;
  let item: TraceableItem;
  const duplicate = problemOf(place, () => (item = collection.addItem(id, entry)));
  if (duplicate.length > 0) return duplicate;

  return [...options].flatMap(([name, value]) => {
    if (collection.reverseOf(name) !== undefined) {
      return wordsOf(value).flatMap((target) =>
        problemOf(place, () => collection.addRelation(id, name, target, place)),
      );
    }
    const isAttribute = config.attributes.has(name) && !DISPLAY_OPTIONS.includes(name);
    return isAttribute ? problemOf(place, () => collection.setAttribute(item, name, value)) : [];
  });
}

function tickCheckbox(collection: TraceableCollection, { id, caption, place }: Entry, config: MlxConfig): Problem[] {
  const item = collection.getItem(id);
  if (!item)
    return [{ kind: 'undefined-item', item: id, message: `A checkbox-result comes before ${id} is defined.`, place }];
  const attribute = config.checklistAttribute;
  return attribute ? problemOf(place, () => collection.setAttribute(item, attribute, caption)) : [];
}
