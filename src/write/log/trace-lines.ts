import type { Outcome } from '../../assess/assessment.js';
import { without } from '../../base/collections.js';
import type { Spelling } from '../../base/message.js';
import { listed, someOf, withoutMiddle } from '../../base/text.js';
import { type Changes, classifyChanges } from '../../core/compare/changes.js';
import { type ListedItem, type Trace, withVerdict } from '../../core/judge/trace.js';
import { idsOf } from '../../model/item.js';
import { describeRuns } from '../../model/run.js';
import { runsByTest } from '../by-cause.js';
import { changeHeadline, describeNoBaseline, failureHeadline, ruleChangeLines } from '../change-words.js';
import { deviationLines } from '../deviation-words.js';
import { gapGroups } from '../findings.js';
import { traceHeadline } from '../headlines.js';
import { describeImpact } from '../impact.js';
import { firstLines } from '../long-lists.js';
import { reasonOfSkip } from '../shown-runs.js';
import { type SharedCause, type Stories, storiesOf, type Story, type Told } from '../stories.js';
import { differenceLines } from '../words/difference.js';
import { remarksOn } from '../words/model-words.js';

const INDENT = ' '.repeat('FAILED '.length);

/** How much a log tells. */
export interface Limits {
  /** Of one cause, or under one word. */
  entries: number;
  /** Of those that one cause reaches. */
  items: number;
  messageLength: number;
  /** Whether to give each example of an open cause a single line, however few there are. */
  isTerse?: boolean;
  /** The sentence that says where the rest is. */
  seeMore: string;
}

export const EVERYTHING: Limits = { entries: Infinity, items: Infinity, messageLength: Infinity, seeMore: '' };
const OF_A_JOB: Limits = {
  entries: 20,
  items: 30,
  messageLength: 300,
  seeMore: 'Write an HTML report to see them all.',
};

/** What the log of a job says of the comparison and the trace. */
export function jobLines(outcome: Outcome, ofTests: string[]): string[] {
  const { trace, changes, noBaseline, workspace } = outcome;
  const findings =
    (trace ?? changes ?? noBaseline) ? findingLines(outcome, storiesOf(outcome, workspace), OF_A_JOB) : [];
  const deviations = deviationLines(outcome.deviations.inUse);
  return [...(trace ? remarksOn(trace) : []), ...findings, ...deviations, ...resultLines(outcome, ofTests)];
}

/** What changed, what failed, and what is open. */
export function findingLines(outcome: Outcome, told: Told, limits: Limits, spelling?: Spelling): string[] {
  const { trace, changes, noBaseline } = outcome;
  const lead = failureHeadline(told.failures);
  return [
    ...(noBaseline ? [describeNoBaseline(noBaseline, spelling)] : []),
    ...(changes ? changeLines(changes, told, limits) : [...(lead ? [lead] : []), ...failureLines(told, limits)]),
    ...(trace ? openLines(trace, told, limits) : []),
  ];
}

/** `ofTests` are the counts of the tests. */
export function resultLines(outcome: Outcome, ofTests: string[]): string[] {
  const { trace } = outcome;
  const gaps = gapGroups(outcome).map(({ label }) => label);
  if (!trace) return ofTests;
  return [...(gaps.length > 0 ? [`Evidence: ${gaps.join(' · ')}`] : []), ...ofTests, traceHeadline(trace)];
}

function changeLines(changes: Changes, told: Told, limits: Limits): string[] {
  const of = classifyChanges(changes);
  const unread = told.unread.map((id) => `${id}, which the docs no longer define correctly`);
  const renumbered = [...changes.renumbered].map(([from, to]) => `${from} is now ${to}`);
  const skipped = told.skippedTests.map((runs) => [describeRuns(runs), reasonOfSkip(runs)].filter(Boolean).join(': '));
  return [
    `${changeHeadline(changes, told.failures).replaceAll('\n', ' ')} Compared with ${changes.base.label}.`,
    ...lines('RULES', ruleChangeLines(changes), limits),
    ...failureLines(told, limits),
    ...storyLines('NO LONGER VERIFIED', told.unverifying, limits),
    ...lines('NO LONGER VERIFIED', unread, limits),
    ...storyLines('STILL NOT VERIFIED', told.remaining, limits),
    ...storyLines('LOST A TEST', [...told.droppedFailures, ...told.lostTests], limits),
    ...storyLines('LOST A VARIANT', told.lostVariants, limits),
    ...storyLines('CHANGED TEST', told.changedTests, limits),
    ...storyLines('REWORDED', told.reworded, limits),
    ...storyLines('NEW AND UNTESTED', told.newUntested, limits),
    ...lines('RENUMBERED', renumbered, limits),
    ...lines('REMOVED', idsOf(of.removed), limits),
    ...lines('FIXED', idsOf([...of.fixed, ...of.verified]), limits),
    ...lines('REMOVED TEST', told.removedTests.map(describeRuns), limits),
    ...lines('SKIPPED TEST', skipped, limits),
    ...lines('FIXED TEST', runsByTest(changes.tests.fixed).map(describeRuns), limits),
  ];
}

