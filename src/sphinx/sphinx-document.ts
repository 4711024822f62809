import type { Place, Problem } from '../graph/problem.js';
import type { Definition } from '../graph/traceable-item.js';
import type { ResultRecord } from '../items/records.js';

/** A directive that the trace cares about. */
export interface Entry extends Definition {
  directive: string;
  /** The first argument, for a directive that takes one. */
  id: string;
  options: ReadonlyMap<string, string>;
  /** Sphinx would drop it with an error. */
  isRejected?: boolean;
}

/** What one Sphinx document holds, in the order in which Sphinx registers it. */
export interface SphinxDocument {
  name: string;
  file: string;
  /** Its label, if it is a generated report. */
  label?: string;
  /** The inputs that a generated report says it lacks. */
  unreadInputs?: string;
  entries: Entry[];
  /** Uses of the roles that link to an item. */
  mentions: { id: string; place: Place }[];
  records: (ResultRecord & { place: Place })[];
  problems: Problem[];
}

export function emptyDocument(name: string, file: string): SphinxDocument {
  return { name, file, entries: [], mentions: [], records: [], problems: [] };
}

export function acceptedEntries(documents: readonly SphinxDocument[]): Entry[] {
  return documents.flatMap(({ entries }) => entries).filter((entry) => !entry.isRejected);
}

export function wordsOf(text = ''): string[] {
  return text.match(/\S+/g) ?? [];
}
