// Renders the paragraphs and lists in the text of an item. Any other block is shown as its source.
import { type Html, markup, type Shown } from './html-syntax.js';
import { inlineText, type LinkTo } from './inline-text.js';

const MAX_DEPTH = 10;
const LIST_MARKER = /^(?:(?<bullet>[-*+•])|\(?(?<number>\d{1,9}|#)[.)]) +(?=\S)/;
/** RST also counts with letters and Roman numerals. Such a list keeps its markers, since a text may refer to them. */
const LETTERED = /^\(?(?:[a-zA-Z]|[ivx]{2,4}|[IVX]{2,4})[.)] +(?=\S)/;
/** Directives, tables, fields, headings, quotes, fences, raw HTML and all that is indented. */
const OTHER_BLOCK = /^(?:\s|\.\.(?: |$)|\+[-=]|[=~^-]{3}|\||:[^:`]+:(?: |$)|#+ |>|<|`{3}|:{3})/;
const FENCE = /^(?:`{3,}|:{3,}|~{3,})/;

export function itemText(text: string, isMyst: boolean, linkTo: LinkTo): Html {
  function blocksOf(lines: string[], depth: number): Shown[] {
    const blocks: Shown[] = [];
    for (let start = nextText(lines, 0); start < lines.length;) {
      const read = depth >= MAX_DEPTH ? plain : readerOf(lines, start);
      const { block, end } = read(lines, start, depth);
      blocks.push(block);
      start = nextText(lines, end);
    }
    return blocks;
  }

  function readerOf(lines: string[], start: number): typeof list {
    if (LIST_MARKER.test(lines[start] ?? '')) return list;
    // A paragraph that starts with an initial goes on at the margin.
    const next = lines[start + 1] ?? '';
    return !isMyst && LETTERED.test(lines[start] ?? '') && (!/^\S/.test(next) || LETTERED.test(next))
      ? lettered
      : plain;
  }

  function lettered(lines: string[], start: number): { block: Html; end: number } {
    const end = endOf(lines, start, (line) => !/^\s/.test(line));
    return { block: markup`<p>${inlineText(lines.slice(start, end).join(' '), isMyst, linkTo)}</p> `, end };
  }

  function list(lines: string[], first: number, depth: number): { block: Html; end: number } {
    const markerAt = (index: number): RegExpExecArray | null => LIST_MARKER.exec(lines[index] ?? '');
    const isBulleted = markerAt(first)?.groups?.bullet !== undefined;
    const entries: Html[] = [];
    let start = first;
    for (
      let marker = markerAt(start);
      marker && Boolean(marker.groups?.bullet) === isBulleted;
      marker = markerAt(start)
    ) {
      const end = endOf(lines, start, (line) => /^\S/.test(line));
      const own = [
        lines[start]?.slice(marker[0].length) ?? '',
        ...dedented(lines.slice(start + 1, end), marker[0].length),
      ];
      // Markdown counts on from the first number.
      const number = isMyst && start > first ? NaN : Number(marker.groups?.number);
      entries.push(markup`<li${!Number.isNaN(number) && markup` value="${number}"`}>${blocksOf(own, depth + 1)}</li>`);
      start = end;
    }
    return { block: isBulleted ? markup`<ul>${entries}</ul>` : markup`<ol>${entries}</ol>`, end: start };
  }

  function plain(lines: string[], start: number): { block: Html; end: number } {
    const fence = isMyst ? FENCE.exec(lines[start] ?? '')?.[0] : undefined;
    if (fence) return source(lines, start, endOf(lines, start, (line) => line.startsWith(fence)) + 1);
    // In Markdown a list may follow a paragraph at once.
    const end = endOf(lines, start, (line) => line === '' || (isMyst && (LIST_MARKER.test(line) || FENCE.test(line))));
    const own = lines.slice(start, end);
    if (OTHER_BLOCK.test(own[0] ?? '') || (!isMyst && /^(?:\s|[=~^-]{3})/.test(own[1] ?? '')))
      return source(
        lines,
        start,
        endOf(lines, end - 1, (line) => /^\S/.test(line)),
      );
    const paragraph = own.join(' ');
    return {
      block: markup`<p>${inlineText(isMyst ? paragraph : paragraph.replace(/(^|\s)::$/, '').replace(/::$/, ':'), isMyst, linkTo)}</p> `,
      end,
    };
  }

  const lines = text.split('\n').map((line) => line.replaceAll('\t', '        ').trimEnd());
  return markup`${blocksOf(dedented(lines, Infinity), 0)}`;
}

function source(lines: string[], start: number, end: number): { block: Html; end: number } {
  return { block: markup`<pre>${lines.slice(start, end).join('\n').trimEnd()}</pre>`, end };
}

/** The first line after `start` that ends a block, or the end of the text. */
function endOf(lines: string[], start: number, isEnd: (line: string) => boolean): number {
  let end = start + 1;
  while (end < lines.length && !isEnd(lines[end] ?? '')) end++;
  return end;
}

function nextText(lines: string[], start: number): number {
  return endOf(lines, start - 1, (line) => line !== '');
}

function dedented(lines: string[], most: number): string[] {
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), most);
  return lines.map((line) => line.slice(margin));
}
