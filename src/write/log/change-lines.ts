import { type Changes, classifyChanges } from '../../core/compare/changes.js';
import { describeRuns } from '../../model/runs.js';
import { runsByTest } from '../by-cause.js';
import { changeHeadline } from '../change-headline.js';
import { ruleChangeLines } from '../rule-changes.js';
import { reasonOfSkip } from '../shown-runs.js';
import type { Told } from '../stories.js';
import { storyLines } from './story-lines.js';

const MAX_LINES_A_KIND = 20;

/** What a log says of a comparison. */
export function changeLines(changes: Changes, told: Told): string[] {
  const of = classifyChanges(changes);
  return [
    `${changeHeadline(changes, told.failures).replaceAll('\n', ' ')} Compared with ${changes.base.label}.`,
    ...lines('RULES', ruleChangeLines(changes)),
    ...storyLines('FAILED', told.failed),
    ...storyLines('NO LONGER VERIFIED', told.unverifying),
    ...lines(
      'NO LONGER VERIFIED',
      told.unread.map((id) => `${id}, which the docs no longer define correctly`),
    ),
    ...storyLines('STILL NOT VERIFIED', told.remaining),
    ...storyLines('LOST A TEST', [...told.droppedFailures, ...told.lostTests]),
    ...storyLines('REWORDED', told.reworded),
    ...storyLines('NEW AND UNTESTED', told.newUntested),
    ...lines(
      'RENUMBERED',
      [...changes.renumbered].map(([from, to]) => `${from} is now ${to}`),
    ),
    ...lines(
      'REMOVED',
      of.removed.map(({ id }) => id),
    ),
    ...lines(
      'FIXED',
      [...of.fixed, ...of.verified].map(({ id }) => id),
    ),
    ...lines('REMOVED TEST', told.removedTests.map(describeRuns)),
    ...lines(
      'SKIPPED TEST',
      told.skippedTests.map((runs) => [describeRuns(runs), reasonOfSkip(runs)].filter(Boolean).join(': ')),
    ),
    ...lines('FIXED TEST', runsByTest(changes.tests.fixed).map(describeRuns)),
  ];
}

function lines(word: string, entries: readonly string[]): string[] {
  const more = entries.length - MAX_LINES_A_KIND;
  return [...entries.slice(0, MAX_LINES_A_KIND), ...(more > 0 ? [`${more} more`] : [])].map(
    (entry) => `${word} ${entry}`,
  );
}
