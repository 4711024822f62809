// What `confirm` writes into the lock.
import type { Confirmation, Rewording } from '../../model/lock.js';
import type { Trace } from '../judge/trace.js';
import { ownEvidenceOf } from './own-evidence.js';
import { rewordingOf } from './rewording.js';
import { lossesOf, missingFrom } from './waiting.js';

/**
 * How much of the evidence a run has seen. `stored`: only the reports in the docs, so that a test which is not there
 * may be one of the reports that the run was not given.
 */
export type Sight = 'all' | 'stored' | 'none';

export interface Renewal {
  id: string;
  confirmation: Confirmation;
  rewording: Rewording[];
  /** The tests and items that its line named, and no longer does. */
  lost: string[];
  isOfWordingOnly: boolean;
}

export function renewalOf(id: string, before: Confirmation | undefined, trace: Trace, sight: Sight): Renewal {
  const wording = trace.wordingOf(id);
  const { caption, text, asil, criteria } = wording;
  const evidence = ownEvidenceOf(id, trace.verdicts, before?.tests);
  const { tests = [], items = [] } = before ?? {};
  const hasLostTests = before !== undefined && lossesOf(before, evidence).fewerTests > 0;
  const isOfWordingOnly = sight === 'none' || (sight === 'stored' && hasLostTests);
  const beneath = isOfWordingOnly
    ? { tests, items }
    : { tests: evidence.isIdle ? tests : evidence.tests, items: evidence.items };
  const missing = before && !isOfWordingOnly ? missingFrom(before, evidence) : { tests: [], items: [] };
  return {
    id,
    confirmation: { caption, text, asil, criteria, ...beneath },
    rewording: before ? rewordingOf(before, wording) : [],
    lost: [...missing.tests, ...missing.items],
    isOfWordingOnly,
  };
}
