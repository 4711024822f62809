import { groupBy, unique } from '../base/collections.js';
import type { Gap } from '../base/gap.js';
import { count, shorten, withoutLineBreaks } from '../base/text.js';
import { NO_TESTS } from '../outcome/gates.js';
import type { Outcome } from '../outcome/outcome.js';

const MAX_FINDINGS = 3;
const MAX_FINDING_LENGTH = 600;

/** The gaps of one kind, told together. */
export interface GapGroup {
  /** Such as `2 possible gaps, lost-link`. */
  label: string;
  text: string;
  isAccepted: boolean;
}

/** The certain gaps first, and the accepted ones last. */
export function gapGroups({ gaps, acceptedGaps }: Outcome): GapGroup[] {
  const certainFirst = gaps.toSorted((left, right) => Number(right.isCertain) - Number(left.isCertain));
  return [certainFirst, acceptedGaps].flatMap((list) =>
    [...groupBy(list, ({ kind }) => kind)].map(([kind, group]) => {
      const isAccepted = list === acceptedGaps;
      const shown = group.slice(0, MAX_FINDINGS);
      const noun = isAccepted ? 'accepted gap' : group[0]?.isCertain ? 'gap' : 'possible gap';
      const parts = [
        ...shown.map(({ finding }) => shorten(finding, MAX_FINDING_LENGTH)),
        group.length > shown.length && `The results file lists ${group.length - shown.length} more.`,
        ...(isAccepted ? [] : unique(shown.map(({ cure }) => cure))),
      ];
      return { label: `${count(group.length, noun)}, ${kind}`, text: parts.filter(Boolean).join(' '), isAccepted };
    }),
  );
}

/** For a log, where a message starts with its file. */
export function gapLine({ label, text }: Omit<GapGroup, 'isAccepted'>): string {
  return `${text} (${label})`;
}

export function gapLines(outcome: Outcome): string[] {
  return gapGroups(outcome).map(gapLine);
}

/** For a log, which goes on to give the causes of failure in full. */
export function withoutGapsThatFail(outcome: Outcome): Outcome {
  const causes = outcome.causes.join('\n');
  const isTold = ({ kind, finding }: Gap): boolean =>
    causes.includes(finding) || (kind === 'missing-input' && causes.includes(NO_TESTS));
  return { ...outcome, gaps: outcome.gaps.filter((gap) => !isTold(gap)) };
}

/** The warnings that the lines on the gaps do not repeat. */
export function warningsBesideGaps(outcome: Outcome): string[] {
  const told = withoutLineBreaks(gapLines(outcome).join(' '));
  return outcome.warnings.filter((warning) => !told.includes(warning));
}
