import { createHash } from 'node:crypto';

/** Exports hold this in place of an item's content, so it must never change. */
export function contentHashOf(content: string): string {
  return content ? createHash('md5').update(content).digest('hex') : '0';
}
