import type { Outcome } from '../outcome.js';
import { describeCounts } from '../results/counts.js';
import { count } from '../text.js';

/** The few facts that head a summary, as plain text. */
export function headlineParts({ hasInput, counts, unreadable }: Outcome): string[] {
  return [
    hasInput && describeCounts(counts),
    unreadable.length > 0 && `${count(unreadable.length, 'report')} unreadable`,
  ].filter((part) => part !== false);
}

export function plainHeadline(outcome: Outcome): string {
  return headlineParts(outcome).join(' · ');
}
