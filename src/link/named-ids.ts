import { WORD } from '../python/strings.js';

/** The condition of a link may hold spaces and commas. */
const ID = /[^\s\x85,[]+\[(?=[^\]]{0,200}(?:[=<>]|\bin\b))(?:[^[\]]|\[[^[\]]*\]){1,200}\](?![^\s,])|[^\s\x85,]+/g;
const WORD_OR_MARK = new RegExp(`[${WORD}]+|[^${WORD}]`, 'gu');
const FIRST_PART = new RegExp(WORD_OR_MARK.source, 'u');
/** The most words and marks that an ID in a name may consist of. */
const MAX_ID_PARTS = 24;

export function idsIn(text: string): string[] {
  return text.match(ID) ?? [];
}

/** Gives a function that finds the known IDs that stand as whole words in a name. */
export function idFinder(known: ReadonlySet<string>): (text: string) => string[] {
  const firstParts = new Set<string>();
  for (const id of known) firstParts.add(FIRST_PART.exec(id)?.[0] ?? '');
  return (text) => namedIn(text.match(WORD_OR_MARK) ?? [], known, firstParts);
}

function namedIn(parts: readonly string[], known: ReadonlySet<string>, firstParts: ReadonlySet<string>): string[] {
  const found: string[] = [];
  for (let start = 0; start < parts.length; start++) {
    if (!firstParts.has(parts[start] ?? '')) continue;
    let candidate = '';
    let longest: { id: string; end: number } | undefined;
    for (let end = start; end < Math.min(parts.length, start + MAX_ID_PARTS) && parts[end] !== ' '; end++) {
      candidate += parts[end];
      if (!known.has(candidate)) continue;
      const [before, after] = [parts.slice(Math.max(0, start - 2), start), parts.slice(end + 1, end + 4)];
      if (!isPartOfLongerId(candidate, before.join(''), after.join(''))) longest = { id: candidate, end };
    }
    if (!longest) continue;
    found.push(longest.id);
    start = longest.end;
  }
  return found;
}

/** `RQT-1.2`, `RQT-1-A` and `SYS-RQT-1` are other IDs than `RQT-1`, but pytest's `RQT-1-cold` is a parameter after it. */
function isPartOfLongerId(id: string, before: string, after: string): boolean {
  const goesOnInCapitals = /^[A-Z][A-Z\d_]*-$/.test(before) || /^-[A-Z\d][A-Z\d_]*\b/.test(after);
  return /^(\.\d|::\w)/.test(after) || (id.includes('-') && goesOnInCapitals);
}
