import { unique } from '../base/collections.js';
import type { ReportRow } from './report-row.js';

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
