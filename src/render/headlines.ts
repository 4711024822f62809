import { count } from '../base/text.js';
import { relativePath } from '../files/paths.js';
import { itemCount, writtenDocuments, type Outcome } from '../outcome/outcome.js';
import { describeCounts } from '../results/counts.js';
import { describeVerified, isPartial, withVerdict, type Trace } from '../trace/trace.js';

/** The few facts that head a summary, as plain text: a line on the tests, and one on the requirements. */
export function headlines({ hasInput, counts, unreadable, trace }: Outcome): string[] {
  const lost = unreadable.length > 0 ? ` · ${count(unreadable.length, 'report')} unreadable` : '';
  return [...(hasInput ? [describeCounts(counts) + lost] : []), ...(trace ? [traceHeadline(trace)] : [])];
}

export function traceHeadline(trace: Trace): string {
  const open = (['failed', 'incomplete', 'untested'] as const)
    .map((verdict) => ({ verdict, amount: withVerdict(trace, verdict).length }))
    .flatMap(({ verdict, amount }) => (amount > 0 ? [`${amount} ${verdict}`] : []));
  return [
    `Requirements: ${describeVerified(trace)}`,
    open.join(', '),
    trace.problems.length > 0 && count(trace.problems.length, 'trace problem'),
    isPartial(trace) && 'a part of the docs could not be read',
  ]
    .filter(Boolean)
    .join(' · ');
}

/** The result in one line, for the log. */
export function describeWritten(outcome: Outcome, workspace: string): string {
  const documents = writtenDocuments(outcome);
  const tests = `${describeCounts(outcome.counts)}.`;
  if (documents.length === 0 || !outcome.output) return tests;
  const amounts = `${count(itemCount(documents), 'item')} in ${count(documents.length, 'report')}`;
  return `${tests} Wrote ${amounts} to ${relativePath(workspace, outcome.output)}.`;
}
