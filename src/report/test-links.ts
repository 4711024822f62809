import { unique } from '../collections.js';
import type { Settings } from '../options/settings.js';
import { WORD } from '../python/strings.js';
import type { Property, Suite } from '../results/model.js';
import type { ReportDocument, ReportItem } from './model.js';
import { escapeRst } from './rst.js';

const LINK_PROPERTY = /^(requirements?|verifies|validates|refs)$/i;
const WORD_OR_MARK = new RegExp(`[${WORD}]+|[^${WORD}]`, 'gu');
/** The most words and marks that an ID in a name may consist of. */
const MAX_ID_PARTS = 24;

/** A test case item that a report document defines because the docs do not. */
export interface TestDefinition {
  id: string;
  caption: string;
  validates: string[];
}

/** What the documents say about requirements, beyond the results. */
export interface TestLinks {
  /** The IDs that an item's tests name, by a property or in their names. */
  requirementsOf(item: ReportItem): string[];
  /** RST that shows an ID, as a link if the docs define it. */
  mention(id: string): string;
  definitions: ReadonlyMap<ReportDocument, TestDefinition[]>;
}

export function namedByProperties(item: ReportItem): string[] {
  return item.tests.flatMap((test) => [...idsIn(test.properties), ...idsAbove(test.suite)]);
}

function idsAbove(suite: Suite | undefined): string[] {
  return suite ? [...idsIn(suite.properties), ...idsAbove(suite.parent)] : [];
}

function idsIn(properties: readonly Property[]): string[] {
  return properties.flatMap(
    ({ name, value }) => (LINK_PROPERTY.test(name.trim()) && value.match(/[^\s\x85,]+/g)) || [],
  );
}

/** The known IDs that stand as whole words in a name. Of `RQT-1` and `RQT-1-2`, the longer one that fits is meant. */
export function namedInText(text: string, known: ReadonlySet<string>): string[] {
  const parts = text.match(WORD_OR_MARK) ?? [];
  const found: string[] = [];
  for (let start = 0; start < parts.length; start++) {
    let candidate = '';
    let longest: { id: string; end: number } | undefined;
    for (let end = start; end < Math.min(parts.length, start + MAX_ID_PARTS) && parts[end] !== ' '; end++) {
      candidate += parts[end];
      // `RQT-1.2` and `RQT-1-2` do not name `RQT-1`.
      const continues = /^[.-]\d/.test(`${parts[end + 1]}${parts[end + 2]}`);
      if (known.has(candidate) && !continues) longest = { id: candidate, end };
    }
    if (!longest) continue;
    found.push(longest.id);
    start = longest.end;
  }
  return found;
}

/** Each test case that the docs lack is defined once, in the first document that reports on it. */
export function defineTests(
  documents: readonly ReportDocument[],
  requirementsOf: TestLinks['requirementsOf'],
  isDefined: (id: string) => boolean,
): Map<ReportDocument, TestDefinition[]> {
  const byId = new Map<string, TestDefinition>();
  return new Map(
    documents.map((document) => {
      const own: TestDefinition[] = [];
      for (const item of document.items.filter(({ testId }) => !isDefined(testId))) {
        const definition = byId.get(item.testId) ?? { id: item.testId, caption: item.name, validates: [] };
        if (!byId.has(item.testId)) own.push(definition);
        byId.set(item.testId, definition);
        definition.validates = unique([...definition.validates, ...requirementsOf(item)]);
      }
      return [document, own];
    }),
  );
}

/** Without docs, only properties say what a test verifies, and no test case is defined. */
export function linksWithoutDocs(documents: readonly ReportDocument[], settings: Settings): TestLinks {
  const requirementsOf = (item: ReportItem): string[] =>
    unique(namedByProperties(item)).filter((id) => id !== item.testId);
  return {
    requirementsOf,
    mention: escapeRst,
    definitions: settings.defineTests ? defineTests(documents, requirementsOf, () => false) : new Map(),
  };
}
