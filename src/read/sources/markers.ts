// Finds the lines of a comment that state links. A mention of an ID is none.
import { withoutControls } from '../../base/text.js';
import type { IdWords } from './id-words.js';
import type { Annotations } from './source-test.js';

export interface Marker {
  /** Empty for the forms that need none. */
  label: string;
  ids: string[];
  line: number;
  /** Set for a StrictDoc marker that reaches further than the code that it stands on. */
  scope?: 'file' | 'range_start' | 'range_end';
}

/** `@label`, `\label` or `:label:`, or a word with or without a colon. A bullet may stand before it. */
const LABEL = /^\s*(?:[-*] +)?([@\\:]?)([A-Za-z][\w-]*)(:|\s+:(?=\s)|(?=[\s({]|$))/;
const STRICTDOC = /^\s*@relation[({]([^(){}]*)[)}]/;
const OWN_SCOPE = /\bscope\s*=\s*(file|range_start|range_end)\b/;
const OPENFASTTRACE = /^(?:\s*\[\s*[a-z]+(?:~[\w.-]*~\d+)?\s*->[^\]]*\])+/;
const RST_DIRECTIVE = /^\s*\.\. [\w:-]+::/;
const BULLET = /^\s*[-*] /;
const MAX_LINES_OF_A_LIST = 100;
const MAX_LINE_LENGTH = 10_000;

export function hasOwnScope(line: string): boolean {
  return line.includes('scope') && OWN_SCOPE.test(line);
}

/** Gives the markers under any label, so that an unknown one can be offered to the user. */
export function markersIn({ lines: all, line: firstLine }: Annotations['comments'][number], words: IdWords): Marker[] {
  const lines = withoutDirectives(all);
  const markers: Marker[] = [];
  let startsASentence = true;
  for (const [row, text] of lines.entries()) {
    const marker: Omit<Marker, 'line'> | undefined =
      ofOtherTools(lines, row, words) ?? labelledAt(lines, row, startsASentence, words);
    if (marker && marker.ids.length > 0) markers.push({ ...marker, line: firstLine + row });
    startsASentence = marker !== undefined || !/[\p{L}\p{N},:]\s*$/u.test(text.slice(-50));
  }
  return markers;
}

/** An item that is defined in a comment has options such as `:verifies:`. Those are the item's, and not the test's. */
function withoutDirectives(lines: readonly string[]): string[] {
  let margin = Infinity;
  return lines.map((text, row) => {
    const indent = text.search(/\S/);
    if (indent >= 0 && indent <= margin && !(margin < Infinity && /^\s*:[\w-]+:/.test(text) && lines[row - 1]?.trim()))
      margin = Infinity;
    if (margin === Infinity && RST_DIRECTIVE.test(text)) margin = indent;
    return margin < Infinity ? '' : withoutControls(text.slice(0, MAX_LINE_LENGTH));
  });
}

function ofOtherTools(lines: readonly string[], row: number, words: IdWords): Omit<Marker, 'line'> | undefined {
  const text = lines[row] ?? '';
  const tags = OPENFASTTRACE.exec(text)?.[0];
  if (tags)
    return { label: '', ids: [...tags.matchAll(/->([^\]>]*)/g)].flatMap(([, ids = '']) => words.listIn(ids).ids) };
  const inside = text.includes('@relation') ? STRICTDOC.exec(lines.slice(row, row + 20).join(' '))?.[1] : undefined;
  if (inside === undefined) return undefined;
  const scope = OWN_SCOPE.exec(inside)?.[1] as Marker['scope'];
  return { label: '', ids: words.listIn(inside.replace(/\w+\s*=.*/, '')).ids, scope };
}

function labelledAt(
  lines: readonly string[],
  row: number,
  startsASentence: boolean,
  words: IdWords,
): Omit<Marker, 'line'> | undefined {
  const text = lines[row] ?? '';
  const [written, sign, label = '', colon] = LABEL.exec(text) ?? [];
  if (written === undefined) return undefined;
  const isMarked = Boolean(sign || colon);
  if (!isMarked && !startsASentence && !/^[A-Z]/.test(label)) return undefined;

  let rest = text.slice(written.length);
  let list = words.listIn(rest);
  const ids = [...list.ids];
  let next = row + 1;
  for (let isItem = false; next < row + MAX_LINES_OF_A_LIST && (list.isWhole || isItem); next++) {
    const following = lines[next] ?? '';
    const more = words.listIn(following.replace(BULLET, ''));
    const isOpen = list.isWhole && (ids.length === 0 || /(,|\band)\s*$/.test(rest.slice(-50)));
    // Each item of a list may say something of its ID, after a colon.
    isItem = following.search(/\S/) > text.search(/\S/) || (BULLET.test(following) && !BULLET.test(text));
    if (more.ids.length === 0 || !(isOpen || (isItem && (more.isWhole || /^\s*(?:[-*] +)?\S+:/.test(following)))))
      break;
    ids.push(...more.ids);
    [rest, list] = [following, more];
  }
  return isMarked || (list.isWhole && endsTheSentence(rest, lines[next] ?? '')) ? { label, ids } : undefined;
}

function endsTheSentence(text: string, following: string): boolean {
  return /\.\s*$/.test(text.slice(-50)) || !/^\s*[a-z]+(\s+[a-z]|[.,]|\s*$)/.test(following);
}
