import type { ReportDocument, ReportItem } from './report-item.js';
import { LINK_PROPERTIES, linkReader, type StatedLinks } from './stated-links.js';
import { defineTests, type TestDefinition } from './test-definitions.js';
import type { TestEntry } from './test-identity.js';

/** An RST role, and its target. The role is `literal` for an item to which nothing can link. */
export interface Reference {
  role: string;
  target: string;
}

/** What the documents say about requirements, beyond the results. */
export interface TestLinks {
  statedBy(item: ReportItem): StatedLinks;
  /** How a page links to an item, if the docs define it. */
  referenceTo(id: string): Reference | undefined;
  definitions: ReadonlyMap<ReportDocument, TestDefinition[]>;
  /** How the docs want the IDs of result needs to start. */
  resultPrefix?: string;
}

/** Without docs, only properties say what a test verifies, and every test case is undefined. */
export function linksWithoutDocs(
  documents: readonly ReportDocument[],
  definesTests: boolean,
  earlier: readonly TestEntry[],
): TestLinks {
  const statedBy = linkReader(
    documents,
    {
      propertyNames: LINK_PROPERTIES,
      requirementIds: new Set(),
      spelled: (id) => id,
      isDefined: () => true,
    },
    earlier,
  );
  const known = { isDefined: () => false, isMentioned: () => false, statesLink: () => false };
  return {
    statedBy,
    referenceTo: () => undefined,
    definitions: definesTests ? defineTests(documents, statedBy, known) : new Map(),
  };
}
