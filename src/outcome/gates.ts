import { count, someOf } from '../base/text.js';
import type { Inputs } from '../items/input-files.js';
import type { SourceReading } from '../items/read-sources.js';
import type { Settings } from '../options/settings.js';
import type { Counts } from '../results/counts.js';
import { describeVerified, isPartial, percentVerified, storedFailures, type Trace } from '../trace/trace.js';

/** Each finding is said once: as a cause of failure if its gate is on, and otherwise as a warning. */
interface Findings {
  causes: string[];
  warnings: string[];
}

export function judgeTests(inputs: Inputs, reading: SourceReading, counts: Counts, settings: Settings): Findings {
  const findings: Findings = { causes: [], warnings: [] };
  const say = (message: string, fails: boolean): number => findings[fails ? 'causes' : 'warnings'].push(message);

  for (const { message, isFatal = false } of reading.unreadable) say(message, isFatal || settings.failOnUnreadable);

  const notes = [inputs.unmatched, reading.passedOver].filter((note) => note !== undefined);
  const isEmpty = settings.hasInput && counts.total === 0 && findings.causes.length === 0;
  if (isEmpty) {
    const hasNoReport = reading.sources.length === 0;
    const fallback = hasNoReport ? 'No report could be read.' : 'The reports hold no tests. Check that the tests ran.';
    const message = `No tests were found. ${notes.join(' ') || fallback}`;
    say(message, settings.failOnEmpty || (inputs.needsReport && hasNoReport));
  } else {
    findings.warnings.push(...notes);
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
    minVerified > 0 &&
      isPartial(trace) &&
      'A part of the docs could not be read, so the percentage is unknown (min-verified).',
  ].filter((cause) => cause !== false);
}
