import { NONE } from '../../../base/collections.js';
import { naturalSort } from '../../../base/python/natural-order.js';
import type { Problem } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';
import type { ItemFilter } from '../../../model/rules.js';
import { isGeneratedTestCase } from '../../stored/generated-items.js';

/** Where and how the docs define an item. */
export interface Definition {
  caption: string;
  /** Set if the extension makes the caption from the text. */
  isCaptionOfText?: boolean;
  place: Place;
  /** The document and the line as Sphinx counts them, which differ from the place in an included file. */
  document: string;
  documentLine: number;
  content: string;
  /** The content with what it includes, and without comments and the items inside it. Absent if that is the same. */
  ownText?: string;
  /** Stands in for the content of an item that came from an export. */
  contentHash?: string;
}

interface Relation {
  name: string;
  /** An explicit target has the place that states it; an automatic reverse has none. */
  targets: Map<string, Place | undefined>;
}

export class TraceableItem {
  attributeOrder: readonly string[] = NONE;
  private ownAttributes?: Map<string, string>;
  /** An item has few relations, and a list is much smaller than a Map. */
  private relations: readonly Relation[] = NONE;
  /** Absent for a placeholder, which is an ID that something links to and nothing has defined. */
  definition?: Definition;
  /** The elements of those attributes that are lists, such as the tags of a need. A filter may match any one. */
  lists?: Map<string, string[]>;

  constructor(readonly id: string) {}

  /** Made on demand, since many items have none. */
  get attributes(): Map<string, string> {
    return (this.ownAttributes ??= new Map());
  }

  /** Without a place, the target is implicit. Gives what is wrong with the link, if it is refused. */
  addTarget(relation: string, target: string, place?: Place): Omit<Problem, 'place'> | undefined {
    const item = this.id;
    if (target === item)
      return { kind: 'cycle', item, message: `${item} links to itself with "${relation}". Remove the link.` };
    let targets = this.targetsOf(relation);
    if (targets?.get(target)) {
      // The docs' own link must not pass for one that a generated test case merely repeats.
      if (isGeneratedTestCase(this.definition)) targets.set(target, place);
      const message = `The link "${item} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
      return { kind: 'duplicate-link', item, message };
    }
    if (!targets) {
      targets = new Map();
      this.relations = this.relations.concat({ name: relation, targets });
    }
    targets.set(target, place);
    return undefined;
  }

  removeTarget(relation: string, target: string): void {
    const targets = this.targetsOf(relation);
    targets?.delete(target);
    if (targets?.size === 0) this.relations = this.relations.filter(({ name }) => name !== relation);
  }

  relationNames(): string[] {
    return this.relations.map(({ name }) => name);
  }

  /** Explicit and implicit targets, in the order in which they were added. */
  targets(relation: string): readonly string[] {
    const targets = this.targetsOf(relation);
    return targets ? [...targets.keys()] : NONE;
  }

  hasAny(relations: readonly string[]): boolean {
    return this.relations.some(({ name }) => relations.includes(name));
  }

  targetCount(relation: string): number {
    return this.targetsOf(relation)?.size ?? 0;
  }

  isRelated(relation: string, target: string): boolean {
    return this.targetsOf(relation)?.has(target) ?? false;
  }

  forEachStatedLink(visit: (relation: string, target: string, place: Place) => void): void {
    for (const { name, targets } of this.relations)
      targets.forEach((place, target) => place && visit(name, target, place));
  }

  /** Where the link is stated, if it is explicit. */
  placeOfLink(relation: string, target: string): Place | undefined {
    return this.targetsOf(relation)?.get(target);
  }

  /** First those that an `attribute-sort` names, then the rest in natural order. */
  attributeNames(): string[] {
    const ordered = this.attributeOrder.filter((name) => this.attributes.has(name));
    return [...ordered, ...naturalSort(this.attributes.keys()).filter((name) => !ordered.includes(name))];
  }

  matches(id?: RegExp, attributes?: ItemFilter): boolean {
    if (id && !id.test(this.id)) return false;
    if (!attributes?.size) return true;
    return [...attributes].every(([name, pattern]) => {
      const value = this.ownAttributes?.get(name) ?? (name === 'id' ? this.id : undefined);
      return value !== undefined && [value, ...(this.lists?.get(name) ?? [])].some((one) => pattern.test(one));
    });
  }

  private targetsOf(relation: string): Relation['targets'] | undefined {
    for (const { name, targets } of this.relations) if (name === relation) return targets;
    return undefined;
  }
}

/** Projects with sphinx-needs often name the field `safety`. */
export function ownAsil({ attributes }: TraceableItem): string {
  const asil = attributes.get('asil') ?? /^(QM|ASIL).*/i.exec(attributes.get('safety') ?? '')?.[0] ?? '';
  return asil === 'not_set' ? '' : asil;
}
