import type { StateBlock } from 'markdown-it';

const CODE_INDENT = 4;

/** A block rule of markdown-it: MyST's `:::`, which opens and closes as a code fence does. */
export function colonFence(state: StateBlock, start: number, end: number, isOnlyAsked: boolean): boolean {
  const textOf = (line: number): string =>
    state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
  const indentOf = (line: number): number => (state.sCount[line] ?? 0) - state.blkIndent;
  const [, marker, info = ''] = /^(:{3,})(.*)/s.exec(textOf(start)) ?? [];
  if (!marker || indentOf(start) >= CODE_INDENT) return false;
  if (isOnlyAsked) return true;

  const closes = (line: number): boolean =>
    indentOf(line) < CODE_INDENT && textOf(line).startsWith(marker) && /^:+\s*$/.test(textOf(line));
  const isInside = (line: number): boolean => line < end && (indentOf(line) >= 0 || state.isEmpty(line));
  let last = start + 1;
  while (isInside(last) && !closes(last)) last++;
  state.line = isInside(last) ? last + 1 : last;
  const content = state.getLines(start + 1, last, state.sCount[start] ?? 0, true);
  Object.assign(state.push('fence', 'code', 0), { info, content, markup: marker, map: [start, state.line] });
  return true;
}
