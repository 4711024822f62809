import { unique } from '../base/collections.js';
import { ownerOf, type TestCase } from './test-run.js';

/** The test's name with its class, unless the name already holds it. */
export function fullName(test: TestCase): string {
  return nameWithOwner(ownerOf(test), test.name);
}

export function nameWithOwner(owner: string, name: string): string {
  const start = name.indexOf(owner);
  const isWholeWord = start >= 0 && !/\w/.test((name[start - 1] ?? '') + (name[start + owner.length] ?? ''));
  return !owner || isWholeWord ? name || '(nameless)' : `${owner} › ${name}`;
}

/** Why the test did not pass, on one line. */
export function reasonLine({ reasons: [reason] }: TestCase): string {
  const line =
    (reason?.clearMessage ?? reason?.message)?.trim() || reason?.details.trim().split('\n', 1)[0] || reason?.type || '';
  return line.replace(/\s+/g, ' ');
}

/** All that the report says of why the test did not pass. */
export function reasonText({ reasons }: TestCase): string {
  const texts = reasons.flatMap(({ message = '', clearMessage = message, details }) => [
    details.includes(clearMessage.trim()) ? '' : clearMessage,
    details,
  ]);
  return unique(texts.map((text) => text.replace(/^\s*\n/, '').trimEnd()))
    .filter(Boolean)
    .join('\n\n');
}
