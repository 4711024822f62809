// The lines of `xunit2rst.lock`. Results files store their hashes, so their form must stay.
import { compareText, shortHash } from '../../base/text.js';
import { LOCK_FILE } from '../../config/settings.js';
import type { Confirmation, Lock } from '../../model/lock.js';

export const LOCK_VERSION = 1;
const HEADER = `# ${LOCK_FILE} version ${LOCK_VERSION}. "xunit2rst confirm" writes a line for each item: its wording, and what verifies it.`;

export function lineOf(id: string, { caption, text, asil, criteria, tests, items }: Confirmation): string {
  const parts = Object.entries({ caption, text, asil, criteria, tests, items }).filter(([, part]) => part.length > 0);
  return `${id} ${JSON.stringify(Object.fromEntries(parts))}`;
}

export function hashesOfLines(lock: Lock | undefined): Map<string, string> {
  return new Map([...(lock ?? [])].map(([id, confirmation]) => [id, shortHash(lineOf(id, confirmation))]));
}

/** Each line depends on its item alone, so that git can merge the confirmations of two branches. */
export function renderLock(lock: Lock, lineEnd: string): string {
  const lines = [...lock].map(([id, confirmation]) => lineOf(id, confirmation)).sort(compareText);
  return [HEADER, ...lines, ''].join(lineEnd);
}
