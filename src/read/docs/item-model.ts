import { firstAnswer } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import {
  type Choices,
  type DeadLink,
  type Flow,
  type IdleLink,
  type Role,
  ROLES,
  type VerdictDirective,
} from '../../model/item.js';
import type { Problem } from '../../model/notice.js';
import type { Place } from '../../model/place.js';
import type { ItemFilter } from '../../model/rules.js';
import type { Assumed, Dialect, DialectItems, Reported } from './dialect.js';
import { TraceableCollection } from './graph/traceable-collection.js';
import { ownAsil, type TraceableItem } from './graph/traceable-item.js';
import { idOfMention, type SphinxDocument } from './sphinx/sphinx-document.js';

/** The items to which the user gives a role. An empty filter gives it to none. */
export type StatedRoles = Partial<Record<Role, ItemFilter>>;

type Question<Answer> = (part: DialectItems, item: TraceableItem) => Answer | undefined;

/** What a Sphinx build would hold after reading, with each question put to all dialects. */
export class ItemModel {
  readonly collection = new TraceableCollection();
  readonly problems: Problem[];
  private readonly parts: DialectItems[];
  private readonly mentioned: Set<string>;

  constructor(
    private readonly documents: readonly SphinxDocument[],
    private readonly dialects: readonly Dialect[],
    private readonly statedRoles: StatedRoles,
    private readonly assumed: Assumed = {},
  ) {
    const ordered = documents.toSorted((left, right) => compareText(left.name, right.name));
    this.parts = dialects.flatMap((dialect) => dialect.build(this.collection, ordered, assumed) ?? []);
    this.problems = [...ordered, ...this.parts].flatMap(({ problems }) => problems);
    this.mentioned = new Set(documents.flatMap(({ mentions }) => mentions.map(idOfMention)));
  }

  /** The model of these documents and some more. */
  with(more: readonly SphinxDocument[]): ItemModel {
    return new ItemModel([...this.documents, ...more], this.dialects, this.statedRoles, this.assumed);
  }

  /** The model of the same documents, with some more assumptions. */
  assuming(more: Assumed): ItemModel {
    return new ItemModel(this.documents, this.dialects, this.statedRoles, { ...this.assumed, ...more });
  }

  /** Whether an item of this ID would change anything for the others. */
  mayReferTo(id: string): boolean {
    if (this.collection.getItem(id) || this.mentioned.has(id)) return true;
    return this.parts.some(({ actsOnAnyItem }) => actsOnAnyItem);
  }

  deadLinks(supports: readonly string[]): DeadLink[] {
    return this.parts.flatMap((part) => part.deadLinks(supports));
  }

  idleLinks(supports: readonly string[]): IdleLink[] {
    return this.parts.flatMap((part) => part.idleLinks?.(supports) ?? []);
  }

  supports(stated: string[] | undefined): string[] {
    return this.parts.flatMap((part) => part.supports(stated));
  }

  flowsFrom(item: TraceableItem, supports: readonly string[]): (Flow & { relation?: string })[] {
    const own = firstAnswer(this.parts, (part) => part.flowsFrom?.(item));
    if (own) return own;
    const flows = [];
    for (const relation of item.relationNames())
      if (supports.includes(relation)) for (const to of item.targets(relation)) flows.push({ to, relation });
    return flows;
  }

  get choices(): Choices | undefined {
    return firstAnswer(this.parts, ({ choices }) => choices);
  }

  typeOf(id: string): string | undefined {
    return this.ask(id, (part, item) => part.typeOf?.(item));
  }

  verdictDirectiveOf(id: string): VerdictDirective | undefined {
    return this.ask(id, (part, item) => part.verdictDirective?.(item));
  }

  roleOf(item: TraceableItem): Role {
    const given = this.givenRoles(item);
    const isStated = (filter?: ItemFilter): boolean => !!filter?.size && this.isSelected(item.id, filter);
    return ROLES.find((role) => given.includes(role) || isStated(this.statedRoles[role])) ?? 'requirement';
  }

  isSelected(id: string, filter: ItemFilter): boolean {
    const item = this.collection.getItem(id);
    return item?.definition !== undefined && item.matches(undefined, filter);
  }

  /** Withdrawn or not. */
  isTestCase(item: TraceableItem): boolean {
    return this.givenRoles(item).includes('test case');
  }

  reportedBy(report: TraceableItem): Reported | undefined {
    return firstAnswer(this.partsFor(report), (part) => part.reportedBy?.(report));
  }

  verifies(testId: string, id: string): boolean {
    return this.ask(testId, (part, test) => part.verifies?.(test, id)) ?? false;
  }

  placeOfLink(one: string, other: string): Place | undefined {
    const statedBy = (from: string, to: string): Place | undefined => {
      const item = this.collection.getItem(from);
      return item && firstAnswer(item.relationNames(), (relation) => item.placeOfLink(relation, to));
    };
    return statedBy(one, other) ?? statedBy(other, one);
  }

  meets(id: string, condition: string): boolean {
    return this.ask(id, (part, item) => part.meets?.(item, condition)) ?? false;
  }

  attributesOf(id: string): [string, string][] {
    const item = this.collection.getItem(id);
    if (!item) return [];
    const shown = firstAnswer(this.parts, (part) => part.attributesOf?.(item));
    return shown ?? item.attributeNames().map((name) => [name, item.attributes.get(name) ?? '']);
  }

  asilOf(item: TraceableItem): string | undefined {
    const inherited = (): string[] => this.parts.flatMap((part) => part.inheritedAsil?.(item) ?? []);
    return ownAsil(item) || inherited().join(', ') || undefined;
  }

  missingInformation(): [string, string[]][] {
    return this.parts.flatMap((part) => part.missingInformation?.() ?? []);
  }

  private givenRoles(item: TraceableItem): (Role | undefined)[] {
    return this.assumed.testCases?.has(item.id) ? ['test case'] : this.partsFor(item).map((part) => part.roleOf(item));
  }

  /** The first answer of the dialects that may be asked about an item. */
  private ask<Answer>(id: string, question: Question<Answer>): Answer | undefined {
    const item = this.collection.getItem(id);
    return item && firstAnswer(this.partsFor(item), (part) => question(part, item));
  }

  private partsFor(item: TraceableItem): DialectItems[] {
    const owner = this.parts.find((part) => part.owns?.(item));
    return owner ? [owner] : this.parts;
  }
}
