import type { Outcome } from '../../assess/assessment.js';
import { asInput, spell, type Spelling } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { type ListedItem, type Trace, withVerdict } from '../../core/judge/trace.js';
import { describePlace } from '../../host/paths.js';
import type { Problem } from '../../model/notice.js';
import { describeNoBaseline, failureHeadline } from '../change-headline.js';
import { describeFinding, gapGroups, problemsForPeople } from '../findings.js';
import { traceHeadline } from '../headlines.js';
import { storiesOf, type Told } from '../stories.js';
import { changeLines } from './change-lines.js';
import { storyLines } from './story-lines.js';

const MAX_PROBLEMS = 20;

/** What a log says of the comparison and the trace. `counts` goes between the two. */
export function traceLines(
  outcome: Outcome,
  counts: string[],
  workspace: string,
  spelling: Spelling = asInput,
): string[] {
  const { trace, changes, noBaseline } = outcome;
  const told = storiesOf(outcome, workspace);
  return [
    ...(changes ? changeLines(changes, told) : []),
    ...(noBaseline ? [describeNoBaseline(noBaseline, spelling)] : []),
    ...counts,
    ...(trace ? verdictLines(outcome, trace, told, spelling) : []),
  ];
}

function verdictLines(outcome: Outcome, trace: Trace, told: Told, spelling: Spelling): string[] {
  const gaps = gapGroups(outcome);
  const lead = failureHeadline(told.failures);
  return [
    traceHeadline(trace),
    ...(gaps.length > 0 ? [`Evidence: ${gaps.map(({ label }) => label).join(' · ')}`] : []),
    ...(trace.remark ? [spell(trace.remark, spelling)] : []),
    ...(outcome.changes ? [] : [...(lead ? [lead] : []), ...storyLines('FAILED', told.failed)]),
    ...storyLines('FAILED BEFORE', told.failedBefore),
    ...storyLines('WAITING', told.waiting),
    ...storyLines('INCOMPLETE', told.incomplete),
    ...idLine('Untested', withVerdict(trace, 'untested')),
    ...idLine('Withdrawn', trace.withdrawn),
  ];
}

/** The action annotates the problems instead. */
export function problemLines(trace: Trace, workspace: string, spelling: Spelling): string[] {
  const problems = problemsForPeople(trace);
  const describe = (problem: Problem): string =>
    `${describePlace(problem.place, workspace)}: ${problem.kind}: ${describeFinding(problem, spelling)}`;
  const more = problems.length - MAX_PROBLEMS;
  return [
    ...problems.slice(0, MAX_PROBLEMS).map(describe),
    ...(more > 0 ? [`${more} more problems are in the --results-file.`] : []),
  ];
}

function idLine(heading: string, items: readonly ListedItem[]): string[] {
  return items.length > 0 ? [`${heading}: ${someOf(items.map(({ id }) => id))}`] : [];
}
