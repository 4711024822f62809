import { someOf } from '../../base/text.js';
import { relativePath } from '../../files/paths.js';
import type { Place } from '../../graph/problem.js';
import type { Outcome } from '../../outcome/outcome.js';
import { oldFailures } from '../../outcome/regressions.js';
import { chainOf, describeChain } from '../../trace/chains.js';
import { failedFromTop } from '../../trace/trace.js';
import { gapGroups } from '../gap-lines.js';
import { traceHeadline } from '../headlines.js';

const MAX_PROBLEMS = 20;

/** What the command prints of a trace: the headline, the gaps, the failed requirements, and the first problems. */
export function traceLines(outcome: Outcome, workspace: string): string[] {
  const { trace } = outcome;
  if (!trace) return [];
  const gaps = gapGroups(outcome);
  const { isOldRequirement } = oldFailures(outcome);
  const at = ({ file, line }: Place): string => `${relativePath(workspace, file)}:${line}`;
  const more = trace.problems.length - MAX_PROBLEMS;
  return [
    traceHeadline(trace),
    ...(gaps.length > 0 ? [`Evidence: ${gaps.map(({ label }) => label).join(' · ')}`] : []),
    ...(trace.remark ? [trace.remark] : []),
    ...failedFromTop(trace).flatMap(({ id, caption, asil, place }) => [
      [isOldRequirement(id) ? 'FAILED BEFORE' : 'FAILED', id, caption, asil && `[${asil}]`, `(${at(place)})`]
        .filter(Boolean)
        .join(' '),
      `       ${describeChain(chainOf(trace, id), '->')}`,
    ]),
    ...(trace.withdrawn.length > 0 ? [`Withdrawn: ${someOf(trace.withdrawn.map(({ id }) => id))}`] : []),
    ...trace.problems.slice(0, MAX_PROBLEMS).map(({ kind, message, place }) => `${at(place)}: ${kind}: ${message}`),
    ...(more > 0 ? [`${more} more problems are in the --results-file.`] : []),
  ];
}
