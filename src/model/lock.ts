import type { Wording } from './item.js';

/** What a person has confirmed of an item: its wording, and what lay directly beneath it. */
export interface Confirmation extends Omit<Wording, 'unresolved'> {
  /** Its tests and reviews, without their parameters. */
  tests: string[];
  items: string[];
}

export type Lock = ReadonlyMap<string, Confirmation>;

/** `hash` covers the caption, the source of the text and all attributes. */
export const WORDING_PARTS = ['caption', 'text', 'asil', 'criteria', 'hash'] as const;
export type WordingPart = (typeof WORDING_PARTS)[number];

export interface Rewording {
  part: WordingPart;
  from: string;
  to: string;
  /** Set if just one side is of a JSON export, which has no text. Whether the part really changed is then unknown. */
  exportIs?: 'before' | 'now';
}

/** An item that is incomplete until someone confirms it. */
export interface Waiting extends Losses {
  id: string;
  rewording: Rewording[];
  /** Whether it has tests, and was never confirmed with any. */
  isNew: boolean;
}

export interface Losses {
  /** How many tests it has fewer than were confirmed. */
  fewerTests: number;
  /** If it has fewer, the confirmed tests that are gone or renamed. */
  lostTests: string[];
  lostItems: string[];
}
