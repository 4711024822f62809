import type { Problem } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';
import { isGeneratedTestCase } from '../../stored/generated-items.js';
import { IdIndex } from './id-index.js';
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

  isDefined(id: string): boolean {
    return this.items.get(id)?.definition !== undefined;
  }

  /** Every item, placeholders included. */
  allItems(): TraceableItem[] {
    return [...this.items.values()];
  }

  /** The defined items whose ID a Python regex matches, in the order in which they were first mentioned. */
  query(pattern: string): TraceableItem[] {
    this.index ??= new IdIndex(this.allItems().filter((item) => item.definition));
    return this.index.matching(pattern);
  }

  /** Defines an item, unless its ID is taken. A placeholder of that ID becomes the item, and keeps its links. */
  addItem(id: string, definition: Definition): TraceableItem | Problem {
    const item = this.itemOrPlaceholder(id);
    const first = item.definition;
    if (first) return duplicateItem(id, first, definition.place, isLoss(first, definition));
    item.definition = definition;
    this.index = undefined;
    return item;
  }

  /** Adds the link, and its automatic reverse if the relation has one. Gives the problem if either is refused. */
  addRelation(sourceId: string, relation: string, targetId: string, place: Place): Problem[] {
    const reverse = this.reverseOf(relation);
    let fault = this.itemOrPlaceholder(sourceId).addTarget(relation, targetId, place);
    if (reverse) fault ??= this.itemOrPlaceholder(targetId).addTarget(reverse, sourceId);
    return fault ? [{ ...fault, place }] : [];
  }

  private itemOrPlaceholder(id: string): TraceableItem {
    let item = this.items.get(id);
    if (!item) this.items.set(id, (item = new TraceableItem(id)));
    return item;
  }
}

/** `first` is the earlier definition, or the name of the setting that gives it. */
export function duplicateItem(item: string, first: Definition | string, place: Place, losesItem: boolean): Problem {
  const where = typeof first === 'string' ? first : `${first.document}, line ${first.documentLine}`;
  const message = `${item} is already defined in ${where}.`;
  return { kind: 'duplicate-item', item, message, cure: 'Give one of them another ID.', place, losesItem };
}

/** Whether dropping one of two definitions of an ID loses anything. A file that is read twice gives the same one again. */
export function isLoss(kept: Definition, dropped: Definition): boolean {
  const isSame = kept.place.file === dropped.place.file && kept.place.line === dropped.place.line;
  return !isSame && !isGeneratedTestCase(dropped);
}
