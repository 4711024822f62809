import { unique } from '../base/collections.js';
import type { Gap } from '../base/gap.js';
import { count, shorten, someOf } from '../base/text.js';
import type { Inputs } from '../items/input-files.js';
import { describePassedOver, type SourceReading } from '../items/read-sources.js';
import type { Settings } from '../options/settings.js';
import type { Counts } from '../results/counts.js';
import { describeVerified, percentVerified, storedFailures, type Trace } from '../trace/trace.js';
import type { Outcome } from './outcome.js';
import { regressionsOf } from './regressions.js';

export const NO_TESTS = 'No tests were found.';

/** Each finding is said once: as a cause of failure if its gate is on, and otherwise as a warning. */
interface Findings {
  causes: string[];
  warnings: string[];
}

export function judgeTests(inputs: Inputs, reading: SourceReading, counts: Counts, settings: Settings): Findings {
  const findings: Findings = { causes: [], warnings: [] };
  const say = (message: string, fails: boolean): number => findings[fails ? 'causes' : 'warnings'].push(message);

  for (const { message, isFatal = false } of reading.unreadable) say(message, isFatal || settings.failOnUnreadable);

  const passedOver = describePassedOver(reading.passedOver);
  const isEmpty = settings.hasInput && counts.total === 0 && findings.causes.length === 0;
  if (isEmpty) {
    const hasNoReport = reading.sources.length === 0;
    const fallback = hasNoReport ? 'No report could be read.' : 'The reports hold no tests. Check that the tests ran.';
    const unmatched = inputs.groups
      .flatMap(({ origins }) => origins)
      .filter(({ files }) => files.length === 0)
      .map(({ ifEmpty }) => ifEmpty);
    const notes = [
      ...unmatched.map(({ finding }) => finding),
      ...unique(unmatched.map(({ cure }) => cure)),
      ...passedOver,
    ];
    const message = `${NO_TESTS} ${notes.join(' ') || fallback}`;
    say(message, settings.failOnEmpty || (inputs.needsReport && hasNoReport));
  } else {
    findings.warnings.push(...passedOver);
  }

  if (settings.failOnFailure && counts.failed > 0)
    say(`${count(counts.failed, 'test')} failed (fail-on-failure).`, true);
  return findings;
}

/** The causes of failure that the gates on the trace give. */
export function judgeTrace(trace: Trace, { failOnFailure, failOnTraceProblem, minVerified }: Settings): string[] {
  const failures = storedFailures(trace);
  return [
    failOnFailure && failures.length > 0 && `Reports in the docs fail ${someOf(failures)} (fail-on-failure).`,
    failOnTraceProblem &&
      trace.problems.length > 0 &&
      `The trace has ${count(trace.problems.length, 'problem')} (fail-on-trace-problem).`,
    percentVerified(trace) < minVerified &&
      `Requirements: ${describeVerified(trace)}, which is less than ${minVerified}% (min-verified).`,
  ].filter((cause) => cause !== false);
}

export function judgeGaps(gaps: readonly Gap[], { minVerified, failOnGap }: Settings): string[] {
  const kindsOf = (some: readonly Gap[]): string => unique(some.map(({ kind }) => kind)).join(', ');
  const certain = gaps.filter(({ isCertain }) => isCertain);
  return [
    minVerified > 0 &&
      certain.length > 0 &&
      `Evidence is missing (${kindsOf(certain)}), so the percentage is unknown (min-verified).`,
    failOnGap && gaps.length > 0 && `The run has ${count(gaps.length, 'gap')}: ${kindsOf(gaps)} (fail-on-gap).`,
  ].filter((cause) => cause !== false);
}

export function judgeRegressions(outcome: Outcome, { failOnRegression }: Settings): string[] {
  const regressions = failOnRegression ? regressionsOf(outcome) : [];
  if (regressions.length === 0) return [];
  const names = someOf(
    regressions.map((name) => shorten(name, 100)),
    3,
  );
  const amount = count(regressions.length, 'regression');
  return [
    `${outcome.changes ? 'This change has' : 'Without a baseline every failure counts, which makes'} ${amount}: ${names} (fail-on-regression).`,
  ];
}
