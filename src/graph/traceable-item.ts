import { naturalSort } from '../python/natural-order.js';
import { TraceabilityError, type Place } from './problem.js';

/** Where and how the docs define an item. */
export interface Definition {
  caption: string;
  place: Place;
  /** The document and the line as Sphinx counts them, which differ from the place in an included file. */
  document: string;
  documentLine: number;
  content: string;
  /** Stands in for the content of an item that came from an export. */
  contentHash?: string;
}

/** Attributes, or `id`, each with the regex that it must match. */
export type ItemFilter = ReadonlyMap<string, RegExp>;

export class TraceableItem {
  readonly attributes = new Map<string, string>();
  attributeOrder: readonly string[] = [];
  /** For each relation, its targets. An explicit target has the place that states it; an automatic reverse has none. */
  private readonly relations = new Map<string, Map<string, Place | undefined>>();

  definition?: Definition;

  constructor(readonly id: string) {}

  /** A placeholder is an ID that something links to and nothing has defined. */
  get isPlaceholder(): boolean {
    return this.definition === undefined;
  }

  /** Without a place, the target is implicit. */
  addTarget(relation: string, target: string, place?: Place): void {
    if (target === this.id) {
      throw new TraceabilityError('cycle', this.id, `${this.id} links to itself with "${relation}". Remove the link.`);
    }
    const targets = this.relations.get(relation) ?? new Map<string, Place | undefined>();
    if (targets.get(target)) {
      const message = `The link "${this.id} ${relation} ${target}" is stated twice, or from both ends. State it once.`;
      throw new TraceabilityError('duplicate-link', this.id, message);
    }
    this.relations.set(relation, targets.set(target, place));
  }

  removeTarget(relation: string, target: string): void {
    const targets = this.relations.get(relation);
    targets?.delete(target);
    if (targets?.size === 0) this.relations.delete(relation);
  }

  relationNames(): string[] {
    return [...this.relations.keys()];
  }

  /** Explicit and implicit targets, in the order in which they were added. */
  targets(relation: string): string[] {
    return [...(this.relations.get(relation)?.keys() ?? [])];
  }

  targetCount(relation: string): number {
    return this.relations.get(relation)?.size ?? 0;
  }

  isRelated(relation: string, target: string): boolean {
    return this.relations.get(relation)?.has(target) ?? false;
  }

  /** Where the link is stated, if it is explicit. */
  placeOfLink(relation: string, target: string): Place | undefined {
    return this.relations.get(relation)?.get(target);
  }

  /** First those that an `attribute-sort` names, then the rest in natural order. */
  attributeNames(): string[] {
    const ordered = this.attributeOrder.filter((name) => this.attributes.has(name));
    return [...ordered, ...naturalSort(this.attributes.keys()).filter((name) => !ordered.includes(name))];
  }

  matches(id?: RegExp, attributes: ItemFilter = new Map()): boolean {
    if (id && !id.test(this.id)) return false;
    return [...attributes].every(([name, pattern]) => {
      const value = this.attributes.get(name) ?? (name === 'id' ? this.id : undefined);
      return value !== undefined && pattern.test(value);
    });
  }
}
