import { unique } from '../base/collections.js';
import { ownerOf, type ReportRow, type Result } from './report-row.js';

/** A test's name with its class, unless the name already holds it. */
export function nameWithOwner(owner: string, name: string): string {
  const start = name.indexOf(owner);
  const isWholeWord = start >= 0 && !/\w/.test((name[start - 1] ?? '') + (name[start + owner.length] ?? ''));
  return !owner || isWholeWord ? name || '(nameless)' : `${owner} › ${name}`;
}

export function fullName(row: ReportRow): string {
  return nameWithOwner(ownerOf(row), row.name);
}

/** Why the test did not pass, on one line. */
export function reasonLine({ reasons: [reason], isExpectedFailure }: ReportRow): string {
  const line =
    (reason?.clearMessage ?? reason?.message)?.trim() || reason?.details.trim().split('\n', 1)[0] || reason?.type || '';
  const text = line.replace(/\s+/g, ' ');
  if (!isExpectedFailure) return text;
  const why = text.replace(/^(expected (test )?failure:? ?|(pytest\.)?xfail$)/i, '');
  return why ? `expected failure: ${why}` : 'expected failure';
}

/** All that the report says of why the test did not pass. */
export function reasonText({ reasons }: ReportRow): string {
  const texts = reasons.flatMap(({ message = '', clearMessage = message, details }) => [
    details.includes(clearMessage.trim()) ? '' : clearMessage,
    details,
  ]);
  return unique(texts.map((text) => text.replace(/^\s*\n/, '').trimEnd()))
    .filter(Boolean)
    .join('\n\n');
}

/** As words to follow a test's name. */
export function describeResult(result: Result): string {
  return result === 'skipped' ? 'was skipped' : result;
}

/** The command that confirms some items, as a shell takes it. */
export function confirmCommand(ids: readonly string[]): string {
  const words = ids.map((id) => (/^[\w.:+@/-]+$/.test(id) ? id : `'${id.replaceAll("'", "'\\''")}'`));
  return ['xunit2rst confirm', ...words].join(' ');
}

/** As words to follow the ID of an item that waits for confirmation. */
export function describeWait(id: string, why: string): string {
  return `waits for "${confirmCommand([id])}", because ${why}`;
}
