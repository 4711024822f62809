import { afterMarker, type Block, indentedFrom, listItemAt, sliceOf } from '../block.js';
import type { MarkupListener } from '../markup.js';
import { FIELD_MARKER } from './directive.js';
import { tableAt } from './tables.js';

const EXPLICIT = /^\.\.(?: +|$)/;
const DIRECTIVE = /^\.\. +([\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*) ?::(?: +|$)/u;
const FOOTNOTE = /^\.\. +\[[^\]\s]+\](?: +|$)/;
const TARGET = /^\.\. +_(?! |$)/;
const SUBSTITUTION = /^\.\. +\|(?! |$)/;
const BULLET = /^[-+*•‣⁃](?: +|$)/;
const ORDINAL = String.raw`(?:\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+|#)`;
const ENUMERATOR = new RegExp(String.raw`^(?:\(${ORDINAL}\)|${ORDINAL}[.)])(?: +|$)`);
const DOCTEST_OR_LINE_BLOCK = /^(?:>>>|\|)(?: |$)/;
const GRID_BORDER = /^\+-[-+]+-\+$/;
const SIMPLE_BORDER = /^=+(?: +=+)+$/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;

/** Follows docutils' block structure far enough to tell a directive from text that only looks like one. */
export function scanRst(block: Block, listener: MarkupListener): void {
  listener.descend(block, () => {
    for (let index = 0; index < block.lines.length;) {
      index += block.lines[index] ? scanElement(block, index, listener) : 1;
    }
  });
}

/** Gives the number of lines that the element takes. */
function scanElement(block: Block, index: number, listener: MarkupListener): number {
  const [line = '', next = ''] = [block.lines[index], block.lines[index + 1]];
  const nested = (inner: Block): number => {
    scanRst(inner, listener);
    return inner.lines.length;
  };

  if (line[0] === ' ') return nested(indentedFrom(block, index));
  if (EXPLICIT.test(line)) return scanExplicit(block, index, listener);

  const startsList = next === '' || next[0] === ' ' || ENUMERATOR.test(next);
  const marker = BULLET.exec(line) ?? (startsList ? ENUMERATOR.exec(line) : null);
  if (marker) return nested(listItemAt(block, index, marker[0].length));
  const field = FIELD_MARKER.exec(line);
  if (field) return nested(afterMarker(block, index, field[0].length));

  if (GRID_BORDER.test(line) || SIMPLE_BORDER.test(line)) {
    const { cells, length } = tableAt(block, index);
    cells.forEach(nested);
    return length;
  }
  if (DOCTEST_OR_LINE_BLOCK.test(line)) {
    const length = lengthWhile(block, index, Boolean);
    if (line[0] === '|') listener.paragraph(sliceOf(block, index, index + length));
    return length;
  }
  if (line.length >= 4 && ADORNMENT.test(line)) return next && block.lines[index + 2] === line ? 3 : 1;
  if (ADORNMENT.test(next) && next.length >= Math.min(4, line.length)) return 2;
  return scanParagraph(block, index, listener);
}

function scanExplicit(block: Block, index: number, listener: MarkupListener): number {
  const line = block.lines[index] ?? '';
  // An empty comment ends what came before it, and takes no indented text.
  if (line === '..' && !block.lines[index + 1]) return 1;

  const directive = DIRECTIVE.exec(line);
  const footnote = directive ? null : FOOTNOTE.exec(line);
  const body = afterMarker(block, index, (directive ?? footnote ?? EXPLICIT.exec(line))?.[0].length ?? 0);
  if (directive?.[1]) listener.directive(directive[1], body);
  else if (footnote) scanRst(body, listener);
  else if (SUBSTITUTION.test(line)) listener.substitution(body);
  else if (TARGET.test(line)) return Math.min(body.lines.length, lengthWhile(block, index, Boolean));
  else listener.comment(body);
  return body.lines.length;
}

function scanParagraph(block: Block, index: number, listener: MarkupListener): number {
  const length = lengthWhile(block, index, (line) => line !== '' && line[0] !== ' ');
  listener.paragraph(sliceOf(block, index, index + length));
  const end = index + length;
  const isTerm = length === 1 && block.lines[end]?.[0] === ' ';
  if (isTerm || !/(?<!\\)(?:\\\\)*::$/.test(block.lines[end - 1] ?? '')) return length;

  const literal = indentedFrom(block, end).lines;
  if (literal.some(Boolean)) return length + literal.length;
  // Unindented lines that all start with the same mark are a literal block too.
  const quote = block.lines[end + literal.length]?.[0] ?? '';
  const quoted = ADORNMENT.test(quote) ? lengthWhile(block, end + literal.length, (line) => line[0] === quote) : 0;
  return length + literal.length + quoted;
}

function lengthWhile({ lines }: Block, start: number, holds: (line: string) => boolean): number {
  let end = start;
  while (end < lines.length && holds(lines[end] ?? '')) end++;
  return end - start;
}
