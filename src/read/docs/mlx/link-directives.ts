import { messageOf } from '../../../base/errors.js';
import { say } from '../../../base/message.js';
import { option } from '../../../config/mention.js';
import type { Problem } from '../../../model/notice.js';
import { VERDICT_FILTER_MARK } from '../../stored/marks.js';
import { problemOf, TraceabilityError } from '../graph/traceability-error.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { type Entry, wordsOf } from '../sphinx/sphinx-document.js';
import type { MlxConfig } from './mlx-config.js';
import { setAttribute } from './mlx-items.js';

type Effect = (collection: TraceableCollection, entry: Entry, config: MlxConfig) => Problem[];

/** In the order in which mlx.traceability applies them, once all items are known. */
const EFFECTS: Record<string, Effect> = {
  'item-link': linkItems,
  'item-relink': relinkItems,
  'attribute-link': linkAttributes,
  'attribute-sort': sortAttributes,
};

/** The verdicts in an earlier trace report are no part of the items, or each new verdict would be a rewording. */
export function isLinkDirective({ directive, options }: Entry): boolean {
  return Object.hasOwn(EFFECTS, directive) && !options.get('filter')?.startsWith(VERDICT_FILTER_MARK);
}

export function applyMlxLinks(
  collection: TraceableCollection,
  entries: readonly Entry[],
  config: MlxConfig,
): Problem[] {
  return Object.entries(EFFECTS).flatMap(([directive, effect]) =>
    entries
      .filter((entry) => entry.directive === directive && isLinkDirective(entry))
      .flatMap((entry) => {
        let problems: Problem[] = [];
        return [...problemOf(entry.place, () => (problems = effect(collection, entry, config))), ...problems];
      }),
  );
}

function linkItems(collection: TraceableCollection, entry: Entry): Problem[] {
  const { options } = entry;
  const relation = required(entry, 'type');
  const [sources = [], targets = []] = ['source', 'target'].map((end) => {
    if (options.has(end) === options.has(`${end}s`))
      throw malformed(entry, `exactly one of the options "${end}" and "${end}s"`);
    const listed = wordsOf(options.get(`${end}s`));
    return listed.length > 0 ? listed : matching(collection, entry, options.get(end) ?? '').map(({ id }) => id);
  });
  return sources.flatMap((source) => targets.flatMap((target) => link(collection, entry, [source, relation, target])));
}

function relinkItems(collection: TraceableCollection, entry: Entry): Problem[] {
  const [oldId, newId, relation] = [required(entry, 'remap'), required(entry, 'target'), required(entry, 'type')];
  const old = collection.getItem(oldId);
  const reverse = collection.reverseOf(relation);
  if (!old) {
    const message = `An item-relink remaps ${oldId}, which nothing defines or links to.`;
    throw new TraceabilityError({ kind: 'undefined-item', item: oldId, message });
  }
  if (!reverse) {
    const message = `The relation "${relation}" has no reverse. Use one that has.`;
    throw new TraceabilityError({ kind: 'unknown-option', item: oldId, message });
  }
  return old.targets(reverse).flatMap((id) => {
    collection.getItem(id)?.removeTarget(relation, oldId);
    old.removeTarget(reverse, id);
    return newId ? link(collection, entry, [id, relation, newId]) : [];
  });
}

function linkAttributes(collection: TraceableCollection, entry: Entry, config: MlxConfig): Problem[] {
  const { options, place } = entry;
  const attributes = [...options].filter(([name]) => config.attributes.has(name) && name !== 'filter');
  return filtered(collection, entry).flatMap((item) =>
    attributes
      .filter(([name]) => !(options.has('nooverwrite') && item.attributes.get(name)))
      .flatMap((attribute) => setAttribute(item, attribute, place, config)),
  );
}

function sortAttributes(collection: TraceableCollection, entry: Entry): Problem[] {
  return filtered(collection, entry).flatMap((item): Problem[] => {
    const message = `An earlier attribute-sort already orders the attributes of ${item.id}. Narrow one of the filters.`;
    if (item.attributeOrder.length > 0)
      return [{ kind: 'invalid-directive', item: item.id, message, place: entry.place }];
    item.attributeOrder = wordsOf(entry.options.get('sort'));
    return [];
  });
}

function link(collection: TraceableCollection, { options, place }: Entry, ends: [string, string, string]): Problem[] {
  const [source, relation] = ends;
  const message = `The relation "${relation}" is unknown. Add it to traceability_relationships.`;
  const problems: Problem[] =
    collection.reverseOf(relation) === undefined
      ? [{ kind: 'unknown-option', item: source, message, place }]
      : problemOf(place, () => collection.addRelation(...ends, place));
  return options.has('nooverwrite') ? [] : problems;
}

function filtered(collection: TraceableCollection, entry: Entry): TraceableItem[] {
  return matching(collection, entry, entry.options.get('filter')?.replaceAll('\n', '') ?? '');
}

function matching(collection: TraceableCollection, { directive }: Entry, pattern: string): TraceableItem[] {
  try {
    return collection.query(pattern);
  } catch (error) {
    const message = say`This ${directive} is not applied, because of its regex ${pattern} (${messageOf(error)}).`;
    const cure = say`Simplify it, or give ${option('docs')} the JSON export.`;
    throw new TraceabilityError({ kind: 'unread-source', item: '', message, cure });
  }
}

function required(entry: Entry, name: string): string {
  const value = entry.options.get(name);
  if (value === undefined) throw malformed(entry, `the option "${name}"`);
  return value;
}

function malformed({ directive }: Entry, need: string): TraceabilityError {
  const message = `This ${directive} has no effect. Give it ${need}.`;
  return new TraceabilityError({ kind: 'invalid-directive', item: '', message });
}
