// Whether something is good, bad or still open. Each output has its own colour or sign for that.
import { conclusionOf, isAllWell, type Outcome } from '../assess/assessment.js';
import type { Verdict } from '../model/item.js';
import type { Status } from '../model/set-aside.js';

/** From the worst to the best. */
export const TONES = ['bad', 'open', 'good'] as const;
export type Tone = (typeof TONES)[number];

export const ICONS: Record<Tone, string> = { bad: '❌', open: '⚠️', good: '✅' };

/** A run with a caveat is never good. */
export function toneOfOutcome(outcome: Outcome, caveat?: string): Tone {
  return conclusionOf(outcome) === 'failure' ? 'bad' : isAllWell(outcome) && !caveat ? 'good' : 'open';
}

export function toneOf(word: Verdict | Status): Tone | 'none' {
  if (word === 'verified' || word === 'passed') return 'good';
  return word === 'failed' ? 'bad' : word === 'untested' ? 'none' : 'open';
}
