import { type Message, messageOf, say, spell, UsageError } from '../base/message.js';
import { compilePythonRegex } from '../base/python/regex.js';
import { type Gap, GAP_KINDS, type GapKind, type Notice, withCure } from '../model/notice.js';
import { option } from './mention.js';
import type { OptionValues } from './values.js';

/** One line of `accept-gaps`. */
export interface Acceptance {
  line: string;
  kind: GapKind;
  pattern?: RegExp;
}

export function readAcceptances(values: OptionValues): Acceptance[] {
  const lines = values.text('accept-gaps').split(/\r?\n/);
  return lines.flatMap((written, index) => {
    const line = written.trim();
    const [, word, pattern] = /^([^\s:#][^\s:]*):?\s*(.*)/.exec(line) ?? [];
    if (!word) return [];
    const refusal = (cause: string): UsageError =>
      new UsageError(`Line ${index + 1} of ${values.label('accept-gaps')} is wrong: ${cause}.`);
    const kind = GAP_KINDS.find((known) => known === word);
    if (!kind) throw refusal(`"${word}" is no kind of gap. Start it with one of ${GAP_KINDS.join(', ')}`);
    try {
      return { line, kind, pattern: pattern ? compilePythonRegex(pattern, 'search') : undefined };
    } catch (error) {
      throw refusal(`give a Python regex after the kind (${messageOf(error)})`);
    }
  });
}

export function isAccepted(gap: Gap, acceptances: readonly Acceptance[]): boolean {
  return acceptances.some((acceptance) => finds(acceptance, gap.kind, gap.message));
}

/** A line that matches only a cure, which all gaps of a kind share, accepts less than its author may think. */
export function warningsOnCures(gaps: readonly Gap[], acceptances: readonly Acceptance[]): Notice[] {
  const open = gaps.filter((gap) => !isAccepted(gap, acceptances));
  return acceptances
    .filter((acceptance) => open.some((gap) => finds(acceptance, gap.kind, withCure(gap))))
    .map(({ line }) => ({
      message: say`The line "${line}" of ${option('accept-gaps')} matches some gaps only in their cure, and does not accept those.`,
      cure: 'Match the words that say what is missing, or give the kind alone to accept all its gaps.',
    }));
}

function finds({ kind, pattern }: Acceptance, gapKind: GapKind, message: Message): boolean {
  return kind === gapKind && (pattern?.test(spell(message)) ?? true);
}
