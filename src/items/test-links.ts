import { unique } from '../base/collections.js';
import { namedByProperties } from './named-requirements.js';
import type { ReportDocument, ReportItem } from './report-item.js';

/** The content of every test case item that we write. A later run knows them by it, so it must never change. */
export const DEFINITION_CONTENT = 'Defined from the test results.';

/** A test case item that a report document defines because the docs do not. */
export interface TestDefinition {
  id: string;
  caption: string;
  verifies: string[];
}

/** An RST role, and its target. */
export interface Reference {
  role: string;
  target: string;
}

/** What the documents say about requirements, beyond the results. */
export interface TestLinks {
  /** The IDs that an item's tests name, by a property or in their names. */
  requirementsOf(item: ReportItem): string[];
  /** How a page links to an item, if the docs define it. */
  referenceTo(id: string): Reference | undefined;
  definitions: ReadonlyMap<ReportDocument, TestDefinition[]>;
}

/** Each test case that the docs lack is defined once, in the first document that reports on it. */
export function defineTests(
  documents: readonly ReportDocument[],
  verifiedBy: (item: ReportItem) => string[],
  isDefined: (id: string) => boolean,
): Map<ReportDocument, TestDefinition[]> {
  const byId = new Map<string, TestDefinition>();
  return new Map(
    documents.map((document) => {
      const own: TestDefinition[] = [];
      for (const item of document.items.filter(({ testId }) => !isDefined(testId))) {
        const definition = byId.get(item.testId) ?? { id: item.testId, caption: item.name, verifies: [] };
        if (!byId.has(item.testId)) own.push(definition);
        byId.set(item.testId, definition);
        definition.verifies = unique([...definition.verifies, ...verifiedBy(item)]);
      }
      return [document, own];
    }),
  );
}

/** Without docs, only properties say what a test verifies, and every test case is undefined. */
export function linksWithoutDocs(documents: readonly ReportDocument[], definesTests: boolean): TestLinks {
  const requirementsOf = (item: ReportItem): string[] =>
    unique(namedByProperties(item)).filter((id) => id !== item.testId);
  return {
    requirementsOf,
    referenceTo: () => undefined,
    definitions: definesTests ? defineTests(documents, requirementsOf, () => false) : new Map(),
  };
}
