import type { Problem } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';
import { RESULT_OF_RELATION } from '../../stored/marks.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import { TraceableItem } from '../graph/traceable-item.js';
import type { Signature } from '../sphinx/grammar.js';
import { type Entry, wordsOf } from '../sphinx/sphinx-document.js';
import type { MlxConfig } from './mlx-config.js';

const DISPLAY_OPTIONS = ['class', 'nocaptions', 'hidetype'];

export function mlxSignatures({ relations, attributes, isComplete }: MlxConfig): [string, Signature][] {
  const signature = (form: Signature['form'], ...options: string[]): Signature => ({
    form,
    options: new Set(options),
    flags: ['nocaptions', 'nooverwrite'],
    isLenient: !isComplete,
  });
  const item = {
    ...signature('item', ...DISPLAY_OPTIONS, ...[...relations].flat(), ...attributes.keys()),
    standsFor: 'item',
  };
  return [
    ['item', item],
    ['checklist-item', item],
    ['checkbox-result', signature('item')],
    ['item-attribute', signature('item')],
    ['item-link', signature('link', 'source', 'sources', 'target', 'targets', 'type', 'nooverwrite')],
    ['item-relink', signature('link', 'remap', 'target', 'type', 'nooverwrite')],
    ['attribute-link', signature('link', 'filter', 'nooverwrite', ...attributes.keys())],
    ['attribute-sort', signature('link', 'filter', 'sort')],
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
  const item = collection.addItem(id, entry);
  if (!(item instanceof TraceableItem)) {
    // The result of a report counts even if Sphinx drops its item.
    const isReport = [...options.keys()].some((name) => RESULT_OF_RELATION.has(name));
    return [{ ...item, losesItem: item.losesItem && !isReport }];
  }

  return [...options].flatMap(([name, value]) => {
    if (collection.reverseOf(name) !== undefined)
      return wordsOf(value).flatMap((target) => collection.addRelation(id, name, target, place));
    const isAttribute = config.attributes.has(name) && !DISPLAY_OPTIONS.includes(name);
    return isAttribute ? setAttribute(item, name, value, place, config) : [];
  });
}

function tickCheckbox(collection: TraceableCollection, { id, caption, place }: Entry, config: MlxConfig): Problem[] {
  const item = collection.getItem(id);
  if (!item)
    return [{ kind: 'undefined-item', item: id, message: `A checkbox-result comes before ${id} is defined.`, place }];
  const attribute = config.checklistAttribute;
  return attribute ? setAttribute(item, attribute, caption, place, config) : [];
}

/** Gives the problem if the value does not match its regex. */
export function setAttribute(
  item: TraceableItem,
  name: string,
  value: string,
  place: Place,
  config: MlxConfig,
): Problem[] {
  const rule = config.attributes.get(name);
  if (rule?.regex?.test(value) === false) {
    const message = `The ${name} "${value}" of ${item.id} does not match ${rule.pattern}. Correct the value.`;
    return [{ kind: 'invalid-attribute', item: item.id, message, place }];
  }
  item.attributes.set(name, value);
  return [];
}
