import { ContentError } from '../base/errors.js';
import type { Block } from './block.js';
import type { Markup } from './markup.js';

/** The part of a file that the options of an `include` choose, with the line numbers that it has in that file. */
export function includedBlock(whole: string, options: ReadonlyMap<string, string>, markup: Markup): Block {
  const lines = whole.replace(/\r\n?/g, '\n').split(/(?<=\n)/);
  const numberOf = (name: string): number | undefined => (options.get(name) ? Number(options.get(name)) : undefined);
  let text = lines.slice(numberOf('start-line'), numberOf('end-line')).join('');
  let skipped = lines.slice(0, numberOf('start-line') ?? 0).join('');

  const [after, before] = [options.get('start-after'), options.get('end-before')];
  if (after) {
    const end = positionOf(after, text) + after.length;
    skipped += text.slice(0, end);
    text = text.slice(end);
  }
  if (before) text = text.slice(0, positionOf(before, text));
  return markup.blockOf(text, skipped.split('\n').length);
}

function positionOf(marker: string, text: string): number {
  const position = text.indexOf(marker);
  if (position < 0) throw new ContentError(`it lacks the text "${marker}"`);
  return position;
}
