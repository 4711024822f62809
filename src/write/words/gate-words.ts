import { unique } from '../../base/collections.js';
import { joinSentences, say } from '../../base/message.js';
import { count, shorten, someOf } from '../../base/text.js';
import { byGate, FILE_OF_RULES } from '../../config/mention.js';
import type { OptionName } from '../../config/table.js';
import type { GateFinding, Regressions, Unverified } from '../../core/finding.js';
import { targetsOf } from '../../model/link.js';
import type { Gap, Notice } from '../../model/notice.js';
import { type DeviationSubject, PLACEHOLDER_REASON } from '../../model/rules.js';
import { describeRun, isReviewOfItem, type Run } from '../../model/run.js';
import { describeVerified } from '../headlines.js';
import { firstLines } from '../long-lists.js';
import { confirmCommand } from './item-words.js';

const MAX_NAME_LENGTH = 100;
const MAX_ENTRIES = 20;

const shortened = (name: string): string => shorten(name, MAX_NAME_LENGTH);

/** `deviationsFile` is the one that states deviations, if any does. */
export function noticeOfGate(finding: GateFinding, deviationsFile: string | undefined): Notice {
  const kindsOf = (gaps: readonly Gap[]): string => unique(gaps.map(({ kind }) => kind)).join(', ');
  const because = (gate: OptionName, words: string): Notice => ({ message: say`${words} ${byGate(gate)}.` });
  switch (finding.code) {
    case 'failed tests': {
      const beside = finding.hasExcused ? ' without a deviation' : '';
      return because('fail-on-failure', `${count(finding.subject.length, 'test')} failed${beside}`);
    }
    case 'failures in docs':
      return because('fail-on-failure', `Reports in the docs fail ${someOf(unique(finding.subject.map(whatFails)))}`);
    case 'trace problems':
      return because('fail-on-trace-problem', `The trace has ${count(finding.subject.length, 'problem')}`);
    case 'too few verified':
      return because(
        'min-verified',
        `Requirements: ${describeVerified(finding.subject)}, which is less than ${finding.least}%`,
      );
    case 'unknown share':
      return because('min-verified', `Evidence is missing (${kindsOf(finding.subject)}), so the percentage is unknown`);
    case 'unverified':
      return finding.subject.length > 0
        ? noticeOfUnverified(finding)
        : because('fail-on-unverified', 'No item counts as a requirement, so nothing is verified');
    case 'unknown verdicts':
      return because(
        'fail-on-unverified',
        `Evidence is missing (${kindsOf(finding.subject)}), so a verdict may be too good`,
      );
    case 'gaps':
      return because('fail-on-gap', `The run has ${count(finding.subject.length, 'gap')}: ${kindsOf(finding.subject)}`);
    case 'regressions':
      return noticeOfRegressions(finding.subject, finding.hasBaseline, deviationsFile);
  }
}

function whatFails(run: Run): string {
  return isReviewOfItem(run) ? targetsOf(run.links).join(', ') : shortened(describeRun(run));
}

function noticeOfUnverified({ subject: ids, runs, waiting, lacking }: Unverified): Notice {
  const some = (all: string[]): string => someOf(all.map(shortened), 3);
  const amount = `${count(ids.length, 'requirement')} ${ids.length === 1 ? 'is' : 'are'} not verified, and no deviation covers that`;
  const cures = [
    runs.length > 0 && `There is no pass that counts for ${some(unique(runs.map(describeRun)))}.`,
    lacking.length > 0 && `A test is missing for ${some(lacking)}.`,
    waiting.length > 0 && `A confirmation is missing for ${some(waiting)}.`,
  ];
  return {
    message: say`${amount}: ${someOf(ids.map(shortened))} ${byGate('fail-on-unverified')}.`,
    cure: cures.filter(Boolean).join(' '),
  };
}

function noticeOfRegressions(regressions: Regressions, hasBaseline: boolean, file: string | undefined): Notice {
  const { names, waiting, dropped } = regressions;
  if (regressions.onlyWaits) {
    const need = `This change only needs a confirmation of ${someOf(waiting.map(shortened), 3)}`;
    const cure = `Check that the tests still verify the wording, run "${confirmCommand(waiting.slice(0, MAX_ENTRIES))}", and commit xunit2rst.lock.`;
    const gist = 'This change only needs a confirmation, and the run fails until it has one (fail-on-regression).';
    return { message: say`${need} ${byGate('fail-on-regression')}.`, cure, gist };
  }
  const entries = unique(regressions.subjects.map(entryFor));
  const some = (all: string[]): string => someOf(all.map(shortened), 3);
  const lead = hasBaseline ? 'This change has' : 'There is no baseline, so every failure counts, and the run has';
  const message = say`${lead} ${count(names.length, 'regression')}: ${some(names)} ${byGate('fail-on-regression')}.`;
  if (entries.length === 0) return { message };

  const where = file ? `under "deviations" in ${file}` : say`in ${FILE_OF_RULES}`;
  const cure = joinSentences([
    dropped.length > 0 &&
      `Deleting or unlinking a test that failed does not fix it, and neither does leaving it out: ${some(dropped.map(describeRun))}.`,
    waiting.length > 0 &&
      `Check that the tests still verify the items that wait, and then run "${confirmCommand(waiting.slice(0, MAX_ENTRIES))}".`,
    say`To accept the results as they are, give your reason ${where}:`,
  ]);
  const lines = firstLines(entries, MAX_ENTRIES, (more) => `# and ${more} more`).map((line) => `  ${line}`);
  // YAML allows a key only once.
  const toPaste = (file ? lines : ['deviations:', ...lines]).join('\n');
  const gist = `The run fails because ${hasBaseline ? 'something got worse' : 'every failure counts without a baseline'} (fail-on-regression).`;
  return { message, cure, toPaste, gist };
}

/** The entry of `deviations` that would cover a test or a requirement. */
export function entryFor(subject: DeviationSubject): string {
  const scalar = (text: string): string =>
    /^[a-z_][\w.-]*$/i.test(text) && !/^(true|false|null)$/i.test(text) ? text : JSON.stringify(text);
  const pairs = Object.entries(subject).flatMap(([key, value]) => (value ? `${key}: ${scalar(value)}` : []));
  return `- { ${pairs.join(', ')}, reason: ${PLACEHOLDER_REASON} }`;
}
