// Compares the items and their evidence with what the lock says was confirmed.
import { naturalSort } from '../../base/python/natural-order.js';
import type { Wording } from '../../model/item.js';
import type { Confirmation, Lock, Losses, Waiting } from '../../model/lock.js';
import type { Verdicts } from '../judge/verdicts.js';
import { isConfirmable, type OwnEvidence, ownEvidenceOf } from './own-evidence.js';
import { rewordingOf } from './rewording.js';

export const NO_LOSSES: Losses = { fewerTests: 0, lostTests: [], lostItems: [] };

export function findWaiting(lock: Lock, verdicts: Verdicts, wordingOf: (id: string) => Wording): Waiting[] {
  const ids = verdicts.items.filter(isConfirmable).map(({ id }) => id);
  return naturalSort(ids).flatMap((id) => {
    const confirmed = lock.get(id);
    const evidence = ownEvidenceOf(id, verdicts, confirmed?.tests);
    const rewording = confirmed ? rewordingOf(confirmed, wordingOf(id)) : [];
    const losses = confirmed ? lossesOf(confirmed, evidence) : NO_LOSSES;
    const isNew = evidence.tests.length > 0 && !confirmed?.tests.length;
    const waits = isNew || rewording.length + losses.fewerTests + losses.lostItems.length > 0;
    return waits ? { id, rewording, isNew, ...losses } : [];
  });
}

/** The confirmed tests and items that no longer lie beneath an item. A test among them may only have been renamed. */
export function missingFrom(confirmed: Confirmation, now: OwnEvidence): Pick<Confirmation, 'tests' | 'items'> {
  const [tests, items] = [new Set(now.tests), new Set(now.items)];
  return {
    tests: now.isIdle ? [] : confirmed.tests.filter((name) => !tests.has(name)),
    items: confirmed.items.filter((id) => !items.has(id)),
  };
}

/** A new test may be a renamed one. A new handwritten result cannot be, so it makes up for no test that is missing. */
export function lossesOf(confirmed: Confirmation, now: OwnEvidence): Losses {
  const { tests, items } = missingFrom(confirmed, now);
  const newReviews = now.reviews.filter((name) => !confirmed.tests.includes(name));
  const fewerTests = now.isIdle ? 0 : Math.max(0, confirmed.tests.length - (now.tests.length - newReviews.length));
  return { fewerTests, lostTests: fewerTests > 0 ? tests : [], lostItems: items };
}
