// Names are compared by their words, since each runner joins those in its own way.
import { fitsPattern } from '../../../base/text.js';
import { UNKNOWN_PART } from '../lexing/code.js';

const WORD = /\p{Lu}?[\p{Ll}\p{M}]+|\p{Lu}+(?!\p{Ll})|\p{N}+|[\p{Lo}\p{Lm}\p{Lt}\p{M}]+/gu;
/** The letters next to an unknown part may be only a part of their word. */
const UNKNOWN_WITH_LETTERS = new RegExp(`\\p{L}{0,50}${UNKNOWN_PART}\\p{L}{0,50}`, 'u');
const MOST_WORDS = 200;

/** The words from `start` up to, and not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** The runs of words in a name. Any words may stand between two runs. */
export type Pattern = readonly (readonly string[])[];

/** A text, and its words in lower case. `HTTPServer_2` has three. */
export class Words {
  readonly list: string[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(readonly text: string) {
    WORD.lastIndex = 0;
    for (let found; this.list.length < MOST_WORDS && (found = WORD.exec(text));) {
      this.list.push(found[0].toLowerCase());
      this.starts.push(found.index);
      this.ends.push(WORD.lastIndex);
    }
  }

  get length(): number {
    return this.list.length;
  }

  textBefore(word: number): string {
    return this.text.slice(0, this.starts[word]);
  }

  textAfter({ end }: Span): string {
    return this.text.slice(this.ends[end - 1]);
  }

  textOf({ start, end }: Span): string {
    return this.text.slice(this.starts[start], this.ends[end - 1]);
  }

  /** Whether a word starts a name, as `b` does in `a.b` and not in `a_b`. */
  startsName(word: number): boolean {
    return (
      word === 0 || word >= this.length || /[^\w\s-]/.test(this.text.slice(this.ends[word - 1], this.starts[word]))
    );
  }

  hasAt(start: number, run: readonly string[]): boolean {
    return start >= 0 && run.every((word, index) => word === this.list[start + index]);
  }

  /** A quick test that must hold before `spansOf` can find anything. */
  holds(pattern: Pattern): boolean {
    const word = pattern[0]?.[0];
    return word === undefined || this.list.includes(word);
  }

  /** Wherever the pattern stands. An unknown part takes as many words as it can. */
  spansOf(pattern: Pattern): Span[] {
    const [first = []] = pattern;
    if (pattern.length === 1 && first.length === 0) return this.length === 0 ? [{ start: 0, end: 0 }] : [];
    const spans: Span[] = [];
    for (const start of first.length === 0 ? [0] : this.startsOf(first, 0)) {
      const end = this.endOfRest(pattern, start + first.length);
      if (end !== undefined) spans.push({ start, end });
    }
    return spans;
  }

  /** Where the runs of a pattern end that follow its first. */
  private endOfRest(pattern: Pattern, from: number): number | undefined {
    let end = from;
    for (let index = 1; index < pattern.length; index++) {
      const run = pattern[index] ?? [];
      const start = this.startsOf(run, end).at(index === pattern.length - 1 ? -1 : 0);
      if (start === undefined) return undefined;
      end = start + run.length;
    }
    return end;
  }

  private startsOf(run: readonly string[], from: number): number[] {
    const starts: number[] = [];
    for (let start = from; start + run.length <= this.length; start++) if (this.hasAt(start, run)) starts.push(start);
    return starts;
  }
}

export function patternOf(name: string): Pattern {
  const pieces = name.includes(UNKNOWN_PART) ? name.split(UNKNOWN_WITH_LETTERS) : [name];
  return pieces.map((piece) => new Words(piece).list);
}

/** Whether a text holds a name letter by letter, apart from its unknown parts and the width of its spaces. */
export function holdsLiterally(text: string, name: string): boolean {
  if (text.includes(name)) return true;
  const plain = (some: string): string => some.replace(/\s+/g, ' ').trim();
  return fitsPattern(plain(text), ['', ...plain(name).split(UNKNOWN_PART), '']);
}

/** `flows when cold` holds `flows_when_cold`. Any other mark counts, so `test_rate[limit]` does not hold `test_rate_limit`. */
export function holdsApartFromSpaces(text: string, name: string, ignoresCase: boolean): boolean {
  const squeezed = (some: string): string => (ignoresCase ? some.toLowerCase() : some).replace(/[\s_]+/g, '');
  return squeezed(text).includes(squeezed(name));
}
