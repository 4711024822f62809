// Decides how the gaps, warnings, causes and problems of a run are told, so that none is told twice.
import type { Assessment } from '../assess/assessment.js';
import { groupBy, partition, unique } from '../base/collections.js';
import { say, spell, type Spelling } from '../base/message.js';
import { count, shorten, someOf, withoutLineBreaks } from '../base/text.js';
import { option } from '../config/mention.js';
import type { Trace } from '../core/judge/trace.js';
import { type Gap, type GapKind, type Notice, type Problem, withCure } from '../model/notice.js';

const MAX_GAPS_A_KIND = 3;
const MAX_GAP_LENGTH = 600;
const MAX_MISSING_TEST_CASES = 3;

/** A file that says this takes the place of an earlier run's, which would otherwise be published again. */
export const NO_VERDICTS =
  'There are no verdicts, because the docs or the rules could not be used. The log of the run says why.';

/** The gaps of one kind, told together. */
export interface GapGroup {
  /** Such as `2 possible gaps, lost-link`. */
  label: string;
  text: string;
  /** Both, for a log, where a message starts with its file. */
  line: string;
  isAccepted: boolean;
  gaps: Gap[];
  /** The gaps whose whole message the text holds. */
  told: Gap[];
}

/** The certain gaps first, and the accepted ones last. */
export function gapGroups(
  { gaps, acceptedGaps }: Pick<Assessment, 'gaps' | 'acceptedGaps'>,
  spelling?: Spelling,
): GapGroup[] {
  const certainFirst = gaps.toSorted((left, right) => Number(right.isCertain) - Number(left.isCertain));
  const groupsOf = (some: Gap[], isAccepted: boolean): GapGroup[] =>
    [...groupBy(some, ({ kind }) => kind)].map(([kind, group]) => groupOf(kind, group, isAccepted, spelling));
  return [...groupsOf(certainFirst, false), ...groupsOf(acceptedGaps, true)];
}

function groupOf(kind: GapKind, gaps: Gap[], isAccepted: boolean, spelling?: Spelling): GapGroup {
  const shown = gaps.slice(0, MAX_GAPS_A_KIND);
  const noun = isAccepted ? 'accepted gap' : gaps[0]?.isCertain ? 'gap' : 'possible gap';
  const messages = shown.map(({ message }) => shorten(spell(message, spelling), MAX_GAP_LENGTH));
  const cures = shown.map(({ cure = '' }) => (isAccepted ? '' : spell(cure, spelling)));
  // A cure that all share is told once, at the end. Otherwise each follows its own gap.
  const hasOneCure = unique(cures).length === 1;
  const parts = [
    ...messages.flatMap((message, index) => (hasOneCure ? message : [message, cures[index]])),
    gaps.length > shown.length && `The results file lists ${gaps.length - shown.length} more.`,
    hasOneCure && cures[0],
  ];
  const told = shown.filter(({ message }) => spell(message, spelling).length <= MAX_GAP_LENGTH);
  const label = `${count(gaps.length, noun)}, ${kind}`;
  const text = parts.filter(Boolean).join(' ');
  return { label, text, line: `${text} (${label})`, isAccepted, gaps, told };
}

/** For a log, which goes on to give the causes of failure in full. */
export function gapGroupsBesideCauses({ gaps, acceptedGaps, causes }: Assessment, spelling?: Spelling): GapGroup[] {
  const told = new Set(causes.flatMap((cause) => [cause, ...(cause.covers ?? [])]));
  return gapGroups({ gaps: gaps.filter((gap) => !told.has(gap)), acceptedGaps }, spelling);
}

/** The warnings or causes that some groups of gaps do not already tell. */
export function besideGaps(findings: readonly Notice[], groups: readonly GapGroup[]): Notice[] {
  const told = new Set<Notice>(groups.flatMap((group) => group.told));
  return findings.filter((finding) => !told.has(finding));
}

export function warningsBesideGaps(assessment: Assessment): Notice[] {
  return besideGaps(assessment.warnings, gapGroups(assessment));
}

/** A finding with its cure, on one line. */
export function describeFinding(finding: Notice, spelling?: Spelling): string {
  return withoutLineBreaks(spell(withCure(finding), spelling));
}

/** The same, and beneath it any lines to paste. */
export function describeWithPaste(finding: Notice, spelling?: Spelling): string {
  return [describeFinding(finding, spelling), finding.toPaste].filter(Boolean).join('\n');
}

/**
 * Gives the problems, with all those about missing test cases joined into one. That one comes last, so that it hides no
 * other.
 */
export function problemsForPeople({ problems }: Trace): Problem[] {
  const [missing, others] = partition(problems, ({ isMissingTestCase = false }) => isMissingTestCase);
  const [first] = missing;
  if (!first) return others;
  const [alike, rest] = partition(missing, ({ nearest }) => nearest !== undefined);
  const ids = unique(
    [...alike, ...rest].map(({ item, nearest }) => (nearest ? `${item} (did you mean ${nearest}?)` : item)),
  );
  const amount = count(missing.length, 'report');
  const message = `The docs do not define the test ${ids.length === 1 ? 'case' : 'cases'} of ${amount}, so Sphinx will warn: ${someOf(ids, MAX_MISSING_TEST_CASES)}.`;
  const cure = say`Define ${ids.length === 1 ? 'it' : 'them'} in the docs, or set ${option('define-tests')}.`;
  return [...others, { ...first, message, cure }];
}
