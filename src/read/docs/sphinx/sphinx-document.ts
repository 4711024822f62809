import type { Problem } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';
import type { ResultRecord } from '../../../model/stored-result.js';
import type { StoredGap } from '../../stored/page-notes.js';
import type { Definition } from '../graph/traceable-item.js';

/** A directive that the trace cares about. */
export interface Entry extends Definition {
  directive: string;
  /** Its name on the page, in its letter case. */
  writtenAs?: string;
  /** The entry in whose content it lies. */
  parent?: Entry;
  /** The first argument, for a directive that takes one. */
  id: string;
  options: ReadonlyMap<string, string>;
  /** Sphinx would drop it with an error. */
  isRejected?: boolean;
  /** Set where a comment of a source file defines it. */
  isInCode?: boolean;
  isOneLine?: boolean;
}

/** A use of a role that a dialect asked for. */
export interface Mention {
  role: string;
  text: string;
  place: Place;
  parent?: Entry;
}

export interface ToctreeEntry {
  /** A document's name, from the source folder. */
  name: string;
  isPattern: boolean;
  place: Place;
}

/** What one Sphinx document holds, in the order in which Sphinx registers it. */
export interface SphinxDocument {
  name: string;
  file: string;
  /** Its label, if it is a generated report. */
  label?: string;
  /** Set for the RST of a content file, which goes into a report of this run. */
  isContentFile?: true;
  /** The inputs that a generated report says it lacks. */
  unreadInputs?: string;
  /** The generated reports in it that a later run has marked as out of date. */
  outdatedFiles: string[];
  /** The gaps of the runs that wrote its reports. */
  gaps: StoredGap[];
  /** Set for a generated report in an export, if its page is not at hand. */
  lacksComments?: true;
  entries: Entry[];
  mentions: Mention[];
  toctreeEntries: ToctreeEntry[];
  /** Whether it takes text from source code, with autodoc or Breathe. */
  readsCode?: boolean;
  records: (ResultRecord & { place: Place })[];
  problems: Problem[];
  substitutions: Map<string, string>;
}

export function emptyDocument(name: string, file: string): SphinxDocument {
  return {
    name,
    file,
    outdatedFiles: [],
    gaps: [],
    entries: [],
    mentions: [],
    toctreeEntries: [],
    records: [],
    problems: [],
    substitutions: new Map(),
  };
}

export function acceptedEntries(documents: readonly SphinxDocument[]): Entry[] {
  return documents.flatMap(({ entries }) => entries).filter((entry) => !entry.isRejected);
}

export function wordsOf(text = ''): string[] {
  return text.match(/\S+/g) ?? [];
}

/** The places where the text links with a role to an ID that no item has. */
export function undefinedMentions(
  documents: readonly SphinxDocument[],
  role: string,
  isDefined: (id: string) => boolean,
): Problem[] {
  const mentions = documents.flatMap((document) => document.mentions);
  return mentions.flatMap((mention) => {
    const item = idOfMention(mention);
    if (mention.role !== role || mention.text.startsWith('!') || isDefined(item)) return [];
    const message = `The text links to ${item}, which is not defined.`;
    return { kind: 'undefined-item', item, message, place: mention.place };
  });
}

export function idOfMention({ text }: Mention): string {
  return /<([^<>]+)>$/.exec(text)?.[1] ?? text;
}
