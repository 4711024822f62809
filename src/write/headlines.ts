import { itemCount, type Outcome, writtenDocuments } from '../assess/assessment.js';
import { groupBy } from '../base/collections.js';
import { say, spell, type Spelling } from '../base/message.js';
import { count } from '../base/text.js';
import { option } from '../config/mention.js';
import { percentVerified, type Requirement, type Trace, withVerdict } from '../core/judge/trace.js';
import { relativePath } from '../host/paths.js';
import { VERDICTS } from '../model/item.js';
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

/** `1 failed, 4 untested`. Empty if all are verified. */
export function describeUnverified(requirements: readonly Requirement[]): string {
  const byVerdict = groupBy(requirements, ({ verdict }) => verdict);
  const open = VERDICTS.filter((verdict) => verdict !== 'verified' && byVerdict.has(verdict));
  return open.map((verdict) => `${byVerdict.get(verdict)?.length} ${verdict}`).join(', ');
}

export function traceHeadline(trace: Trace): string {
  const problems = trace.problems.length > 0 && count(trace.problems.length, 'trace problem');
  const parts = [`Requirements: ${describeVerified(trace)}`, describeUnverified(trace.requirements), problems];
  return parts.filter(Boolean).join(' · ');
}

/** The result in one line, for the log. */
export function describeWritten(outcome: Outcome): string {
  const documents = writtenDocuments(outcome);
  const tests = `${describeCounts(outcome.counts)}.`;
  if (documents.length === 0 || !outcome.rst) return tests;
  const amounts = `${count(itemCount(documents), 'item')} in ${count(documents.length, 'report')}`;
  return `${tests} Wrote ${amounts} to ${relativePath(outcome.workspace, outcome.rst.output)}.`;
}

/** A run with docs checks conf.py itself. Any other says this once, when it first writes items. */
export function hintOnSphinx(outcome: Outcome, spelling?: Spelling): string[] {
  const { isFirstOutput, settings } = outcome;
  if (!isFirstOutput || settings.format !== 'mlx' || settings.docs || writtenDocuments(outcome).length === 0) return [];
  const hint = say`To build this RST, Sphinx needs mlx.traceability with the relations passes, fails and skipped, and an item for each test case. Give ${option('docs')} to be told what conf.py lacks, or set ${option('format', 'plain')}, which needs nothing.`;
  return [spell(hint, spelling)];
}
