import type { Outcome } from '../../assess/assessment.js';
import { spell, type Spelling } from '../../base/message.js';
import { shorten, someOf } from '../../base/text.js';
import { type Changes, classifyChanges } from '../../core/compare/changes.js';
import { type ListedItem, type Trace, withVerdict } from '../../core/judge/trace.js';
import { describePlace } from '../../host/paths.js';
import type { Problem } from '../../model/notice.js';
import { describeRuns } from '../../model/run.js';
import { runsByTest } from '../by-cause.js';
import { changeHeadline, describeNoBaseline, failureHeadline, ruleChangeLines } from '../change-words.js';
import { describeFinding, gapGroups, problemsForPeople } from '../findings.js';
import { traceHeadline } from '../headlines.js';
import { describeImpact } from '../impact.js';
import { firstLines } from '../long-lists.js';
import { reasonOfSkip } from '../shown-runs.js';
import { type Stories, storiesOf, type Story, type Told } from '../stories.js';

const MAX_ENTRIES_A_KIND = 20;
const MAX_ITEMS = 30;
const MAX_MESSAGE_LENGTH = 300;
const INDENT = ' '.repeat('FAILED '.length);

/** What a log says of the comparison and the trace. `counts` goes between the two. */
export function traceLines(outcome: Outcome, counts: string[], workspace: string, spelling?: Spelling): string[] {
  const { trace, changes, noBaseline } = outcome;
  const told = storiesOf(outcome, workspace);
  return [
    ...(changes ? changeLines(changes, told) : []),
    ...(noBaseline ? [describeNoBaseline(noBaseline, spelling)] : []),
    ...counts,
    ...(trace ? verdictLines(outcome, trace, told, spelling) : []),
  ];
}

function changeLines(changes: Changes, told: Told): string[] {
  const of = classifyChanges(changes);
  const unread = told.unread.map((id) => `${id}, which the docs no longer define correctly`);
  const renumbered = [...changes.renumbered].map(([from, to]) => `${from} is now ${to}`);
  const skipped = told.skippedTests.map((runs) => [describeRuns(runs), reasonOfSkip(runs)].filter(Boolean).join(': '));
  return [
    `${changeHeadline(changes, told.failures).replaceAll('\n', ' ')} Compared with ${changes.base.label}.`,
    ...lines('RULES', ruleChangeLines(changes)),
    ...storyLines('FAILED', told.failed),
    ...storyLines('NO LONGER VERIFIED', told.unverifying),
    ...lines('NO LONGER VERIFIED', unread),
    ...storyLines('STILL NOT VERIFIED', told.remaining),
    ...storyLines('LOST A TEST', [...told.droppedFailures, ...told.lostTests]),
    ...storyLines('REWORDED', told.reworded),
    ...storyLines('NEW AND UNTESTED', told.newUntested),
    ...lines('RENUMBERED', renumbered),
    ...lines('REMOVED', idsOf(of.removed)),
    ...lines('FIXED', idsOf([...of.fixed, ...of.verified])),
    ...lines('REMOVED TEST', told.removedTests.map(describeRuns)),
    ...lines('SKIPPED TEST', skipped),
    ...lines('FIXED TEST', runsByTest(changes.tests.fixed).map(describeRuns)),
  ];
}

function verdictLines(outcome: Outcome, trace: Trace, told: Told, spelling?: Spelling): string[] {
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

/** Where neither a trace nor a comparison tells of the failed tests. */
export function failuresWithoutTrace(outcome: Outcome): string[] {
  return outcome.trace || outcome.changes ? [] : storyLines('FAILED', storiesOf(outcome, outcome.workspace).failed);
}

/** The action annotates the problems instead. */
export function problemLines(trace: Trace, workspace: string, spelling: Spelling): string[] {
  const describe = (problem: Problem): string =>
    `${describePlace(problem.place, workspace)}: ${problem.kind}: ${describeFinding(problem, spelling)}`;
  const sayMore = (more: number): string => `${more} more problems are in the --results-file.`;
  return firstLines(problemsForPeople(trace), MAX_ENTRIES_A_KIND, sayMore, describe);
}

function idsOf(items: readonly { id: string }[]): string[] {
  return items.map(({ id }) => id);
}

function idLine(heading: string, items: readonly ListedItem[]): string[] {
  return items.length > 0 ? [`${heading}: ${someOf(idsOf(items))}`] : [];
}

function lines(word: string, entries: readonly string[]): string[] {
  return firstLines(entries, MAX_ENTRIES_A_KIND, (more) => `${more} more`).map((entry) => `${word} ${entry}`);
}

/** Each story starts with `word`, so that a reader of a log can search for it. */
function storyLines(word: string, stories: Stories): string[] {
  const sayMore = (more: number): string =>
    `${word} ${more} more are left out here. Write an HTML report to see them all.`;
  return firstLines(stories, MAX_ENTRIES_A_KIND, sayMore, (story) => linesOfStory(word, story()));
}

function linesOfStory(word: string, story: Story): string[] {
  const { name, words, place, messages = [], notes = [], testsToRevisit: tests, command, reach, asil } = story;
  const details = [
    ...messages.map((message) => shorten(message, MAX_MESSAGE_LENGTH)),
    ...notes,
    tests && `Look again at ${tests.names.join(', ')}${tests.hasMore ? ' and more' : ''}.`,
    command && `Check its tests, and run "${command}".`,
    reach && `${reach.verb} ${describeImpact(reach, MAX_ITEMS, '->').first}${asil ? ` · ${asil}` : ''}`,
  ];
  return [
    [word, name, words, !reach && asil && `· ${asil}`, place && `· ${place.text}`].filter(Boolean).join(' '),
    ...details.flatMap((line) => (line ? INDENT + line : [])),
  ];
}
