import { indentedFrom, type Block } from './block.js';

interface Table {
  cells: Block[];
  /** How many lines the table takes. */
  length: number;
}

/** The cells of the grid table that starts at a line. */
export function gridCells(block: Block, start: number): Table {
  let end = start;
  while (/^[+|]/.test(block.lines[end] ?? '')) end++;
  const at = (row: number, column: number): string => (row < end && block.lines[row]?.[column]) || '';

  const cells: Block[] = [];
  for (let top = start; top < end - 1; top++) {
    for (const { index: left } of block.lines[top]?.matchAll(/\+(?=[-=])/g) ?? []) {
      if (at(top + 1, left) !== '|') continue;
      let right = left + 1;
      while (at(top, right) && !(at(top, right) === '+' && at(top + 1, right) === '|')) right++;
      let bottom = top + 1;
      while (at(bottom, left) && !(at(bottom, left) === '+' && /[-=]/.test(at(bottom, left + 1)))) bottom++;
      cells.push(cellOf(block, top + 1, bottom, left + 1, right));
    }
  }
  return { cells, length: end - start };
}

/** The cells of the simple table that starts at a line. A row goes on while its first column is empty. */
export function simpleTableCells(block: Block, start: number): Table {
  const { lines } = block;
  const columns = [...(lines[start]?.matchAll(/=+/g) ?? [])].map(({ index }) => index);
  const isBorder = (row: number): boolean => /^=+[ =]*$/.test(lines[row] ?? '');
  let end = start + 1;
  while (end < lines.length && !(isBorder(end) && !lines[end + 1])) end++;
  if (end === lines.length) return { cells: [], length: 1 };

  const cells: Block[] = [];
  for (let top = start + 1, bottom = top + 1; top < end; top = bottom++) {
    while (bottom < end && !lines[bottom]?.slice(0, columns[1]).trim()) bottom++;
    if (!isBorder(top))
      cells.push(...columns.map((left, index) => cellOf(block, top, bottom, left, columns[index + 1])));
  }
  return { cells, length: end + 1 - start };
}

function cellOf({ lines, firstLine }: Block, top: number, bottom: number, left: number, right?: number): Block {
  const padded = lines.slice(top, bottom).map((line) => ` ${line.slice(left, right)}`.trimEnd());
  return indentedFrom({ lines: padded, firstLine: firstLine + top }, 0);
}
