import { firstAnswer } from '../base/collections.js';
import { compareText } from '../base/text.js';
import type { Problem } from '../graph/problem.js';
import { TraceableCollection } from '../graph/traceable-collection.js';
import type { ItemFilter, TraceableItem } from '../graph/traceable-item.js';
import type { Result } from '../results/test-run.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';
import { ROLES, type Dialect, type DialectItems, type Role } from './dialect.js';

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

  roleOf(id: string): Role {
    const item = this.collection.getItem(id);
    const roles = this.parts.map((part) => item && part.roleOf(item));
    const isStated = (filter?: ItemFilter): boolean =>
      Boolean(filter?.size && item?.definition && item.matches(undefined, filter));
    return ROLES.find((role) => roles.includes(role) || isStated(this.statedRoles[role])) ?? 'requirement';
  }

  /** Withdrawn or not. */
  isTestCase(id: string): boolean {
    const item = this.collection.getItem(id);
    return item !== undefined && this.parts.some((part) => part.roleOf(item) === 'test case');
  }

  reportedBy(report: TraceableItem, result: Result): string[] {
    return this.parts.flatMap((part) => part.reportedBy?.(report, result) ?? []);
  }

  verifies(testId: string, id: string): boolean {
    const test = this.collection.getItem(testId);
    return test !== undefined && this.parts.some((part) => part.verifies?.(test, id));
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
}
