export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** The first few values, and how many more there are. */
export function someOf(values: readonly string[], most = 5): string {
  const rest = values.length - most;
  return values.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** `a, b and c`. */
export function listed(words: readonly string[], conjunction: 'and' | 'or'): string {
  return [words.slice(0, -1).join(', '), words.at(-1)].filter(Boolean).join(` ${conjunction} `);
}

export function shorten(text: string, most: number): string {
  return text.length <= most ? text : `${text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Keeps the start and the end of a long text, since the end of a failure often names its cause. */
export function withoutMiddle(text: string, most: number, mark = ' '): string {
  if (text.length <= most) return text;
  const half = Math.floor((most - mark.length) / 2);
  return `${shorten(text, half)}${mark}…${text.slice(1 - half).replace(/^[\udc00-\udfff]/, '')}`;
}

/** 32-bit FNV-1a, which spares every run loading node:crypto. It is part of item IDs, so it must never change. */
export function shortHash(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).toUpperCase().padStart(8, '0');
}

/** An order that is the same in every locale. */
export function compareText(left: string, right: string): number {
  return left < right ? -1 : Number(left > right);
}

/** Characters that take two columns. */
export const WIDE =
  /[\u1100-\u115f\u2329\u232a\u2e80-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f2ff}\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/gu;

const ANSI_SEQUENCE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b\([AB0]/g;
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff]/g;

/** Without colours and control characters, apart from tabs and line ends. */
export function withoutControls(text: string): string {
  return text.replace(ANSI_SEQUENCE, '').replace(CONTROL, '');
}

export function blankSecrets(text: string, secrets: readonly string[]): string {
  for (const secret of secrets) if (text.includes(secret)) text = text.replaceAll(secret, '***');
  return text;
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** Gives the line of each position in a text. */
export function lineFinder(text: string): (position: number) => number {
  const ends = [...text.matchAll(/\n/g)].map(({ index }) => index);
  return (position) => {
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((ends[middle] ?? 0) < position) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}

export function withoutLineBreaks(text: string): string {
  return text.replace(/\s*[\r\n]\s*/g, ' ');
}

/** Whether a text consists of some pieces in their order, with anything between them. */
export function fitsPattern(text: string, [first = '', ...rest]: readonly string[]): boolean {
  const last = rest.pop() ?? '';
  if (!text.startsWith(first) || !text.endsWith(last)) return false;
  let at = first.length;
  for (const piece of rest) {
    at = text.indexOf(piece, at);
    if (at < 0) return false;
    at += piece.length;
  }
  return at <= text.length - last.length;
}

export function escapeRegex(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}

/** The name that a mistyped one was probably meant to be. */
export function nearestName(mistyped: string, names: Iterable<string>, mostEdits = 3): string | undefined {
  const wanted = mistyped.toLowerCase();
  let nearest: string | undefined;
  let limit = Math.max(1, Math.min(mostEdits, Math.floor(wanted.length / 4)));
  for (const name of names) {
    const distance = editDistance(wanted, name.toLowerCase(), limit);
    if (distance <= limit) [nearest, limit] = [name, distance - 1];
  }
  return nearest;
}

/** The fewest letters to add, drop, replace or swap, or any number over `limit` as soon as it is known to be. */
function editDistance(left: string, right: string, limit: number): number {
  if (Math.abs(left.length - right.length) > limit) return Infinity;
  let start = 0;
  while (start < left.length && left[start] === right[start]) start++;
  if (start === left.length || start === right.length) return Math.abs(left.length - right.length);
  if (limit <= 0) return Infinity;
  const after = (skipLeft: number, skipRight: number): number =>
    editDistance(left.slice(start + skipLeft), right.slice(start + skipRight), limit - 1);
  const isSwap = left[start] === right[start + 1] && left[start + 1] === right[start];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}

/** An ID with another number is another item, however alike the two look. */
export function numbersIn(id: string): string {
  return id.match(/[1-9]\d*|0(?!\d)/g)?.join(' ') ?? '';
}
