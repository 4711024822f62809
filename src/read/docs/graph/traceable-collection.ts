import type { Place } from '../../../model/place.js';
import { isGeneratedTestCase } from '../../stored/generated-items.js';
import { IdIndex } from './id-index.js';
import { TraceabilityError } from './traceability-error.js';
import { type Definition, TraceableItem } from './traceable-item.js';

export class TraceableCollection {
  private readonly items = new Map<string, TraceableItem>();
  private readonly reverses = new Map<string, string>();
  private index?: IdIndex;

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

  /** The defined items whose ID a Python regex matches, in the order in which they were first mentioned. */
  query(pattern = ''): TraceableItem[] {
    this.index ??= new IdIndex(this.allItems().filter((item) => !item.isPlaceholder));
    return this.index.matching(pattern);
  }

  /** Defines an item. A placeholder of that ID becomes the item, and keeps its links. */
  addItem(id: string, definition: Definition): TraceableItem {
    const item = this.itemOrPlaceholder(id);
    if (item.definition) {
      const first = `${item.definition.document}, line ${item.definition.documentLine}`;
      const message = `${id} is already defined in ${first}.`;
      const cure = 'Give one of them another ID.';
      throw new TraceabilityError({
        kind: 'duplicate-item',
        item: id,
        message,
        cure,
        losesItem: isLoss(item.definition, definition),
      });
    }
    item.definition = definition;
    this.index = undefined;
    return item;
  }

  /** Adds the link, and its automatic reverse if the relation has one. */
  addRelation(sourceId: string, relation: string, targetId: string, place: Place): void {
    const reverse = this.reverseOf(relation);
    this.itemOrPlaceholder(sourceId).addTarget(relation, targetId, place);
    if (reverse) this.itemOrPlaceholder(targetId).addTarget(reverse, sourceId);
  }

  private itemOrPlaceholder(id: string): TraceableItem {
    let item = this.items.get(id);
    if (!item) this.items.set(id, (item = new TraceableItem(id)));
    return item;
  }
}

/** Whether dropping one of two definitions of an ID loses anything. A file that is read twice gives the same one again. */
export function isLoss(kept: Definition, dropped: Definition): boolean {
  const isSame = kept.place.file === dropped.place.file && kept.place.line === dropped.place.line;
  return !isSame && !isGeneratedTestCase(dropped);
}
