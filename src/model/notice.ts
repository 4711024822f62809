import { uniqueBy } from '../base/collections.js';
import { joinSentences, mapWords, type Message, say, spell } from '../base/message.js';
import { blankSecrets } from '../base/text.js';
import type { Place } from './place.js';

/** Something that a run tells its user, in words: a gap, a problem, a warning, or a cause of its failure. */
export interface Notice {
  message: Message;
  /** What settles it, unless the message says so. Notices that are told together share their cures. */
  cure?: Message;
  /** Set if a summary has already told the causes. It then shows these words of ours instead, and folds the cure. */
  gist?: string;
  /** Lines for the user to paste into a file. */
  toPaste?: string;
  /** The gaps that this notice already explains, so that they are not shown a second time. */
  covers?: readonly Gap[];
}

export const GAP_KINDS = [
  'unreadable-report',
  'unread-source',
  'missing-input',
  'missing-page',
  'broken-run',
  'lost-link',
  'broken-link',
  'unread-format',
  'ignored-relation',
  'shared-test-case',
  'ambiguous-test',
  'no-baseline',
  'other-build',
  'undated',
  'stale-report',
  'idle-rule',
] as const;
export type GapKind = (typeof GAP_KINDS)[number];

/** Evidence that is missing, or may be. Users' `accept-gaps` search its message, so those words must stay. */
export interface Gap extends Notice {
  kind: GapKind;
  isCertain: boolean;
  /** The report or the source of tests that it is about, if that is one file. */
  about?: string;
  /** The page on which an earlier run has stored it. */
  storedIn?: string;
}

export type ProblemKind =
  | 'undefined-item'
  | 'duplicate-item'
  | 'invalid-attribute'
  | 'unknown-option'
  | 'duplicate-link'
  | 'cycle'
  | 'wrong-case'
  | 'invalid-id'
  | 'deprecated'
  | 'missing-source'
  | 'invalid-directive'
  | 'outdated-link'
  | 'no-parent'
  | 'unread-source';

/** Something that the Sphinx build would warn about, or that kept us from reading all of the docs. */
export interface Problem extends Notice {
  kind: ProblemKind;
  /** The ID that it is about. */
  item: string;
  place: Place;
  /** Whether it costs the trace an item that the docs were meant to have. */
  losesItem?: boolean;
  /** For an include of a file that does not exist: that file. */
  missingFile?: string;
  /** For an undefined item: the item that links to it. */
  namedBy?: string;
  /** For an undefined item: a known ID that is spelt nearly alike. */
  nearest?: string;
  /** Whether the undefined item is the test case of a generated report. People are told of all those at once. */
  isMissingTestCase?: boolean;
}

export function unreadSource(place: Place, message: Message, cure: Message): Problem {
  return { kind: 'unread-source', item: '', message, cure, place };
}

export function withCure({ message, cure }: Notice): Message {
  return cure ? joinSentences([message, cure]) : message;
}

/** The first of each set of notices that say the same. */
export function withoutRepeats<Some extends Notice>(notices: readonly Some[]): Some[] {
  return uniqueBy(notices, (notice) => spell(withCure(notice)) + (notice.toPaste ?? ''));
}

/** Changes the notices themselves, since one may stand in several lists and must stay the same object there. */
export function blankSecretsIn(notices: readonly Notice[], secrets: readonly string[]): void {
  for (const notice of secrets.length > 0 ? notices : [])
    notice.message = mapWords(notice.message, (words) => blankSecrets(words, secrets));
}

/** A gap that several pages hold, or that this run has too, is told once. */
export function withStoredGapsOnce(gaps: readonly Gap[]): Gap[] {
  const told = new Set(gaps.flatMap(({ storedIn, message }) => (storedIn ? [] : spell(message))));
  return gaps.flatMap((gap) => {
    if (!gap.storedIn) return gap;
    if (told.has(spell(gap.message))) return [];
    told.add(spell(gap.message));
    const message = say`${gap.message} This is a gap of the run that stored ${gap.storedIn}.`;
    return { ...gap, message, cure: joinSentences([gap.cure, 'Then store that report again.']) };
  });
}
