import { groupBy, unique } from '../base/collections.js';
import { ownerOfItem, type ReportDocument, type ReportItem } from './report-item.js';
import { linksKey, type StatedLinks } from './stated-links.js';
import { qualifiedIds } from './unique-ids.js';

/** The content of every test case item that we write. A later run knows them by it, so it must never change. */
export const DEFINITION_CONTENT = 'Defined from the test results.';

/** A test case item that a report document defines because the docs do not. */
export interface TestDefinition {
  id: string;
  caption: string;
  verifies: string[];
}

/** What the docs already say. */
export interface KnownItems {
  isDefined(id: string): boolean;
  /** Whether they link to the ID, which must then stay. */
  isMentioned(id: string): boolean;
  statesLink(testId: string, requirement: string): boolean;
}

type StatedBy = (item: ReportItem) => StatedLinks;

/**
 * Each test case that the docs lack is defined once, in the first document that reports on it. Tests that share an ID
 * and verify different things get a test case each, and their items then report on that.
 */
export function defineTests(
  documents: readonly ReportDocument[],
  statedBy: StatedBy,
  known: KnownItems,
): Map<ReportDocument, TestDefinition[]> {
  const items = documents.flatMap((document) => document.items);
  const byTestId = (): Map<string, ReportItem[]> => groupBy(items, ({ testId }) => testId);
  const sharing = byTestId();
  const taken = new Set(sharing.keys());
  for (const [id, group] of sharing) {
    if (group.length === 1 || known.isDefined(id) || known.isMentioned(id)) continue;
    const tests = distinctTests(group);
    if (new Set(tests.map((runs) => linksKey(linksOf(runs, statedBy)))).size === 1) continue;
    for (const [ownId, runs] of qualifiedIds(id, tests, taken)) {
      taken.add(ownId);
      for (const item of runs) item.testId = ownId;
    }
  }

  const waiting = byTestId();
  function define({ testId, name }: ReportItem): TestDefinition[] {
    const group = waiting.get(testId);
    if (!group || !waiting.delete(testId) || known.isDefined(testId)) return [];
    const [first, ...others] = distinctTests(group).map((runs) => linksOf(runs, statedBy));
    // Sphinx refuses a link that is stated from both ends.
    const verifies = (first?.requirements ?? []).filter(
      (id) => others.every(({ requirements }) => requirements.includes(id)) && !known.statesLink(testId, id),
    );
    const partly = verifies.filter((id) => first?.partly.includes(id));
    return [
      { id: testId, caption: partly.length > 0 ? `${name} (partly verifies ${partly.join(' ')})` : name, verifies },
    ];
  }
  return new Map(documents.map((document) => [document, document.items.flatMap(define)]));
}

/** A JSON export keeps only the caption to tell a partial link by. */
export function partlyVerifiedIn(caption: string): string[] {
  return /\(partly verifies ([^()]+)\)$/.exec(caption)?.[1]?.split(' ') ?? [];
}

/** The runs of each test, on whatever variant. */
function distinctTests(items: ReportItem[]): ReportItem[][] {
  return [...groupBy(items, (item) => `${ownerOfItem(item)}\0${item.name}`).values()];
}

function linksOf(runs: ReportItem[], statedBy: StatedBy): StatedLinks {
  const all = runs.map(statedBy);
  return {
    requirements: unique(all.flatMap(({ requirements }) => requirements)),
    partly: unique(all.flatMap(({ partly }) => partly)),
  };
}
