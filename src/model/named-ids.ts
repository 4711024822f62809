// Finds the IDs in the properties, the name and the tags of a test.
import { groupBy, lazily, memoized } from '../base/collections.js';
import { nearestName, numbersIn } from '../base/text.js';

/** The condition of a link may hold spaces and commas. */
const ID = /[^\s\x85,;[]+\[(?=[^\]]{0,200}(?:[=<>]|\bin\b))(?:[^[\]]|\[[^[\]]*\]){1,200}\](?![^\s,;])|[^\s\x85,;]+/g;
const IN_BRACKETS = /^\s*[[({]([^]*)[\])}]\s*$/;
const QUOTED = /'([^']*)'|"([^"]*)"/g;
/** `_` is a mark here, because C and Go have no other way to set an ID apart. */
const WORD_OR_MARK = /[\p{L}\p{N}]+|[^\p{L}\p{N}]/gu;
const FIRST_PART = new RegExp(WORD_OR_MARK.source, 'u');
/** The most words and marks that an ID in a name may consist of. */
const MAX_ID_PARTS = 48;
/** How much of a name is looked at on each side of an ID. */
const CONTEXT_LENGTH = 100;

/** The IDs in the value of a property. That may be a list as Python, JSON or Java writes it. */
export function idsIn(text: string): string[] {
  const list = IN_BRACKETS.exec(text)?.[1] ?? text;
  const isOfTexts = /^\s*['"]/.test(list);
  const entries = isOfTexts ? [...list.matchAll(QUOTED)].map(([, single, double]) => single ?? double ?? '') : [];
  return (entries.length > 0 ? entries : [list]).flatMap((entry) => entry.match(ID) ?? []);
}

/** Gives a function that finds the known IDs that stand as whole words in a name. */
export function idFinder(known: ReadonlySet<string>): (text: string) => string[] {
  const firstParts = new Set<string>();
  for (const id of known) firstParts.add(FIRST_PART.exec(id)?.[0] ?? '');
  return (text) => namedIn(text, known, firstParts);
}

function namedIn(text: string, known: ReadonlySet<string>, firstParts: ReadonlySet<string>): string[] {
  const parts = text.match(WORD_OR_MARK) ?? [];
  const found: string[] = [];

  /** The known IDs that start with a part, the longest first. */
  function idsFrom(start: number): { id: string; end: number }[] {
    if (!firstParts.has(parts[start] ?? '')) return [];
    const ids = [];
    let candidate = '';
    for (let end = start; end < Math.min(parts.length, start + MAX_ID_PARTS) && parts[end] !== ' '; end++) {
      candidate += parts[end];
      if (known.has(candidate)) ids.unshift({ id: candidate, end });
    }
    return ids;
  }

  for (let start = 0, at = 0; start < parts.length; at += parts[start++]?.length ?? 0) {
    const longest = idsFrom(start).find(({ id, end }) => {
      const before = text.slice(Math.max(0, at - CONTEXT_LENGTH), at);
      const isBeforeAnother = parts[end + 1] === '_' && idsFrom(end + 2).length > 0;
      const after = isBeforeAnother ? '' : text.slice(at + id.length, at + id.length + CONTEXT_LENGTH);
      return !isPartOfLongerId(id, before, after);
    });
    if (!longest) continue;
    found.push(longest.id);
    at += longest.id.length - (parts[longest.end]?.length ?? 0);
    start = longest.end;
  }
  return found;
}

/**
 * `RQT-1.2`, `RQT-1-A`, `RQT-1_2` and `SYS-RQT-1` are other IDs than `RQT-1`. But pytest's `RQT-1-cold` is a parameter
 * after it, and `test_RQT-1_cold` is a name around it.
 */
function isPartOfLongerId(id: string, before: string, after: string): boolean {
  const goesOnInCapitals = /(?<!\w)[A-Z][A-Z\d_]*-$/.test(before) || /^-[A-Z\d][A-Z\d_]*\b/.test(after);
  // An ID that is a plain word would be found in the name of many a test.
  const isWordInName = !/[\p{Lu}\p{N}]/u.test(id) && (before.endsWith('_') || after.startsWith('_'));
  return (
    /^(\.\d|::\w|_(\d|[A-Z][A-Z\d]*(?![A-Za-z\d])))/.test(after) ||
    isWordInName ||
    (id.includes('-') && goesOnInCapitals)
  );
}

/** A tag such as `smoke` has no parts. */
export const LOOKS_LIKE_AN_ID = /^\p{L}\S*[-_\d]\S*$/u;

/** Finds IDs as Robot Framework compares tags: whatever their letter case, spaces and underscores. */
export class RobotTags {
  private readonly byKey = lazily(() => groupBy(this.ids, keyOf));
  private readonly byNumbers = lazily(() => groupBy(this.ids, numbersIn));

  constructor(private readonly ids: ReadonlySet<string>) {}

  /** The ID as the docs write it, if just one fits. */
  spelled(word: string): string {
    const [only, other] = this.ids.has(word) ? [] : (this.byKey().get(keyOf(word)) ?? []);
    return only !== undefined && other === undefined ? only : word;
  }

  /** The ID that a bare tag names. One that is spelt nearly as a known ID names itself, so that the typo is told. */
  readonly idOf = memoized((tag: string): string | undefined => {
    const id = this.spelled(tag);
    if (this.ids.has(id)) return id;
    const isNear =
      LOOKS_LIKE_AN_ID.test(tag) &&
      !tag.includes(':') &&
      nearestName(tag, this.byNumbers().get(numbersIn(tag)) ?? [], 2);
    return isNear ? tag : undefined;
  });
}

function keyOf(word: string): string {
  return word.toLowerCase().replace(/[\s_]/g, '');
}
