// Whether something is good, bad or still open. Each output has its own colour or sign for that.
import { conclusionOf, isAllWell, type Outcome } from '../assess/assessment.js';
import type { Verdict } from '../model/item.js';
import type { Status } from '../model/set-aside.js';

type Tone = 'good' | 'bad' | 'open';

export function toneOfOutcome(outcome: Outcome): Tone {
  return conclusionOf(outcome) === 'failure' ? 'bad' : isAllWell(outcome) ? 'good' : 'open';
}

export function toneOf(word: Verdict | Status): Tone | 'none' {
  if (word === 'verified' || word === 'passed') return 'good';
  return word === 'failed' ? 'bad' : word === 'untested' ? 'none' : 'open';
}
