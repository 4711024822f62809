import type { Words } from './item.js';

/** A test or a review, once for all its parameters and variants. */
export interface ConfirmedTest {
  name: string;
  /** The fingerprint of its code, if we have its source. */
  code?: string;
  variants: string[];
}

/** What a person has confirmed of an item: its wording, and what lay directly beneath and above it. */
export interface Confirmation extends Words {
  /** Set until an item of a version 1 lock is confirmed again. Its words are then only those of a `Wording`. */
  isOfVersion1?: boolean;
  tests: ConfirmedTest[];
  items: string[];
  /** A hash of the wording of each item directly above it. */
  parents: ReadonlyMap<string, string>;
  /** The items that lay beneath it when it was reworded, and whose own blocks do not know it as a parent. */
  toRevisit: string[];
  by?: string;
  /** As `2027-01-31`. */
  on?: string;
  /** Its block as the file has it. */
  written?: string;
}

export type Lock = ReadonlyMap<string, Confirmation>;

/** `hash` covers the caption, the source of the text and all attributes. */
export const WORDING_PARTS = ['caption', 'text', 'asil', 'criteria', 'files', 'hash'] as const;
export type WordingPart = (typeof WORDING_PARTS)[number];

export interface Rewording {
  part: WordingPart;
  from: string;
  to: string;
  /** Set if just one side is of a JSON export, which has no text. Whether the part really changed is then unknown. */
  exportIs?: 'before' | 'now';
  /** Whether `from` and `to` are the words themselves, and no hashes. */
  isInWords?: boolean;
}

/** An item that is incomplete until someone confirms it. */
export interface Waiting extends Losses {
  id: string;
  rewording: Rewording[];
  /** The items directly above it that were reworded since it was confirmed. */
  rewordedParents: string[];
  /** Whether it has tests, and was never confirmed with any. */
  isNew: boolean;
}

export interface Losses {
  /** How many of the confirmed tests are gone, and not made up for. */
  fewerTests: number;
  /** If any are, the confirmed tests that are gone or may only have been renamed. */
  lostTests: string[];
  changedTests: string[];
  /** Each names a test and the variant on which it no longer runs. */
  lostVariants: { name: string; variant: string }[];
  lostItems: string[];
}
