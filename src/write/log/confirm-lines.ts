// What `xunit2rst confirm` prints.
import { groupBy } from '../../base/collections.js';
import { capitalized, count, listed, shorten } from '../../base/text.js';
import type { Renewal } from '../../core/compare/lock.js';
import type { Trace } from '../../core/judge/trace.js';
import { describePlace } from '../../host/paths.js';
import type { Rewording, Waiting } from '../../model/lock.js';
import { worstFirst } from '../../model/set-aside.js';
import { nameWithoutParameters } from '../../model/test.js';
import { differenceLines, sidesOfRewording } from '../words/difference.js';
import { confirmCommand, describeRewording, whyItWaits } from '../words/item-words.js';
import { endingOf } from '../words/run-words.js';

const MAX_TEXT_LENGTH = 2000;

export function waitingLines(waiting: readonly Waiting[], trace: Trace, workspace: string): string[] {
  if (waiting.length === 0) return ['Nothing waits for confirmation.'];
  return [
    ...waiting.flatMap((one) => [
      `WAITING ${headingOf(one.id, trace, workspace)}`,
      `  ${capitalized(whyItWaits(one))}.`,
      ...linesOfRewording(one.rewording),
    ]),
    `${count(waiting.length, 'item')} ${waiting.length === 1 ? 'waits' : 'wait'}. Check that the tests verify the wording, and then run:`,
    `  ${confirmCommand(waiting.map(({ id }) => id))}`,
  ];
}

export function linesOfRewording(rewording: readonly Rewording[]): string[] {
  return differenceLines(sidesOfRewording(rewording)).map((line) => `    ${line}`);
}

export function headingOf(id: string, { verdicts }: Trace, workspace: string): string {
  const { caption, place } = verdicts.itemOf(id)?.definition ?? {};
  return [id, caption, place && `(${describePlace(place, workspace)})`].filter(Boolean).join(' ');
}

export function textLines(id: string, { verdicts }: Trace): string[] {
  const text = shorten(verdicts.itemOf(id)?.definition?.content.trim() ?? '', MAX_TEXT_LENGTH);
  return text.split('\n').flatMap((line) => (line ? `    ${line}` : []));
}

/** Gives a function that shows an item with what a person is about to vouch for. */
export function renewalShower(trace: Trace, workspace: string): (renewal: Renewal) => string[] {
  const runsByName = groupBy(trace.verdicts.runs, ({ test }) => nameWithoutParameters(test));
  function describeTest(name: string): string {
    const [worst] = worstFirst(runsByName.get(name) ?? []);
    return `  Test: ${name} ${worst ? endingOf(worst) : 'did not run'}`;
  }

  return ({ id, confirmation: { tests, items }, rewording, lost, changedTests, isOfWordingOnly }) => [
    `CONFIRMED ${headingOf(id, trace, workspace)}`,
    ...textLines(id, trace),
    ...(rewording.length > 0 ? [`  ${capitalized(listed(rewording.map(describeRewording), 'and'))}.`] : []),
    ...linesOfRewording(rewording),
    ...changedTests.map((name) => `  The code of ${name} changed.`),
    ...tests.map(({ name }) => (isOfWordingOnly ? `  Test, as it was confirmed before: ${name}` : describeTest(name))),
    ...items.map((item) => `  Beneath it: ${item}`),
    ...lost.map((name) => `  No longer beneath it: ${name}`),
    ...(isOfWordingOnly ? ['  Only its wording is renewed, since this run lacks the reports of its tests.'] : []),
  ];
}
