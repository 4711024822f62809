import type { Outcome } from '../../assessment/assessment.js';
import { oldFailures } from '../../assessment/regressions.js';
import { spell, type Spelling } from '../../base/message.js';
import { shorten, someOf } from '../../base/text.js';
import { describePlace } from '../../files/paths.js';
import { chainOf, describeChain } from '../../judge/chains.js';
import { failedFromTop, type ListedItem, type Requirement, type Trace, withVerdict } from '../../judge/trace.js';
import type { Problem } from '../../model/finding.js';
import { reasonOf } from '../../model/runs.js';
import { describeFinding, gapGroups, problemsForPeople } from '../findings.js';
import { traceHeadline } from '../headlines.js';
import { describePlaceOfRun } from '../shown-runs.js';

const MAX_PROBLEMS = 20;
const MAX_INCOMPLETE = 5;
const MAX_MESSAGE_LENGTH = 300;
const INDENT = ' '.repeat('FAILED '.length);

/** What the command prints of a trace: the headline, the gaps, what is not verified, and the first problems. */
export function traceLines(outcome: Outcome, trace: Trace, workspace: string, spelling: Spelling): string[] {
  const gaps = gapGroups(outcome);
  const { isOldRequirement } = oldFailures(outcome);
  // An item that waits has a line of its own.
  const waiting = new Set(trace.waiting.map(({ id }) => id));
  const incomplete = withVerdict(trace, 'incomplete').filter(
    ({ id }) => !waiting.has(id) || trace.verdicts.trailOf(id)?.run,
  );
  const problems = problemsForPeople(trace);
  const describeProblem = (problem: Problem): string =>
    `${describePlace(problem.place, workspace)}: ${problem.kind}: ${describeFinding(problem, spelling)}`;
  return [
    traceHeadline(trace),
    ...(gaps.length > 0 ? [`Evidence: ${gaps.map(({ label }) => label).join(' · ')}`] : []),
    ...(trace.remark ? [spell(trace.remark, spelling)] : []),
    ...failedFromTop(trace).flatMap((failed) => failureLines(failed, isOldRequirement(failed.id), trace, workspace)),
    ...incomplete.slice(0, MAX_INCOMPLETE).map(({ id }) => `INCOMPLETE ${describeChain(chainOf(trace, id), '->')}`),
    ...idLine('Also incomplete', incomplete.slice(MAX_INCOMPLETE)),
    ...idLine('Untested', withVerdict(trace, 'untested')),
    ...idLine('Withdrawn', trace.withdrawn),
    ...problems.slice(0, MAX_PROBLEMS).map(describeProblem),
    ...(problems.length > MAX_PROBLEMS
      ? [`${problems.length - MAX_PROBLEMS} more problems are in the --results-file.`]
      : []),
  ];
}

function failureLines(
  { id, caption, asil, place }: Requirement,
  isOld: boolean,
  trace: Trace,
  workspace: string,
): string[] {
  const chain = chainOf(trace, id);
  const heading = [
    isOld ? 'FAILED BEFORE' : 'FAILED',
    id,
    caption,
    asil && `[${asil}]`,
    `(${describePlace(place, workspace)})`,
  ];
  const cause = chain.run && [
    describePlaceOfRun(chain.run, workspace),
    shorten(reasonOf(chain.run), MAX_MESSAGE_LENGTH),
  ];
  return [
    heading.filter(Boolean).join(' '),
    INDENT + describeChain(chain, '->'),
    ...(cause ? [INDENT + cause.filter(Boolean).join(': ')] : []),
  ];
}

function idLine(heading: string, items: readonly ListedItem[]): string[] {
  return items.length > 0 ? [`${heading}: ${someOf(items.map(({ id }) => id))}`] : [];
}
