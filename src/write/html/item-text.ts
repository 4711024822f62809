// Renders the text of an item, which is RST or MyST.
import { type Html, markup, type Shown } from './html-syntax.js';

const MAX_DEPTH = 10;
const LIST_MARKER = /^(?:(?<bullet>[-*+•])|\(?(?<number>\d{1,9}|#)[.)]) +(?=\S)/;
/** RST also counts with letters and Roman numerals. Such a list keeps its markers, since a text may refer to them. */
const LETTERED = /^\(?(?:[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})[.)] +(?=\S)/;
/** Directives, tables, fields, headings, quotes, fences, raw HTML and all that is indented. */
const OTHER_BLOCK = /^(?:\s|\.\.(?: |$)|\+[-=]|[=~^-]{3}|\||:[^:`]+:(?: |$)|#+ |>|<|`{3}|:{3})/;
const FENCE = /^(?:`{3,}|:{3,}|~{3,})/;

/** Gives the link to an item, or only its text if it has no row. Nothing, if there is no such item. */
export type LinkTo = (id: string, text: string) => Shown;

const START = String.raw`(?<![\p{L}\p{N}*\\])`;
const END = String.raw`(?![\p{L}\p{N}*])`;
const COMMON = [
  String.raw`\\(?<escaped>[^\p{L}\p{N}])`,
  '``(?<literal>.+?)``',
  '(?<![\\w:])[:{](?<role>[\\w:-]{1,40})[:}]`(?<target>[^`]+)`',
  String.raw`${START}\*\*(?<strong>[^\s*](?:[^*]*[^\s*])?)\*\*${END}`,
  String.raw`${START}\*(?<emphasis>[^\s*](?:[^*]*[^\s*])?)\*${END}`,
];
const OF_RST = new RegExp([...COMMON, '`[^`]+`'].join('|'), 'gsu');
const OF_MYST = new RegExp(
  [...COMMON, '`(?<code>[^`]+)`', String.raw`(?<![\w\\])_(?<underscored>[^\s_](?:[^_]*[^\s_])?)_(?!\w)`].join('|'),
  'gsu',
);
const REFERRING = /^(item|need|ref|any)$/;

/** Renders paragraphs and lists. Any other block is shown as its source. */
export function itemText(text: string, isMyst: boolean, linkTo: LinkTo): Html[] {
  const lines = text.split('\n').map((line) => line.replaceAll('\t', '        ').trimEnd());
  return blocksOf(dedented(lines, Infinity), 0, isMyst, linkTo);
}

function blocksOf(lines: string[], depth: number, isMyst: boolean, linkTo: LinkTo): Html[] {
  let position = 0;
  const peek = (ahead = 0): string => lines[position + ahead] ?? '';
  const isAtMargin = (line: string): boolean => /^\S/.test(line);
  const paragraph = (text: string): Html => markup`<p>${inlineText(text, isMyst, linkTo)}</p> `;
  const source = (own: string[]): Html => markup`<pre>${own.join('\n').trimEnd()}</pre>`;

  /** Takes at least `least` lines, and then all before the one that ends a block. */
  function takeUntil(isEnd: (line: string) => boolean, least = 1): string[] {
    const start = position;
    position += least;
    while (position < lines.length && !isEnd(peek())) position++;
    return lines.slice(start, position);
  }

  function block(): Html {
    if (depth >= MAX_DEPTH) return plain();
    if (LIST_MARKER.test(peek())) return list();
    // A paragraph that starts with an initial goes on at the margin.
    const isLettered = !isMyst && LETTERED.test(peek()) && (!isAtMargin(peek(1)) || LETTERED.test(peek(1)));
    return isLettered ? paragraph(takeUntil((line) => !/^\s/.test(line)).join(' ')) : plain();
  }

  function list(): Html {
    let marker = LIST_MARKER.exec(peek());
    const isBulleted = Boolean(marker?.groups?.bullet);
    const entries: Html[] = [];
    while (marker && Boolean(marker.groups?.bullet) === isBulleted) {
      const [first = '', ...rest] = takeUntil(isAtMargin);
      const own = [first.slice(marker[0].length), ...dedented(rest, marker[0].length)];
      // Markdown counts on from the first number.
      const number = isMyst && entries.length > 0 ? NaN : Number(marker.groups?.number);
      const value = !Number.isNaN(number) && markup` value="${number}"`;
      entries.push(markup`<li${value}>${blocksOf(own, depth + 1, isMyst, linkTo)}</li>`);
      marker = LIST_MARKER.exec(peek());
    }
    return isBulleted ? markup`<ul>${entries}</ul>` : markup`<ol>${entries}</ol>`;
  }

  function plain(): Html {
    const fence = isMyst ? FENCE.exec(peek())?.[0] : undefined;
    if (fence) return source([...takeUntil((line) => line.startsWith(fence)), lines[position++] ?? '']);
    // In Markdown a list may follow a paragraph at once.
    const own = takeUntil((line) => line === '' || (isMyst && (LIST_MARKER.test(line) || FENCE.test(line))));
    if (OTHER_BLOCK.test(own[0] ?? '') || (!isMyst && /^(?:\s|[=~^-]{3})/.test(own[1] ?? '')))
      return source([...own, ...takeUntil(isAtMargin, 0)]);
    const text = own.join(' ');
    return paragraph(isMyst ? text : text.replace(/(^|\s)::$/, '').replace(/::$/, ':'));
  }

  const blocks: Html[] = [];
  while (position < lines.length) {
    if (peek() === '') position++;
    else blocks.push(block());
  }
  return blocks;
}

function dedented(lines: string[], most: number): string[] {
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), most);
  return lines.map((line) => line.slice(margin));
}

/** Renders the emphasis, literals and references in a paragraph. All else stays as it was written. */
export function inlineText(text: string, isMyst: boolean, linkTo: LinkTo): Html {
  const parts: Shown[] = [];
  let done = 0;
  for (const match of text.matchAll(isMyst ? OF_MYST : OF_RST)) {
    parts.push(text.slice(done, match.index), rendered(match.groups ?? {}, isMyst, linkTo) || match[0]);
    done = match.index + match[0].length;
  }
  return markup`${parts}${text.slice(done)}`;
}

function rendered(found: Partial<Record<string, string>>, isMyst: boolean, linkTo: LinkTo): Shown {
  const { escaped, literal, code = literal, strong, emphasis, underscored = emphasis, role = '', target = '' } = found;
  // RST joins two pieces with an escaped space.
  if (escaped) return markup`${(isMyst || escaped !== ' ') && escaped}`;
  if (code ?? role === 'code') return markup`<code>${code ?? target}</code>`;
  if (strong) return markup`<strong>${strong}</strong>`;
  if (underscored) return markup`<em>${underscored}</em>`;
  if (!REFERRING.test(role)) return false;
  const [, label, id = target] = /^([^<]*)<([^<>]+)>$/.exec(target) ?? [];
  return linkTo(id.trim(), label?.trim() || id);
}
