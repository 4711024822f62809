import type { Spec } from '../../model/item.js';
import { type Vocabulary, withPlainHyphens } from '../../model/link.js';
import { typeMarkedBy } from '../../model/test.js';

/** What the docs say of each ID, and which items have turned out to be test cases because a test reports on them. */
export class KnownItems implements Vocabulary {
  private constructor(
    /** Absent in a run without docs, where only labels and `verifies:` tags say what a test verifies. */
    private readonly spec: Spec | undefined,
    readonly handwritten: ReadonlySet<string>,
    private readonly byLowerCase: ReadonlyMap<string, string>,
    private readonly reportedOn: ReadonlySet<string>,
  ) {}

  static of(spec?: Spec): KnownItems {
    const handwritten = new Set<string>();
    const byLowerCase = new Map<string, string>();
    for (const { id, isHandwritten, ignoresCase } of spec?.items.values() ?? []) {
      if (isHandwritten) handwritten.add(id);
      if (ignoresCase) byLowerCase.set(id.toLowerCase(), id);
    }
    return new KnownItems(spec, handwritten, byLowerCase, new Set());
  }

  withTestCases(ids: readonly string[]): KnownItems {
    return new KnownItems(this.spec, this.handwritten, this.byLowerCase, new Set([...this.reportedOn, ...ids]));
  }

  /** Without docs, any ID may be. */
  isDefined(id: string): boolean {
    return !this.spec || this.spec.items.get(id)?.definition !== undefined;
  }

  spelled(id: string): string {
    if (this.isDefined(id)) return id;
    const plain = withPlainHyphens(id);
    return this.isDefined(plain) ? plain : (this.byLowerCase.get(plain.toLowerCase()) ?? id);
  }

  /** Whether it is withdrawn or not. */
  isTestCase(id: string): boolean {
    return typeMarkedBy(id) !== undefined || this.reportedOn.has(id) || this.expectsTestCase(id);
  }

  isHandwrittenTestCase(id: string): boolean {
    return this.handwritten.has(id) && this.isTestCase(id);
  }

  /** Whether a person wrote it as something else, such as a requirement. */
  isNoTestCase(id: string): boolean {
    return this.handwritten.has(id) && !this.isTestCase(id);
  }

  mayBeTestCase(id: string): boolean {
    return this.isTestCase(id) || this.spec?.items.get(id)?.awaitsTest === true;
  }

  /** Whether the docs link to an ID as to a test case. */
  expectsTestCase(id: string): boolean {
    return this.spec?.items.get(id)?.isLinkedAsTestCase ?? false;
  }

  titleOf(id: string): string | undefined {
    return this.spec?.items.get(id)?.titleOfTest;
  }

  /** An ID that nothing defines is another kind of problem. */
  meets(id: string, condition: string): boolean {
    return !this.spec || !this.isDefined(id) || this.spec.meets(id, condition);
  }

  oneLineNeedsAbove(file: string, endLine: number, isTestFile: boolean): { id: string; line: number }[] {
    return (this.spec?.itemsIn(file) ?? []).flatMap(({ id, place: { line }, isOneLine }) => {
      const mayStand = this.isTestCase(id) || (isTestFile && this.spec?.items.get(id)?.role === 'informative');
      return isOneLine && line < endLine && mayStand && this.handwritten.has(id) ? { id, line } : [];
    });
  }

  idsDefinedAt(file: string, firstLine: number, endLine: number): { id: string; line: number }[] {
    return (this.spec?.itemsIn(file) ?? []).flatMap(({ id, place: { line } }) => {
      if (line < firstLine || line >= endLine || !this.handwritten.has(id)) return [];
      const linked = this.spec?.relationsOf(id).map(({ to }) => to) ?? [];
      return [id, ...linked.filter((other) => this.isHandwrittenTestCase(other))].map((one) => ({ id: one, line }));
    });
  }
}
