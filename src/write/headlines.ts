import { itemCount, type Outcome, writtenDocuments } from '../assess/assessment.js';
import { count } from '../base/text.js';
import { percentVerified, type Trace, withVerdict } from '../core/judge/trace.js';
import { relativePath } from '../host/paths.js';
import { describeCounts } from '../read/reports/counts.js';

/** The few facts that head a summary, as plain text: a line on the tests, one on the requirements, and one on any gaps. */
export function headlines({ hasInput, counts, unreadable, gaps, trace }: Outcome): string[] {
  const lost = unreadable.length > 0 ? ` · ${count(unreadable.length, 'report')} unreadable` : '';
  const lines = [...(hasInput ? [describeCounts(counts) + lost] : []), ...(trace ? [traceHeadline(trace)] : [])];
  if (gaps.length === 0) return lines;
  return [...lines, gaps.some(({ isCertain }) => isCertain) ? 'Evidence is missing' : 'Evidence may be missing'];
}

/** `1 out of 3 verified: 33%`. */
export function describeVerified(trace: Trace): string {
  return `${withVerdict(trace, 'verified').length} out of ${trace.requirements.length} verified: ${Math.floor(percentVerified(trace))}%`;
}

export function traceHeadline(trace: Trace): string {
  const open = (['failed', 'incomplete', 'untested'] as const)
    .map((verdict) => ({ verdict, amount: withVerdict(trace, verdict).length }))
    .flatMap(({ verdict, amount }) => (amount > 0 ? [`${amount} ${verdict}`] : []));
  return [
    `Requirements: ${describeVerified(trace)}`,
    open.join(', '),
    trace.problems.length > 0 && count(trace.problems.length, 'trace problem'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The result in one line, for the log. */
export function describeWritten(outcome: Outcome, workspace: string): string {
  const documents = writtenDocuments(outcome);
  const tests = `${describeCounts(outcome.counts)}.`;
  if (documents.length === 0 || !outcome.rst) return tests;
  const amounts = `${count(itemCount(documents), 'item')} in ${count(documents.length, 'report')}`;
  return `${tests} Wrote ${amounts} to ${relativePath(workspace, outcome.rst.output)}.`;
}
