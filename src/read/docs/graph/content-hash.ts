import { createHash } from 'node:crypto';
import { compareText } from '../../../base/text.js';
import type { TraceableItem } from './traceable-item.js';

/** Exports hold this in place of an item's content, so it must never change. */
export function contentHashOf(content: string): string {
  return content ? createHash('md5').update(content).digest('hex') : '0';
}

/**
 * Of an item's caption, text and attributes, whatever their wrapping. An export holds no text, so its hashes start with
 * `export-` and compare only with each other. Results files store this, so it must never change.
 */
export function wordingHash(item: TraceableItem | undefined): string {
  const { caption = '', content = '', contentHash } = item?.definition ?? {};
  const attributes = [...(item?.attributes ?? [])].sort(([left], [right]) => compareText(left, right)).flat();
  const words = [caption, contentHash ?? content, ...attributes].map((text) => text.replace(/\s+/g, ' ').trim());
  return (contentHash ? 'export-' : '') + contentHashOf(words.join('\0')).slice(0, 16);
}
