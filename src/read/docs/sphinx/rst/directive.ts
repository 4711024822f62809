import { afterMarker, type Block, sliceOf, trimmed } from '../block.js';
import type { DirectiveParts } from '../markup.js';

export const FIELD_MARKER = /^:(?![: ])((?:[^:\\]|\\.|:(?![ `]|$))*)(?<! ):(?: +|$)/;

/** Splits what follows a directive's `::` as docutils does. */
export function parseDirective(whole: Block): DirectiveParts {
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
