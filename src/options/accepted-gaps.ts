import { messageOf, UsageError } from '../base/errors.js';
import { GAP_KINDS, gapMessage, type Gap, type GapKind } from '../base/gap.js';
import { compilePythonRegex } from '../python/regex.js';
import type { OptionValues } from './values.js';

/** One line of `accept-gaps`. */
export interface Acceptance {
  kind: GapKind;
  pattern?: RegExp;
}

export function readAcceptances(values: OptionValues): Acceptance[] {
  return values
    .text('accept-gaps')
    .split(/\r?\n/)
    .flatMap((line, index) => {
      const [, word, pattern] = /^([^\s:#][^\s:]*):?\s*(.*)/.exec(line.trim()) ?? [];
      if (word === undefined) return [];
      const refusal = (cause: string): UsageError =>
        new UsageError(`Line ${index + 1} of ${values.label('accept-gaps')} is wrong: ${cause}.`);
      const kind = GAP_KINDS.find((known) => known === word);
      if (!kind) throw refusal(`"${word}" is no kind of gap. Start it with one of ${GAP_KINDS.join(', ')}`);
      try {
        return { kind, pattern: pattern ? compilePythonRegex(pattern, 'search') : undefined };
      } catch (error) {
        throw refusal(`give a Python regex after the kind (${messageOf(error)})`);
      }
    });
}

export function isAccepted(gap: Gap, acceptances: readonly Acceptance[]): boolean {
  return acceptances.some(({ kind, pattern }) => kind === gap.kind && (pattern?.test(gapMessage(gap)) ?? true));
}
