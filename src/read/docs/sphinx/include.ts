import path from 'node:path';
import { ContentError } from '../../../base/message.js';
import type { Block } from './block.js';
import type { Markup } from './markup.js';

/** Sphinx starts the path at the document, even in a file that is itself included. */
export function includedFile(argument: string, documentFile: string, folder: string): string {
  const named = argument.replace(/\s*\n\s*/g, '').replaceAll('\\', '/');
  return named.startsWith('/') ? path.join(folder, named) : path.resolve(path.dirname(documentFile), named);
}

/** What a `literalinclude` shows of a file. With an option that we do not follow, such as `pyobject`, this is more. */
export function quotedText(whole: string, options: ReadonlyMap<string, string>, markup: Markup): string {
  const { lines } = includedBlock(whole, options, markup);
  const ranges = options.get('lines')?.split(',') ?? ['-'];
  const chosen = ranges.flatMap((range) => {
    const [first = '', last = first] = range.split('-');
    return lines.slice((Number(first) || 1) - 1, Number(last) || undefined);
  });
  return chosen.join('\n');
}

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
