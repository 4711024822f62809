import type { Item, Wording } from './item.js';
import type { Place } from './place.js';
import type { ItemFilter } from './rules.js';

/** What the docs say, whichever tool builds them. */
export interface Spec {
  /** With the IDs that the docs link to and do not define. */
  items: ReadonlyMap<string, Item>;
  /** The relations along which evidence flows. */
  supports: readonly string[];
  deadLinks(): DeadLink[];
  /** The links to other items that an item states itself, whether or not they carry evidence. */
  relationsOf(id: string): Relation[];
  /** Whether a relation of this name can link two items. */
  hasRelation(name: string): boolean;
  /** Whether the condition of a link is known to hold of an item. */
  meets(id: string, condition: string): boolean;
  isSelected(id: string, filter: ItemFilter): boolean;
  /** Whether an item says that it implements another. */
  isImplementation(id: string): boolean;
  /** The items that the comments of a source file define. */
  itemsIn(file: string): readonly { id: string; place: Place }[];
  wordingOf(id: string): Wording;
}

export interface Relation {
  name: string;
  to: string;
}

/** A link that is meant to carry evidence, and leads to an ID that nothing defines. */
export interface DeadLink {
  from: string;
  to: string;
  place: Place;
  /** Which way evidence would take if the link led to this item instead. `up` is from `from` to the item. */
  directionIf: (meant: string) => 'up' | 'down' | undefined;
}
