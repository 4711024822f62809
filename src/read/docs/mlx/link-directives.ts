import { groupBy } from '../../../base/collections.js';
import { messageOf, say } from '../../../base/message.js';
import { option } from '../../../config/mention.js';
import type { Problem } from '../../../model/notice.js';
import { VERDICT_FILTER_MARK } from '../../stored/marks.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { type Entry, wordsOf } from '../sphinx/sphinx-document.js';
import type { MlxConfig } from './mlx-config.js';
import { setAttribute } from './mlx-items.js';

/** One directive, and what it acts on. */
interface Call extends Entry {
  collection: TraceableCollection;
  config: MlxConfig;
}

/** Ends a directive before it has changed anything. */
class Refusal extends Error {
  constructor(readonly problem: Omit<Problem, 'place'>) {
    super();
  }
}

/** In the order in which mlx.traceability applies them, once all items are known. */
const EFFECTS: Record<string, (call: Call) => Problem[]> = {
  'item-link': linkItems,
  'item-relink': relinkItems,
  'attribute-link': linkAttributes,
  'attribute-sort': sortAttributes,
};

/** The verdicts in an earlier trace report are no part of the items, or each new verdict would be a rewording. */
export function isLinkDirective({ directive, options }: Entry): boolean {
  return Object.hasOwn(EFFECTS, directive) && !options.get('filter')?.startsWith(VERDICT_FILTER_MARK);
}

export function applyMlxLinks(collection: TraceableCollection, entries: Entry[], config: MlxConfig): Problem[] {
  const byName = groupBy(entries.filter(isLinkDirective), ({ directive }) => directive);
  return Object.entries(EFFECTS).flatMap(([name, effect]) =>
    (byName.get(name) ?? []).flatMap((entry) => {
      try {
        return effect({ ...entry, collection, config });
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        return { ...error.problem, place: entry.place };
      }
    }),
  );
}

function linkItems(call: Call): Problem[] {
  const relation = required(call, 'type');
  const sources = idsAt(call, 'source');
  const targets = idsAt(call, 'target');
  return sources.flatMap((source) => targets.flatMap((target) => link(call, source, relation, target)));
}

function idsAt(call: Call, end: string): string[] {
  const { options } = call;
  if (options.has(end) === options.has(`${end}s`))
    throw malformed(call, `exactly one of the options "${end}" and "${end}s"`);
  const listed = wordsOf(options.get(`${end}s`));
  return listed.length > 0 ? listed : matching(call, options.get(end)).map(({ id }) => id);
}

function relinkItems(call: Call): Problem[] {
  const { collection } = call;
  const oldId = required(call, 'remap');
  const newId = required(call, 'target');
  const relation = required(call, 'type');
  const old = collection.getItem(oldId);
  const reverse = collection.reverseOf(relation);
  if (!old) {
    const message = `An item-relink remaps ${oldId}, which nothing defines or links to.`;
    throw new Refusal({ kind: 'undefined-item', item: oldId, message });
  }
  if (!reverse) {
    const message = `The relation "${relation}" has no reverse. Use one that has.`;
    throw new Refusal({ kind: 'unknown-option', item: oldId, message });
  }
  return old.targets(reverse).flatMap((id) => {
    collection.getItem(id)?.removeTarget(relation, oldId);
    old.removeTarget(reverse, id);
    return newId ? link(call, id, relation, newId) : [];
  });
}

function linkAttributes(call: Call): Problem[] {
  const { options, place, config } = call;
  const attributes = [...options].filter(([name]) => config.attributes.has(name) && name !== 'filter');
  return filtered(call).flatMap((item) =>
    attributes.flatMap(([name, value]) => {
      const isKept = options.has('nooverwrite') && item.attributes.get(name);
      return isKept ? [] : setAttribute(item, name, value, place, config);
    }),
  );
}

function sortAttributes(call: Call): Problem[] {
  return filtered(call).flatMap((item): Problem[] => {
    const message = `An earlier attribute-sort already orders the attributes of ${item.id}. Narrow one of the filters.`;
    if (item.attributeOrder.length > 0)
      return [{ kind: 'invalid-directive', item: item.id, message, place: call.place }];
    item.attributeOrder = wordsOf(call.options.get('sort'));
    return [];
  });
}

function link({ collection, options, place }: Call, source: string, relation: string, target: string): Problem[] {
  const message = `The relation "${relation}" is unknown. Add it to traceability_relationships.`;
  const problems: Problem[] =
    collection.reverseOf(relation) === undefined
      ? [{ kind: 'unknown-option', item: source, message, place }]
      : collection.addRelation(source, relation, target, place);
  return options.has('nooverwrite') ? [] : problems;
}

function filtered(call: Call): TraceableItem[] {
  return matching(call, call.options.get('filter')?.replaceAll('\n', ''));
}

function matching({ collection, directive }: Call, pattern = ''): TraceableItem[] {
  try {
    return collection.query(pattern);
  } catch (error) {
    const message = say`This ${directive} is not applied, because of its regex ${pattern} (${messageOf(error)}).`;
    const cure = say`Simplify it, or give ${option('docs')} the JSON export.`;
    throw new Refusal({ kind: 'unread-source', item: '', message, cure });
  }
}

function required(call: Call, name: string): string {
  const value = call.options.get(name);
  if (value === undefined) throw malformed(call, `the option "${name}"`);
  return value;
}

function malformed({ directive }: Call, need: string): Refusal {
  const message = `This ${directive} has no effect. Give it ${need}.`;
  return new Refusal({ kind: 'invalid-directive', item: '', message });
}
