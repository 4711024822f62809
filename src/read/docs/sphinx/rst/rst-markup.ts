import { afterMarker, type Block, blockOf, indentedFrom, listItemAt, sliceOf, trimmed } from '../block.js';
import type { DirectiveParts, Markup, MarkupListener } from '../markup.js';
import { scanTable } from './tables.js';

const EXPLICIT = /^\.\.(?: +|$)/;
const DIRECTIVE = /^\.\. +([\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*) ?::(?: +|$)/u;
const FOOTNOTE = /^\.\. +\[[^\]\s]+\](?: +|$)/;
const TARGET = /^\.\. +_(?! |$)/;
const SUBSTITUTION = /^\.\. +\|(?! |$)/;
const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;
const BULLET = /^[-+*•‣⁃](?: +|$)/;
const ORDINAL = String.raw`(?:\d+|[a-zA-Z]|[ivxlcdm]+|[IVXLCDM]+|#)`;
const ENUMERATOR = new RegExp(String.raw`^(?:\(${ORDINAL}\)|${ORDINAL}[.)])(?: +|$)`);
const DOCTEST_OR_LINE_BLOCK = /^(?:>>>|\|)(?: |$)/;
const GRID_BORDER = /^\+-[-+]+-\+$/;
const SIMPLE_BORDER = /^=+(?: +=+)+$/;
const ADORNMENT = /^([!-/:-@[-`{-~])\1*$/;
const ROLE_OR_CODE = /``.*?``|(?<![\w`]):([\w-]+):`((?:[^`\\]|\\.)+)`/gs;
/** Directives whose first line is already content. */
const ADMONITION =
  /^(attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|compound|epigraph|highlights|pull-quote|version\w+|deprecated)$/;

export const RST: Markup = {
  blockOf,
  scan: scanRst,
  split: parseDirective,
  bodyOf: (name, block, { content }) =>
    name === 'only' || (block.lines[0] !== '' && !ADMONITION.test(name)) ? content : block,
  rolesIn(paragraph) {
    const uses = paragraph.includes(':`') ? [...paragraph.matchAll(ROLE_OR_CODE)] : [];
    return uses.map(([, role = '', text = '']) => ({ role, text }));
  },
  isTolerant: false,
};

/** Follows docutils' block structure far enough to tell a directive from text that only looks like one. */
function scanRst(block: Block, listener: MarkupListener): void {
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

  if (GRID_BORDER.test(line) || SIMPLE_BORDER.test(line)) return scanTable(block, index, nested);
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

/** Splits what follows a directive's `::` as docutils does. */
function parseDirective(whole: Block): DirectiveParts {
  const block = whole.lines[0] ? whole : sliceOf(whole, 1);
  const blank = block.lines.indexOf('');
  const head = sliceOf(block, 0, blank < 0 ? undefined : blank);
  const firstOption = head.lines.findIndex((line) => FIELD_MARKER.test(line));
  const parts: DirectiveParts = {
    argument: head.lines.slice(0, firstOption < 0 ? undefined : firstOption).join('\n'),
    options: new Map(),
    content: trimmed(sliceOf(block, head.lines.length)),
  };

  for (let index = firstOption; index >= 0 && index < head.lines.length;) {
    const [marker = '', written] = FIELD_MARKER.exec(head.lines[index] ?? '') ?? [];
    if (written === undefined) return { ...parts, fault: 'text follows its options without a blank line' };
    const name = written.toLowerCase();
    const { lines } = afterMarker(head, index, marker.length);
    if (parts.options.has(name)) parts.fault = `the option "${name}" is given twice`;
    parts.options.set(name, lines.slice(lines[0] ? 0 : 1).join('\n'));
    index += lines.length;
  }
  return parts;
}
