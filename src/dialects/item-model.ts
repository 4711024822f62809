import { firstAnswer } from '../base/collections.js';
import { compareText } from '../base/text.js';
import type { Problem } from '../graph/problem.js';
import { TraceableCollection } from '../graph/traceable-collection.js';
import type { ItemFilter, TraceableItem } from '../graph/traceable-item.js';
import type { Result } from '../results/test-run.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';
import { type Dialect, type DialectItems, type Flow, type Role, ROLES } from './dialect.js';

/** The items to which the user gives a role. An empty filter gives it to none. */
export type StatedRoles = Partial<Record<Role, ItemFilter>>;

/** What a Sphinx build would hold after reading, with each question put to all dialects. */
export class ItemModel {
  readonly collection = new TraceableCollection();
  readonly problems: Problem[];
  private readonly parts: DialectItems[];

  constructor(
    documents: readonly SphinxDocument[],
    dialects: readonly Dialect[],
    private readonly statedRoles: StatedRoles,
  ) {
    const ordered = documents.toSorted((left, right) => compareText(left.name, right.name));
    this.parts = dialects.map((dialect) => dialect.build(this.collection, ordered));
    this.problems = [...ordered, ...this.parts].flatMap(({ problems }) => problems);
  }

  supports(stated: string[] | undefined): string[] {
    return this.parts.flatMap((part) => part.supports(stated));
  }

  flowsFrom(item: TraceableItem, supports: readonly string[]): (Flow & { relation?: string })[] {
    return (
      this.ownerOf(item)?.flowsFrom?.(item) ??
      item
        .relationNames()
        .flatMap((relation) =>
          supports.includes(relation) ? item.targets(relation).map((to) => ({ to, relation })) : [],
        )
    );
  }

  get remarks(): string[] {
    return this.parts.flatMap(({ remark }) => remark ?? []);
  }

  verdictFieldOf(id: string): string | undefined {
    const item = this.collection.getItem(id);
    return item && this.ownerOf(item)?.verdictField?.(item);
  }

  roleOf(id: string): Role {
    const item = this.collection.getItem(id);
    const roles = this.partsFor(item).map((part) => item && part.roleOf(item));
    const isStated = (filter?: ItemFilter): boolean =>
      Boolean(filter?.size && item?.definition && item.matches(undefined, filter));
    return ROLES.find((role) => roles.includes(role) || isStated(this.statedRoles[role])) ?? 'requirement';
  }

  /** Withdrawn or not. */
  isTestCase(id: string): boolean {
    const item = this.collection.getItem(id);
    return item !== undefined && this.partsFor(item).some((part) => part.roleOf(item) === 'test case');
  }

  reportedBy(report: TraceableItem, result: Result): string[] {
    return this.partsFor(report).flatMap((part) => part.reportedBy?.(report, result) ?? []);
  }

  verifies(testId: string, id: string): boolean {
    const test = this.collection.getItem(testId);
    return test !== undefined && this.partsFor(test).some((part) => part.verifies?.(test, id));
  }

  attributesOf(item: TraceableItem): [string, string][] {
    return (
      firstAnswer(this.parts, (part) => part.attributesOf?.(item)) ??
      item.attributeNames().map((name) => [name, item.attributes.get(name) ?? ''])
    );
  }

  asilOf(item: TraceableItem): string | undefined {
    const isSet = (level = ''): boolean => level !== '' && level !== 'not_set';
    const own = item.attributes.get('asil');
    if (isSet(own)) return own;
    return (
      this.parts
        .flatMap((part) => part.inheritedAsil?.(item) ?? [])
        .filter(isSet)
        .join(', ') || undefined
    );
  }

  missingInformation(): [string, string[]][] {
    return this.parts.flatMap((part) => part.missingInformation?.() ?? []);
  }

  private ownerOf(item: TraceableItem): DialectItems | undefined {
    return this.parts.find((part) => part.owns?.(item));
  }

  private partsFor(item: TraceableItem | undefined): DialectItems[] {
    const owner = item && this.ownerOf(item);
    return owner ? [owner] : this.parts;
  }
}
