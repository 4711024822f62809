import { WIDE } from '../../../../base/text.js';
import { type Block, indentedFrom } from '../block.js';

type ScanCell = (cell: Block) => void;

/** Scans the cells of the table that starts at a line. Gives the number of lines that it takes. */
export function scanTable(block: Block, start: number, scanCell: ScanCell): number {
  const isEnd = (line: string, row: number): boolean =>
    row > start && /^(\+-[-+]*|=[ =]*)$/.test(line) && !block.lines[row + 1];
  let end = start;
  while (end < block.lines.length && !isEnd(block.lines[end] ?? '', end)) end++;
  // A wide character takes two columns.
  const lines = block.lines.slice(start, end + 1).map((line) => line.replace(WIDE, (wide) => wide.padEnd(2, '\0')));
  const scan = lines[0]?.startsWith('+') ? scanGrid : scanSimpleTable;
  return scan({ lines, firstLine: block.firstLine + start }, scanCell);
}

function scanGrid(block: Block, scanCell: ScanCell): number {
  let end = 0;
  while (/^[+|]/.test(block.lines[end] ?? '')) end++;
  const at = (row: number, column: number): string => (row < end && block.lines[row]?.[column]) || '';

  for (let top = 0; top < end - 1; top++) {
    for (const { index: left } of block.lines[top]?.matchAll(/\+(?=[-=])/g) ?? []) {
      if (at(top + 1, left) !== '|') continue;
      let right = left + 1;
      while (at(top, right) && !(at(top, right) === '+' && at(top + 1, right) === '|')) right++;
      let bottom = top + 1;
      while (at(bottom, left) && !(at(bottom, left) === '+' && /[-=]/.test(at(bottom, left + 1)))) bottom++;
      scanCell(cellOf(block, top + 1, bottom, left + 1, right));
    }
  }
  return end;
}

/** A row goes on while its first column is empty. */
function scanSimpleTable(block: Block, scanCell: ScanCell): number {
  const { lines } = block;
  const columns = [...(lines[0]?.matchAll(/=+/g) ?? [])].map(({ index }) => index);
  const isBorder = (row: number): boolean => /^=+[ =]*$/.test(lines[row] ?? '');
  const end = lines.length - 1;
  if (end === 0 || !isBorder(end)) return 1;

  for (let top = 1, bottom = top + 1; top < end; top = bottom++) {
    while (bottom < end && !lines[bottom]?.slice(0, columns[1]).trim()) bottom++;
    if (!isBorder(top))
      columns.forEach((left, index) => scanCell(cellOf(block, top, bottom, left, columns[index + 1])));
  }
  return lines.length;
}

function cellOf({ lines, firstLine }: Block, top: number, bottom: number, left: number, right?: number): Block {
  const padded = lines.slice(top, bottom).map((line) => ` ${line.slice(left, right).replaceAll('\0', '')}`.trimEnd());
  return indentedFrom({ lines: padded, firstLine: firstLine + top }, 0);
}
