import { firstAnswer, groupBy } from '../../base/collections.js';
import { pathKey } from '../../host/paths.js';
import type { Reference } from '../../model/item.js';
import { typeMarkedBy } from '../../model/test-type.js';
import type { Declaration } from '../../read/docs/dialect.js';
import { ItemModel, type StatedRoles } from '../../read/docs/item-model.js';
import { declarationIn, type Docs } from '../../read/docs/read-docs.js';
import { acceptedEntries, type SphinxDocument } from '../../read/docs/sphinx/sphinx-document.js';
import { isGeneratedTestCase } from '../../read/stored/generated-items.js';

/** What the docs say of each ID before this run adds anything, and which items turn out to be test cases. */
export class KnownItems {
  readonly model: ItemModel;
  /** The items that a person wrote, apart from reports. */
  readonly handwritten = new Set<string>();
  /** How the docs want the IDs of result needs to start. */
  readonly resultPrefix?: string;
  private readonly declared = new Map<string, Declaration>();
  private readonly byLowerCase = new Map<string, string>();
  private readonly inCode: Map<string, Docs['itemsInCode']>;
  private readonly reportedOn = new Set<string>();

  constructor(docs: Docs, documents: readonly SphinxDocument[], roles: StatedRoles) {
    this.model = new ItemModel(documents, docs.dialects, roles);
    this.inCode = groupBy(docs.itemsInCode, ({ place }) => pathKey(place.file));
    this.resultPrefix = firstAnswer(docs.dialects, ({ resultPrefix }) => resultPrefix);
    for (const entry of acceptedEntries(documents)) {
      const declaration = declarationIn(docs, entry);
      if (!declaration) continue;
      this.declared.set(entry.id, declaration);
      if (declaration.ignoresCase) this.byLowerCase.set(entry.id.toLowerCase(), entry.id);
      if (!declaration.reported && !isGeneratedTestCase(entry)) this.handwritten.add(entry.id);
    }
  }

  isDefined(id: string): boolean {
    return this.declared.has(id);
  }

  /** An ID as the docs write it. */
  spelled(id: string): string {
    return this.declared.has(id) ? id : (this.byLowerCase.get(id.toLowerCase()) ?? id);
  }

  /** Whether it is withdrawn or not. */
  isTestCase(id: string): boolean {
    return typeMarkedBy(id) !== undefined || this.reportedOn.has(id) || this.model.isTestCase(id);
  }

  isHandwrittenTestCase(id: string): boolean {
    return this.handwritten.has(id) && this.isTestCase(id);
  }

  /** Whether a person wrote it as something else, such as a requirement. */
  isNoTestCase(id: string): boolean {
    return this.handwritten.has(id) && !this.isTestCase(id);
  }

  /** An item whose `validates` is still empty is a test case as soon as a test finds it. */
  mayBeTestCase(id: string): boolean {
    return this.isTestCase(id) || this.declared.get(id)?.verifiesOption !== undefined;
  }

  /** Makes an item a test case, because a test reports on it. */
  takeForTestCase(id: string): void {
    this.reportedOn.add(id);
  }

  /** Set for a test case that a test may also find by its title. */
  titleOf(id: string): string | undefined {
    return this.declared.get(id)?.titleOfTest;
  }

  /** Whether a link's condition is known to hold of an item. An ID that nothing defines is another kind of problem. */
  meets(id: string, condition: string): boolean {
    return !this.declared.has(id) || this.model.meets(id, condition);
  }

  /** The items that some lines of a source file define, and after each the test cases that it links to. */
  idsDefinedAt(file: string, firstLine: number, endLine: number): { id: string; line: number }[] {
    const items = this.inCode.size > 0 ? (this.inCode.get(pathKey(file)) ?? []) : [];
    return items.flatMap(({ id, place: { line } }) => {
      if (line < firstLine || line >= endLine || !this.handwritten.has(id)) return [];
      const linked: string[] = [];
      this.model.collection.getItem(id)?.forEachStatedLink((_, target) => linked.push(target));
      return [id, ...linked.filter((other) => this.isHandwrittenTestCase(other))].map((one) => ({ id: one, line }));
    });
  }

  /** How a page links to an item, if the docs define it. */
  referenceTo(id: string): Reference | undefined {
    return this.declared.get(id)?.reference;
  }

  /** Whether the docs link to an ID as to a test case. */
  expectsTestCase(id: string): boolean {
    return this.model.isTestCase(id);
  }

  /** Whether a requirement says itself that a test case verifies it. */
  statesLink(caseId: string, requirement: string): boolean {
    return this.declared.get(requirement)?.verifiedBy?.includes(caseId) ?? false;
  }
}
