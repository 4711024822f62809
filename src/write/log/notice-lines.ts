// Lays out gaps, warnings and problems for a terminal: each cause once, with a few examples and then its cure.
import { groupsOf, partition, unique, without } from '../../base/collections.js';
import { type Message, say, spell, type Spelling } from '../../base/message.js';
import { count, withoutLineBreaks } from '../../base/text.js';
import type { Trace } from '../../core/judge/trace.js';
import { describePlace } from '../../host/paths.js';
import type { Notice } from '../../model/notice.js';
import { type GapGroup, problemsForPeople } from '../findings.js';

const INDENT = '  ';

export interface Layout {
  /** How many examples of one cause are shown. */
  examples: number;
  spelling: Spelling;
}

/** One cause. Its first line says what it is. */
export interface Paragraph {
  lines: string[];
  /** They follow the lines as they are. */
  toPaste?: string;
}

/** Warnings that share their cure have one cause. */
export function warningParagraphs(warnings: readonly Notice[], layout: Layout): Paragraph[] {
  const causeOf = (warning: Notice): unknown => (warning.cure && !warning.toPaste ? spell(warning.cure) : warning);
  return groupsOf(warnings, causeOf).map((same) => paragraphOf(same, `${same.length} warnings have one cure`, layout));
}

export function gapParagraphs(groups: readonly GapGroup[], layout: Layout): Paragraph[] {
  return groups.map(({ gaps, label, isAccepted }) => {
    const notices = gaps.map(({ message, cure }) => ({
      message: gaps.length > 1 ? message : say`${message} (${label})`,
      cure: isAccepted ? undefined : cure,
    }));
    return paragraphOf(notices, `There are ${label}`, layout);
  });
}

/** A problem that loses evidence is told as a gap, and only counted here. */
export function problemParagraphs(trace: Trace, workspace: string, layout: Layout): Paragraph[] {
  const [asGaps, problems] = partition(
    problemsForPeople(trace),
    ({ kind, losesItem = false }) => kind === 'unread-source' || losesItem,
  );
  const paragraphs = groupsOf(problems, ({ kind, isMissingTestCase }) => isMissingTestCase || kind).map((same) => {
    const notices = same.map(({ place, kind, message, cure }) => ({
      message: say`${describePlace(place, workspace)}: ${kind}: ${message}`,
      cure,
    }));
    return paragraphOf(notices, `There are ${same.length} trace problems, ${same[0]?.kind}`, layout);
  });
  const kinds = unique(asGaps.map(({ kind }) => kind)).join(', ');
  const ofGaps = {
    lines: [`The gaps of the kind unread-source also count as ${count(asGaps.length, 'trace problem')} (${kinds}).`],
  };
  return asGaps.length > 0 ? [ofGaps, ...paragraphs] : paragraphs;
}

export function paragraphOf(notices: readonly Notice[], heading: string, { examples, spelling }: Layout): Paragraph {
  const shown = notices.slice(0, examples);
  const spelled = (message: Message): string => withoutLineBreaks(spell(message, spelling));
  const cures = shown.map(({ cure = '' }) =>
    spelled(cure)
      .split(/(?<=[.?]) (?=[A-Z])/)
      .filter(Boolean),
  );
  const shared = cures[0]?.filter((sentence) => cures.every((cure) => cure.includes(sentence))) ?? [];
  const ofCure = (sentences: string[], margin: string): string[] =>
    sentences.length > 0 ? [margin + sentences.join(' ')] : [];
  const [first] = shown;
  if (first && notices.length === 1)
    return { lines: [spelled(first.message), ...ofCure(shared, INDENT)], toPaste: first.toPaste };

  const ofExamples = shown.flatMap(({ message }, index) => {
    const [questions, others] = partition(without(cures[index] ?? [], shared), (sentence) => sentence.endsWith('?'));
    return [`${INDENT}- ${[spelled(message), ...questions].join(' ')}`, ...ofCure(others, INDENT + INDENT)];
  });
  const lead = shown.length < notices.length ? `${heading}. These are the first ${shown.length}:` : `${heading}:`;
  return { lines: [lead, ...ofExamples, ...ofCure(shared, INDENT)] };
}
