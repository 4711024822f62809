import { someOf } from '../../base/text.js';
import { relativePath } from '../../files/paths.js';
import type { Place } from '../../graph/problem.js';
import type { Outcome } from '../../outcome/outcome.js';
import { oldFailures } from '../../outcome/regressions.js';
import { chainOf, describeChain } from '../../trace/chains.js';
import { failedFromTop, type ListedItem, withVerdict } from '../../trace/trace.js';
import { gapGroups } from '../gap-lines.js';
import { traceHeadline } from '../headlines.js';

const MAX_PROBLEMS = 20;
const MAX_INCOMPLETE = 5;

/** What the command prints of a trace: the headline, the gaps, what is not verified, and the first problems. */
export function traceLines(outcome: Outcome, workspace: string, withFlags: (message: string) => string): string[] {
  const { trace } = outcome;
  if (!trace) return [];
  const gaps = gapGroups(outcome);
  const { isOldRequirement } = oldFailures(outcome);
  const at = ({ file, line }: Place): string => `${relativePath(workspace, file)}:${line}`;
  const incomplete = withVerdict(trace, 'incomplete');
  const more = trace.problems.length - MAX_PROBLEMS;
  return [
    traceHeadline(trace),
    ...(gaps.length > 0 ? [`Evidence: ${gaps.map(({ label }) => label).join(' · ')}`] : []),
    ...(trace.remark ? [withFlags(trace.remark)] : []),
    ...failedFromTop(trace).flatMap(({ id, caption, asil, place }) => [
      [isOldRequirement(id) ? 'FAILED BEFORE' : 'FAILED', id, caption, asil && `[${asil}]`, `(${at(place)})`]
        .filter(Boolean)
        .join(' '),
      `       ${describeChain(chainOf(trace, id), '->')}`,
    ]),
    ...incomplete.slice(0, MAX_INCOMPLETE).map(({ id }) => `INCOMPLETE ${describeChain(chainOf(trace, id), '->')}`),
    ...listed('Also incomplete', incomplete.slice(MAX_INCOMPLETE)),
    ...listed('Untested', withVerdict(trace, 'untested')),
    ...listed('Withdrawn', trace.withdrawn),
    ...trace.problems
      .slice(0, MAX_PROBLEMS)
      .map(({ kind, message, place }) => `${at(place)}: ${kind}: ${withFlags(message)}`),
    ...(more > 0 ? [`${more} more problems are in the --results-file.`] : []),
  ];
}

function listed(heading: string, items: readonly ListedItem[]): string[] {
  return items.length > 0 ? [`${heading}: ${someOf(items.map(({ id }) => id))}`] : [];
}
