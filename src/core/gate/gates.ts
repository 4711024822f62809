import { type Assessment, failedRuns } from '../../assess/assessment.js';
import { unique } from '../../base/collections.js';
import { joinSentences, type Message, say } from '../../base/message.js';
import { count, shorten, someOf } from '../../base/text.js';
import { byGate, FILE_OF_RULES } from '../../config/mention.js';
import type { Settings } from '../../config/settings.js';
import type { Finding, Gap } from '../../model/finding.js';
import { describeRun, targetsOf } from '../../model/runs.js';
import type { Run } from '../../model/test.js';
import { confirmCommand } from '../../model/wording.js';
import { describeVerified, failuresInDocs, percentVerified, type Trace } from '../judge/trace.js';
import type { Deviations } from './deviations.js';
import { regressionsOf } from './regressions.js';

const MAX_NAME_LENGTH = 100;
const MAX_ENTRIES = 20;

/** The causes of failure that the gates on results, verdicts, gaps and regressions give. */
export function applyGates(assessment: Assessment, settings: Settings): Finding[] {
  const { trace, gaps, deviations } = assessment;
  const failed = settings.failOnFailure ? failedRuns(assessment).filter((run) => !deviations.excuses(run)) : [];
  const beside = failed.length < assessment.counts.failed ? ' without a deviation' : '';
  const messages = [
    failed.length > 0 && say`${count(failed.length, 'test')} failed${beside} ${byGate('fail-on-failure')}.`,
    ...(trace ? gatesOnTrace(trace, deviations, settings) : []),
    ...gatesOnGaps(gaps, settings),
  ];
  return [
    ...messages.filter((message) => message !== false).map((message) => ({ message })),
    ...(settings.failOnRegression ? gateOnRegressions(assessment, settings) : []),
  ];
}

function gatesOnTrace(
  trace: Trace,
  deviations: Deviations,
  { failOnFailure, failOnTraceProblem, minVerified }: Settings,
): (Message | false)[] {
  const subjectOfFailure = (run: Run): string =>
    run.from === 'review' ? targetsOf(run.links).join(', ') : shorten(describeRun(run), MAX_NAME_LENGTH);
  const open = failOnFailure ? failuresInDocs(trace).filter((run) => !deviations.excuses(run)) : [];
  const failures = unique(open.map(subjectOfFailure));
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

function gateOnRegressions(assessment: Assessment, settings: Settings): Finding[] {
  const { names, entries, waiting, dropped } = regressionsOf(assessment);
  if (names.length === 0) return [];
  const some = (all: string[]): string =>
    someOf(
      all.map((name) => shorten(name, MAX_NAME_LENGTH)),
      3,
    );
  const lead = assessment.changes ? 'This change has' : 'Without a baseline every failure counts, which makes';
  const stated = assessment.project?.docs.values.stated ?? settings.rules;
  const file = stated.find(({ key }) => key === 'deviations')?.file;
  const where = file ? `under "deviations" in ${file}` : say`in ${FILE_OF_RULES}`;
  const cure = joinSentences([
    dropped.length > 0 &&
      `Deleting or unlinking a test that failed does not fix it, and neither does leaving it out: ${some(dropped.map(describeRun))}.`,
    waiting.length > 0 &&
      `Check that the tests still verify the items that wait, and then run "${confirmCommand(waiting.slice(0, MAX_ENTRIES))}".`,
    entries.length > 0 && say`To accept the results as they are, give your reason ${where}:`,
  ]);
  const more = entries.length > MAX_ENTRIES ? [`# and ${entries.length - MAX_ENTRIES} more`] : [];
  const lines = [...entries.slice(0, MAX_ENTRIES), ...more].map((line) => `  ${line}`);
  // YAML allows a key only once.
  const toPaste = (file ? lines : ['deviations:', ...lines]).join('\n');
  const message = say`${lead} ${count(names.length, 'regression')}: ${some(names)} ${byGate('fail-on-regression')}.`;
  const gist = `The run fails because ${assessment.changes ? 'something got worse' : 'every failure counts without a baseline'} (fail-on-regression).`;
  return [entries.length > 0 ? { message, cure, toPaste, gist } : { message }];
}
