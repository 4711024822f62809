// Finds the lines of a comment that state links. A mention of an ID is none.
import { withoutControls } from '../../../base/text.js';
import type { Annotations } from '../blocks/block.js';
import type { IsLabel } from '../source-test.js';
import type { IdWords } from './id-words.js';
import { asLabel, cutAtMarkers } from './marker-starts.js';

export interface Marker {
  /** Empty for the forms that need none. */
  label: string;
  ids: string[];
  line: number;
  /** Set for a StrictDoc marker that reaches further than the code that it stands on. */
  scope?: 'file' | 'range_start' | 'range_end';
  /** Whether other words follow its IDs, so that those may be words of that sentence too. */
  isInProse?: boolean;
}

/** `@label`, `\label` or `:label:`, or a word with or without a colon. A bullet may stand before it. */
const LABEL = /^\s*(?:[-*] +)?([@\\:]?)([A-Za-z][\w-]*)(:|\s+:(?=\s)|(?=[\s({]|$))/;
const STRICTDOC = /^\s*@relation[({]([^(){}]*)[)}]/;
const OWN_SCOPE = /\bscope\s*=\s*(file|range_start|range_end)\b/;
const OPENFASTTRACE = /^(?:\s*\[\s*[a-z]+(?:~[\w.-]*~\d+)?\s*->[^\]]*\])+/;
const RST_DIRECTIVE = /^\s*\.\. [\w:-]+::/;
const BULLET = /^\s*[-*] /;
const BEFORE_THE_IDS = /^\s+(?:the )?requirements?\b/;
const VERB = /^(?!.*(?:requirements|refs|reqs|ids)$).*s$/i;
/** `Tests` is then a noun. */
const GOES_ON_AS_A_SUBJECT = /^\s*(?:\S+\s+(?:and\s+)?){1,2}(?:are|were|have)\b/;
const MAX_LINES_OF_A_LIST = 100;
const MAX_LINE_LENGTH = 10_000;

export function hasOwnScope(line: string): boolean {
  return line.includes('scope') && OWN_SCOPE.test(line);
}

/** Gives the markers under any label, so that an unknown one can be offered to the user. */
export function markersIn(comment: Annotations['comments'][number], words: IdWords, isLabel: IsLabel): Marker[] {
  if (!comment.lines.some((line) => words.mayStandIn(line))) return [];
  const { lines, rows } = cutAtMarkers(withoutDirectives(comment.lines), isLabel);
  const markers: Marker[] = [];
  let startsASentence = true;
  for (const [index, text] of lines.entries()) {
    const marker: Omit<Marker, 'line'> | undefined =
      ofOtherTools(lines, index, words) ?? labelledAt(lines, index, startsASentence, words, isLabel);
    if (marker && marker.ids.length > 0) markers.push({ ...marker, line: comment.line + (rows[index] ?? 0) });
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
  isLabel: IsLabel,
): Omit<Marker, 'line'> | undefined {
  const text = lines[row] ?? '';
  const [written, sign, word = '', colon] = LABEL.exec(text) ?? [];
  if (written === undefined) return undefined;
  const label = isLabel(word) || !isLabel(asLabel(word)) ? word : asLabel(word);
  const isMarked = Boolean(sign || colon);
  if (!isMarked && !startsASentence && !/^[A-Z]/.test(label)) return undefined;

  let rest = text.slice(written.length).replace(BEFORE_THE_IDS, '');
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
  if (isMarked || (list.isWhole && endsTheSentence(rest, lines[next] ?? ''))) return { label, ids };
  const isVerb = VERB.test(label) && !(/^tests$/i.test(label) && GOES_ON_AS_A_SUBJECT.test(rest));
  return ids.length > 0 && isVerb && isLabel(label) ? { label, ids, isInProse: true } : undefined;
}

function endsTheSentence(text: string, following: string): boolean {
  return /\.\s*$/.test(text.slice(-50)) || !/^\s*[a-z]+(\s+[a-z]|[.,]|\s*$)/.test(following);
}
