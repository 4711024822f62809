import { partition, unique } from '../../base/collections.js';
import { joinSentences, type Message } from '../../base/message.js';
import { count, someOf } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import type { Gap, Notice } from '../../model/notice.js';
import type { Inputs } from '../../read/reports/inputs/input-files.js';
import type { InputReading, PassedOver } from '../../read/reports/inputs/read-reports.js';

/** Each finding is told once: as a cause of failure if its gate is on, and otherwise as a warning. */
export function applyInputGates(
  inputs: Inputs,
  reading: InputReading,
  gaps: readonly Gap[],
  settings: Settings,
): { causes: Notice[]; warnings: Notice[] } {
  const [causes, warnings] = partition(
    reading.unreadable,
    ({ isFatal = false }) => isFatal || settings.failOnUnreadable,
  );
  const passedOver = describePassedOver(reading.passedOver);
  const hasTests = reading.reports.some(({ runs }) => runs.length > 0);
  if (!settings.hasInput || hasTests || causes.length > 0)
    return { causes, warnings: passedOver ? [...warnings, { message: passedOver }] : warnings };

  const hasNoReport = reading.reports.length === 0;
  const noTests = {
    message: describeNoTests(inputs, passedOver, hasNoReport),
    covers: gaps.filter(({ kind }) => kind === 'missing-input'),
  };
  const fails = settings.failOnEmpty || (inputs.needsReport && hasNoReport);
  return fails ? { causes: [noTests], warnings } : { causes, warnings: [...warnings, noTests] };
}

function describeNoTests({ groups }: Inputs, passedOver: string | undefined, hasNoReport: boolean): Message {
  const unmatched = groups.flatMap(({ lookups }) => lookups).filter(({ files }) => files.length === 0);
  const notes = [
    ...unmatched.map(({ ifEmpty }) => ifEmpty.message),
    ...unique(unmatched.map(({ ifEmpty }) => ifEmpty.cure)),
    passedOver,
  ].filter(Boolean);
  const fallback = hasNoReport ? 'No report could be read.' : 'The reports hold no tests. Check that the tests ran.';
  return joinSentences(['No tests were found.', ...(notes.length > 0 ? notes : [fallback])]);
}

function describePassedOver(others: readonly PassedOver[]): string | undefined {
  if (others.length === 0) return undefined;
  const advice = new Map(others.map((other) => [other.advice, ` ${other.shownPath} is ${other.advice}.`]));
  advice.delete(undefined);
  return (
    `Passed over ${count(others.length, 'file')} without results in a format that we read: ` +
    `${someOf(others.map((other) => other.shownPath))}.${[...advice.values()].join('')}`
  );
}
