// The old and the new words of an item, with the difference marked.
import { diffArrays } from 'diff';
import { withoutMiddle } from '../../base/text.js';
import type { Rewording } from '../../model/lock.js';

/** Around a change, in words. */
const CONTEXT = 12;
/** A text that differs in more words than this is shown as replaced. */
const MAX_EDITS = 400;
const MAX_PIECE_LENGTH = 1000;

export interface Piece {
  text: string;
  isChanged: boolean;
}

/** One side of one part, such as the old text. */
export interface MarkedWords {
  label: string;
  isOld: boolean;
  pieces: Piece[];
}

/** For each part whose words are known, the old side and then the new. The reason why it waits has a changed ASIL. */
export function sidesOfRewording(rewording: readonly Rewording[]): MarkedWords[] {
  return rewording
    .filter(({ part, isInWords }) => isInWords && part !== 'asil')
    .flatMap(({ part, from, to }) => {
      const [before, now] = [from, to].map((text) => text.split(' ').filter(Boolean)) as [string[], string[]];
      const changes = diffArrays(before, now, { maxEditLength: MAX_EDITS }) ?? [
        { value: before, removed: true, added: false },
        { value: now, removed: false, added: true },
      ];
      return [true, false].map((isOld) => ({
        label: `${isOld ? 'Old' : 'New'} ${part}`,
        isOld,
        pieces: changes
          .filter(({ added, removed }) => !(isOld ? added : removed))
          .map(({ value, added, removed }) => pieceOf(value, added || removed)),
      }));
    });
}

function pieceOf(words: string[], isChanged: boolean): Piece {
  const kept =
    isChanged || words.length <= 3 * CONTEXT ? words : [...words.slice(0, CONTEXT), '…', ...words.slice(-CONTEXT)];
  return { text: withoutMiddle(kept.join(' '), MAX_PIECE_LENGTH), isChanged };
}

/** Marked as git marks words. */
export function differenceLines(sides: readonly MarkedWords[]): string[] {
  return sides.map(({ label, isOld, pieces }) => {
    const marked = pieces.map(({ text, isChanged }) => (!isChanged ? text : isOld ? `[-${text}-]` : `{+${text}+}`));
    return `${label}: ${marked.join(' ') || '(none)'}`;
  });
}
