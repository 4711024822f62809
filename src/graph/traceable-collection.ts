import { createHash } from 'node:crypto';
import { naturalSort } from '../python/natural-order.js';
import { TraceabilityError, type Place, type Problem } from './problem.js';
import { TraceableItem, type Definition } from './traceable-item.js';

export interface AttributeRule {
  /** As the user wrote it. */
  pattern: string;
  /** Absent where the values cannot be checked. */
  regex?: RegExp;
}

/** An entry of mlx.traceability's JSON export. */
export interface ExportedItem {
  attributes: Record<string, string>;
  caption?: string;
  'content-hash': string;
  document: string;
  id: string;
  line: number;
  name: string;
  targets: Record<string, string[]>;
}

export function contentHashOf(content: string): string {
  return content ? createHash('md5').update(content).digest('hex') : '0';
}

export class TraceableCollection {
  private readonly items = new Map<string, TraceableItem>();
  private readonly reverses = new Map<string, string>();

  constructor(private readonly attributeRules: ReadonlyMap<string, AttributeRule>) {}

  /** An external relation, such as `ext_jira`, has no reverse, and its targets are not items. */
  addRelationPair(forward: string, reverse: string): void {
    this.reverses.set(forward, reverse);
    if (reverse) this.reverses.set(reverse, forward);
  }

  reverseOf(relation: string): string | undefined {
    return this.reverses.get(relation);
  }

  getItem(id: string): TraceableItem | undefined {
    return this.items.get(id);
  }

  /** Every item, placeholders included. */
  allItems(): TraceableItem[] {
    return [...this.items.values()];
  }

  /** The defined items whose ID and attributes match, in the order in which they were first mentioned. */
  query(id?: RegExp, attributes?: ReadonlyMap<string, RegExp>): TraceableItem[] {
    return this.allItems().filter((item) => !item.isPlaceholder && item.matches(id, attributes));
  }

  /** Defines an item. A placeholder of that ID becomes the item, and keeps its links. */
  addItem(id: string, definition: Definition): TraceableItem {
    const item = this.itemOrPlaceholder(id);
    if (item.definition) {
      const first = `${item.definition.document}, line ${item.definition.documentLine}`;
      throw new TraceabilityError(
        'duplicate-item',
        id,
        `${id} is already defined in ${first}. Give one of them another ID.`,
      );
    }
    item.definition = definition;
    return item;
  }

  /** Adds the link and its automatic reverse. */
  addRelation(sourceId: string, relation: string, targetId: string, place: Place): void {
    const reverse = this.reverseOf(relation);
    if (reverse === undefined) {
      const message = `The relation "${relation}" is unknown. Add it to traceability_relationships.`;
      throw new TraceabilityError('unknown-option', sourceId, message);
    }
    this.itemOrPlaceholder(sourceId).addTarget(relation, targetId, place);
    if (reverse) this.itemOrPlaceholder(targetId).addTarget(reverse, sourceId);
  }

  setAttribute(item: TraceableItem, name: string, value: string): void {
    const rule = this.attributeRules.get(name);
    if (rule?.regex && !rule.regex.test(value)) {
      const message = `The ${name} "${value}" of ${item.id} does not match ${rule.pattern}. Correct the value.`;
      throw new TraceabilityError('invalid-attribute', item.id, message);
    }
    item.attributes.set(name, value);
  }

  /** Finds links to undefined items, and the rings of three that mlx.traceability warns about. */
  selfTest(): Problem[] {
    const problems: Problem[] = [];
    for (const item of this.items.values()) {
      for (const relation of item.relationNames().filter((name) => this.reverseOf(name))) {
        for (const target of item.targets(relation).map((id) => this.itemOrPlaceholder(id))) {
          const place = item.placeOfLink(relation, target.id);
          if (!place) continue;
          const link = `${item.id} ${relation} ${target.id}`;
          for (const { id } of [item, target].filter((end) => end.isPlaceholder)) {
            problems.push({ kind: 'undefined-item', item: id, message: `${link}, but ${id} is not defined.`, place });
          }
          const third = this.closesRing(item, relation, target);
          const message = `${link} ${relation} ${third} ${relation} ${item.id} is a cycle. Remove one of the links.`;
          if (third) problems.push({ kind: 'cycle', item: item.id, message, place });
        }
      }
    }
    return problems;
  }

  /** The defined items in natural order, as in mlx.traceability's export. */
  export(): ExportedItem[] {
    return naturalSort(this.items.keys()).flatMap((id) => {
      const item = this.itemOrPlaceholder(id);
      if (!item.definition) return [];
      const { caption, content, contentHash, document, documentLine } = item.definition;
      const relations = item.relationNames().sort();
      return {
        attributes: Object.fromEntries([...item.attributes].sort()),
        caption: caption || undefined,
        'content-hash': contentHash ?? contentHashOf(content),
        document,
        id,
        line: documentLine,
        name: id,
        targets: Object.fromEntries(relations.map((relation) => [relation, naturalSort(item.targets(relation))])),
      };
    });
  }

  private itemOrPlaceholder(id: string): TraceableItem {
    let item = this.items.get(id);
    if (!item) this.items.set(id, (item = new TraceableItem(id)));
    return item;
  }

  private closesRing(item: TraceableItem, relation: string, target: TraceableItem): string | undefined {
    const reverse = this.reverseOf(relation) ?? '';
    // Searching the shorter list keeps an item with thousands of links cheap.
    return target.targetCount(relation) < item.targetCount(reverse)
      ? target.targets(relation).find((id) => item.isRelated(reverse, id))
      : item.targets(reverse).find((id) => target.isRelated(relation, id));
  }
}