function openLines(trace: Trace, told: Told, limits: Limits): string[] {
  const idLine = (heading: string, items: readonly ListedItem[]): string[] =>
    items.length > 0 ? [`${heading}: ${someOf(idsOf(items), Math.max(5, limits.entries))}`] : [];
  return [
    ...storyLines('FAILED BEFORE', told.failedBefore, limits),
    ...storyLines('WAITING', told.waiting, limits),
    ...told.incompleteByCause().flatMap((cause) => linesOfCause(cause, limits)),
    ...idLine('Untested', withVerdict(trace, 'untested')),
    ...idLine('Withdrawn', trace.withdrawn),
  ];
}

/** Many tests that failed with one message have one cause. */
function failureLines(told: Told, limits: Limits): string[] {
  const isShared = ([message, same]: [string, Stories]): boolean => message !== '' && same.length > limits.entries;
  const shared = [...told.failedByMessage()].filter(isShared).slice(0, limits.entries);
  const others = without(
    told.failed,
    shared.flatMap(([, same]) => same),
  );
  return [
    ...shared.flatMap(([message, same]) => [
      ...exampleLines(`FAILED ${same.length} tests have the same message`, same, limits),
      INDENT + withoutMiddle(message, limits.messageLength),
    ]),
    ...storyLines('FAILED', others, limits),
  ];
}

function linesOfCause({ stories, heading, cure }: SharedCause, limits: Limits): string[] {
  if (stories.length <= (limits.isTerse ? 1 : limits.entries)) return storyLines('INCOMPLETE', stories, limits);
  return [...exampleLines(`INCOMPLETE ${heading}`, stories, limits), INDENT + cure];
}

function exampleLines(heading: string, stories: Stories, { entries }: Limits): string[] {
  const examples = stories.slice(0, entries).map((story) => {
    const told = story();
    return `${INDENT}- ${[headOf(told), reachOf(told, entries)].filter(Boolean).join(' · ')}`;
  });
  const first = examples.length < stories.length ? `. These are the first ${examples.length}` : '';
  return [`${heading}${first}:`, ...examples];
}

function lines(word: string, entries: readonly string[], limits: Limits): string[] {
  const sayMore = (more: number): string => `${more} more are left out here. ${limits.seeMore}`;
  return firstLines(entries, limits.entries, sayMore).map((entry) => `${word} ${entry}`);
}

/** Each story starts with `word`, so that a reader of a log can search for it. */
function storyLines(word: string, stories: Stories, limits: Limits): string[] {
  function sayMore(more: number): string {
    const names = stories.slice(limits.entries, limits.entries + 3).map((story) => story().name);
    return `${word} ${more} more${more > names.length ? ', such as' : ':'} ${listed(names, 'and')}. ${limits.seeMore}`;
  }
  return firstLines(stories, limits.entries, sayMore, (story) => linesOfStory(word, story(), limits));
}

function linesOfStory(word: string, story: Story, { items, messageLength }: Limits): string[] {
  const { messages = [], notes = [], testsToRevisit: tests, command } = story;
  const details = [
    ...messages.map((message) => withoutMiddle(message, messageLength)),
    ...notes,
    ...differenceLines(story.difference ?? []),
    tests && `Look again at ${tests.names.join(', ')}${tests.hasMore ? ' and more' : ''}.`,
    command && `Check its tests, and run "${command}".`,
    reachOf(story, items),
  ];
  return [`${word} ${headOf(story)}`, ...details.flatMap((line) => (line ? INDENT + line : []))];
}

function headOf({ name, words, place, reach, asil }: Story): string {
  return [name, words, !reach && asil && `· ${asil}`, place && `· ${place.text}`].filter(Boolean).join(' ');
}

function reachOf({ reach, asil }: Story, most: number): string | undefined {
  return reach && `${reach.verb} ${describeImpact(reach, most, '->').first}${asil ? ` · ${asil}` : ''}`;
}
