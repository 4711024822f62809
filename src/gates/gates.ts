import type { Assessment } from '../assessment/assessment.js';
import { regressionsOf } from '../assessment/regressions.js';
import { unique } from '../base/collections.js';
import { type Message, say } from '../base/message.js';
import { count, shorten, someOf } from '../base/text.js';
import { describeVerified, failuresInDocs, percentVerified, type Trace } from '../judge/trace.js';
import type { Finding, Gap } from '../model/finding.js';
import { describeRun, targetsOf } from '../model/runs.js';
import type { Run } from '../model/test.js';
import { byGate } from '../options/mention.js';
import type { Settings } from '../options/settings.js';

const MAX_NAME_LENGTH = 100;

/** The causes of failure that the gates on results, verdicts, gaps and regressions give. */
export function applyGates(assessment: Assessment, settings: Settings): Finding[] {
  const { counts, trace, gaps } = assessment;
  const messages = [
    settings.failOnFailure &&
      counts.failed > 0 &&
      say`${count(counts.failed, 'test')} failed ${byGate('fail-on-failure')}.`,
    ...(trace ? gatesOnTrace(trace, settings) : []),
    ...gatesOnGaps(gaps, settings),
    settings.failOnRegression && gateOnRegressions(assessment),
  ];
  return messages.filter((message) => message !== false).map((message) => ({ message }));
}

function gatesOnTrace(trace: Trace, { failOnFailure, failOnTraceProblem, minVerified }: Settings): (Message | false)[] {
  const subjectOfFailure = (run: Run): string =>
    run.from === 'review' ? targetsOf(run.links).join(', ') : shorten(describeRun(run), MAX_NAME_LENGTH);
  const failures = failOnFailure ? unique(failuresInDocs(trace).map(subjectOfFailure)) : [];
  return [
    failures.length > 0 && say`Reports in the docs fail ${someOf(failures)} ${byGate('fail-on-failure')}.`,
    failOnTraceProblem &&
      trace.problems.length > 0 &&
      say`The trace has ${count(trace.problems.length, 'problem')} ${byGate('fail-on-trace-problem')}.`,
    percentVerified(trace) < minVerified &&
      say`Requirements: ${describeVerified(trace)}, which is less than ${minVerified}% ${byGate('min-verified')}.`,
  ];
}

function gatesOnGaps(gaps: readonly Gap[], { minVerified, failOnGap }: Settings): (Message | false)[] {
  const kindsOf = (some: readonly Gap[]): string => unique(some.map(({ kind }) => kind)).join(', ');
  const certain = gaps.filter(({ isCertain }) => isCertain);
  return [
    minVerified > 0 &&
      certain.length > 0 &&
      say`Evidence is missing (${kindsOf(certain)}), so the percentage is unknown ${byGate('min-verified')}.`,
    failOnGap &&
      gaps.length > 0 &&
      say`The run has ${count(gaps.length, 'gap')}: ${kindsOf(gaps)} ${byGate('fail-on-gap')}.`,
  ];
}

function gateOnRegressions(assessment: Assessment): Message | false {
  const names = regressionsOf(assessment).map((name) => shorten(name, MAX_NAME_LENGTH));
  if (names.length === 0) return false;
  const lead = assessment.changes ? 'This change has' : 'Without a baseline every failure counts, which makes';
  return say`${lead} ${count(names.length, 'regression')}: ${someOf(names, 3)} ${byGate('fail-on-regression')}.`;
}
