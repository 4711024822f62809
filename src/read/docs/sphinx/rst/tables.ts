import { WIDE } from '../../../../base/text.js';
import { type Block, indentedFrom } from '../block.js';

interface Table {
  cells: Block[];
  /** How many lines the table takes. */
  length: number;
}

/** The table that starts at a line. */
export function tableAt(block: Block, start: number): Table {
  const isEnd = (line: string, row: number): boolean =>
    row > start && /^(\+-[-+]*|=[ =]*)$/.test(line) && !block.lines[row + 1];
  let end = start;
  while (end < block.lines.length && !isEnd(block.lines[end] ?? '', end)) end++;
  // A wide character takes two columns.
  const lines = block.lines.slice(start, end + 1).map((line) => line.replace(WIDE, (wide) => wide.padEnd(2, '\0')));
  const table = { lines, firstLine: block.firstLine + start };
  return lines[0]?.startsWith('+') ? gridCells(table) : simpleTableCells(table);
}

function gridCells(block: Block): Table {
  let end = 0;
  while (/^[+|]/.test(block.lines[end] ?? '')) end++;
  const at = (row: number, column: number): string => (row < end && block.lines[row]?.[column]) || '';

  const cells: Block[] = [];
  for (let top = 0; top < end - 1; top++) {
    for (const { index: left } of block.lines[top]?.matchAll(/\+(?=[-=])/g) ?? []) {
      if (at(top + 1, left) !== '|') continue;
      let right = left + 1;
      while (at(top, right) && !(at(top, right) === '+' && at(top + 1, right) === '|')) right++;
      let bottom = top + 1;
      while (at(bottom, left) && !(at(bottom, left) === '+' && /[-=]/.test(at(bottom, left + 1)))) bottom++;
      cells.push(cellOf(block, top + 1, bottom, left + 1, right));
    }
  }
  return { cells, length: end };
}

/** A row goes on while its first column is empty. */
function simpleTableCells(block: Block): Table {
  const { lines } = block;
  const columns = [...(lines[0]?.matchAll(/=+/g) ?? [])].map(({ index }) => index);
  const isBorder = (row: number): boolean => /^=+[ =]*$/.test(lines[row] ?? '');
  const end = lines.length - 1;
  if (end === 0 || !isBorder(end)) return { cells: [], length: 1 };

  const cells: Block[] = [];
  for (let top = 1, bottom = top + 1; top < end; top = bottom++) {
    while (bottom < end && !lines[bottom]?.slice(0, columns[1]).trim()) bottom++;
    if (!isBorder(top))
      cells.push(...columns.map((left, index) => cellOf(block, top, bottom, left, columns[index + 1])));
  }
  return { cells, length: lines.length };
}

function cellOf({ lines, firstLine }: Block, top: number, bottom: number, left: number, right?: number): Block {
  const padded = lines.slice(top, bottom).map((line) => ` ${line.slice(left, right).replaceAll('\0', '')}`.trimEnd());
  return indentedFrom({ lines: padded, firstLine: firstLine + top }, 0);
}
