import { expandTabs, stripEnd } from '../../../base/python/strings.js';

/** Consecutive lines of a file, without the indentation that they share. */
export interface Block {
  lines: string[];
  firstLine: number;
}

/** Splits and trims as docutils does. */
export function blockOf(text: string, firstLine = 1): Block {
  const lines = text.replace(/[\v\f]/g, ' ').split(/\r\n|[\n\r\x1c-\x1e\x85\u2028\u2029]/);
  return { lines: lines.map((line) => stripEnd(line.includes('\t') ? expandTabs(line) : line)), firstLine };
}

export function sliceOf({ lines, firstLine }: Block, start: number, end?: number): Block {
  return { lines: lines.slice(start, end), firstLine: firstLine + start };
}

export function trimmed(block: Block): Block {
  return sliceOf(block, Math.max(0, block.lines.findIndex(Boolean)), block.lines.findLastIndex(Boolean) + 1);
}

/** The lines from `start` on that are blank or indented. */
export function indentedFrom({ lines, firstLine }: Block, start: number): Block {
  let end = start;
  let margin = Infinity;
  for (let line = lines[end]; line === '' || line?.[0] === ' '; line = lines[++end]) {
    if (line) margin = Math.min(margin, indentOf(line));
  }
  return { lines: lines.slice(start, end).map((line) => line.slice(margin)), firstLine: firstLine + start };
}

/** The rest of a line after its marker, and the indented lines that follow. */
export function afterMarker(block: Block, start: number, markerLength: number): Block {
  const first = block.lines[start]?.slice(markerLength) ?? '';
  return { lines: [first, ...indentedFrom(block, start + 1).lines], firstLine: block.firstLine + start };
}

/** A list item, whose lines must all be indented as far as the text after its marker. */
export function listItemAt(block: Block, start: number, markerLength: number): Block {
  const { lines } = block;
  if (lines[start]?.length === markerLength) return afterMarker(block, start, markerLength);
  let end = start + 1;
  while (end < lines.length && (lines[end] === '' || indentOf(lines[end] ?? '') >= markerLength)) end++;
  return { lines: lines.slice(start, end).map((line) => line.slice(markerLength)), firstLine: block.firstLine + start };
}

function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** Without the indentation that all lines share. */
export function dedented(lines: readonly string[]): string[] {
  const margin = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), Infinity);
  return lines.map((line) => line.slice(margin));
}
