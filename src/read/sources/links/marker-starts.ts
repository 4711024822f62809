// Finds where a marker may start within a line of a comment, and what makes a mere mention of one.
import type { IsLabel } from '../source-test.js';

/** Doxygen takes a command anywhere in a line. */
const COMMAND = /(?<![\w"'`\\@])[@\\](?<command>[a-z][\w-]*)/;
/** Any other label must start a sentence or a clause, or follow the subject of a sentence about this test. */
const WORD =
  /\b(?=[A-Za-z])(?<=(?:[.!?;]\s|\s[-–—]\s|\(|[@\\](?:brief|details|test)\s|(?:^\s{0,40}|[.!?]\s)(?:(?:This|The) test(?: case)?|This|It|Test[A-Z_]\w*)\s)\s{0,40})(?<word>[A-Za-z][\w-]*)/;
const START = new RegExp(`${COMMAND.source}|${WORD.source}`, 'g');
const MAY_HAVE_A_START =
  /\S\s*[@\\]|\(|[.!?;–—-]\s+\S|(?:\b(?:This|The test|It|Test\w*)|[@\\](?:brief|details|test))\s/;

/** Each of these, at the end of the text before a label, makes a mention of it. */
const MENTIONS = [
  /\b(?:TODO|FIXME|TBD)\b|\b(?:[Tt]odo|[Ff]ixme):/,
  /[@\\]todo\b[^.]*$/,
  /(?:\b(?:not|never|no longer|without)|n't)(?: yet| fully| really)?:?[\s(]+$/i,
  /\b(?:was|formerly|previously|planned|later|example):[\s(]+$|\be\.g\.,?[\s(]+$/i,
  // It stands within backticks.
  /^[^`]*(?:`[^`]*`[^`]*)*`[^`]*$/,
];
const STARTS_A_TODO_LIST = /^\s*(?:todo|fixme|[@\\]todo):?\s*$/i;
const LENGTH_OF_CONTEXT = 500;

/** Cuts each line before the known labels within it. A piece keeps the indentation of its line, and `rows` has its number. */
export function cutAtMarkers(lines: readonly string[], isLabel: IsLabel): { lines: string[]; rows: number[] } {
  const cut: { lines: string[]; rows: number[] } = { lines: [], rows: [] };
  let isInTodoList = false;
  for (const [row, line] of lines.entries()) {
    isInTodoList &&= /^\s*[-*] /.test(line) || STARTS_A_TODO_LIST.test(lines[row - 1] ?? '');
    isInTodoList ||= STARTS_A_TODO_LIST.test(line);
    for (const piece of isInTodoList ? [''] : cutLine(withoutMarkup(line, isLabel), isLabel)) {
      cut.lines.push(piece);
      cut.rows.push(row);
    }
  }
  return cut;
}

function cutLine(text: string, isLabel: IsLabel): string[] {
  if (!MAY_HAVE_A_START.test(text)) return [text];
  const indent = /^\s*/.exec(text)?.[0] ?? '';
  const pieces: string[] = [];
  let start = indent.length;
  for (const { groups: { command, word = '' } = {}, index } of text.matchAll(START)) {
    if (index === start || !(command === 'relation' || isLabel(command ?? asLabel(word)))) continue;
    const before = text.slice(Math.max(0, index - LENGTH_OF_CONTEXT), index);
    if (MENTIONS.some((mention) => mention.test(before))) continue;
    pieces.push(endingASentence(indent + text.slice(start, index)));
    start = index;
  }
  return [...pieces, indent + text.slice(start)];
}

/** A list of IDs must not seem to end in prose, and a bullet is no sentence. */
function endingASentence(piece: string): string {
  return `${piece.replace(/[\s({;–—-]{1,40}$/, '')} .`;
}

/** A docstring gives orders, as in `Verify A on a wet road`. */
export function asLabel(word: string): string {
  return /^(verify|validate)$/i.test(word) ? word.replace(/[ye]$/, (last) => (last === 'y' ? 'ies' : 'es')) : word;
}

/** Emphasis and the tags of XML say nothing, unless a tag is itself a label. */
function withoutMarkup(line: string, isLabel: IsLabel): string {
  if (!/[<*]/.test(line)) return line;
  return line
    .replace(/(?<=\w:?)\*\*|\*\*(?=\w)/g, '')
    .replace(/<(\/?)([a-z][\w-]*)\s?\/?>/g, (tag, closes: string, name: string, index: number) => {
      if (isLabel(name)) return closes ? '. ' : `@${name} `;
      if (!/^(summary|remarks|para|p|br)$/.test(name)) return tag;
      return line.slice(0, index).trim() === '' ? '' : ' . ';
    });
}
