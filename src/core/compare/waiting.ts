// Compares the items and their evidence with what the lock says was confirmed.
import { naturalSort } from '../../base/python/natural-order.js';
import { count, listed, shorten, someOf } from '../../base/text.js';
import type { Wording } from '../../model/item.js';
import type { Confirmation, Lock } from '../../read/stored/lock.js';
import type { Waiting } from '../judge/trace.js';
import type { Verdicts } from '../judge/verdicts.js';
import { isConfirmable, type OwnEvidence, ownEvidenceOf } from './own-evidence.js';

const MAX_NAMES = 3;
const MAX_CAPTION_LENGTH = 80;

export function findWaiting(lock: Lock, verdicts: Verdicts, wordingOf: (id: string) => Wording): Waiting[] {
  const ids = verdicts.items.filter(isConfirmable).map(({ id }) => id);
  return naturalSort(ids).flatMap((id) => {
    const confirmed = lock.get(id);
    const evidence = ownEvidenceOf(id, verdicts, confirmed?.tests);
    const reasons = [
      ...(confirmed ? [...changesOfWording(confirmed, wordingOf(id)), ...lossesOf(confirmed, evidence)] : []),
      ...(evidence.tests.length > 0 && !confirmed?.tests.length ? ['its tests were never confirmed'] : []),
    ];
    const lostTests = confirmed && testsShort(confirmed, evidence) > 0 ? missingFrom(confirmed, evidence).tests : [];
    return reasons.length > 0 ? { id, why: listed(reasons, 'and'), lostTests } : [];
  });
}

/** Each as a clause, such as `its text changed`. */
export function changesOfWording(
  confirmed: Confirmation,
  { caption, textHash, asil, criteriaHash }: Wording,
): string[] {
  const quoted = (text: string): string => `"${shorten(text, MAX_CAPTION_LENGTH)}"`;
  const wasOfExport = confirmed.text.startsWith('export-');
  const isComparable = !confirmed.text || !textHash || wasOfExport === textHash.startsWith('export-');
  const source = wasOfExport ? 'a JSON export' : 'the Sphinx sources';
  return [
    confirmed.caption !== caption &&
      (confirmed.caption ? `its caption changed from ${quoted(confirmed.caption)}` : 'its caption changed'),
    confirmed.text !== textHash &&
      (isComparable ? 'its text changed' : `its text was confirmed from ${source}, which this run does not read`),
    confirmed.asil !== asil && `its ASIL changed from ${confirmed.asil || 'none'} to ${asil || 'none'}`,
    confirmed.criteria !== criteriaHash && 'its verification criteria changed',
  ].filter((clause) => clause !== false);
}

/** The confirmed tests and items that no longer lie beneath an item. A test among them may only have been renamed. */
export function missingFrom(confirmed: Confirmation, now: OwnEvidence): Pick<Confirmation, 'tests' | 'items'> {
  const [tests, items] = [new Set(now.tests), new Set(now.items)];
  return {
    tests: now.isIdle ? [] : confirmed.tests.filter((name) => !tests.has(name)),
    items: confirmed.items.filter((id) => !items.has(id)),
  };
}

/** Each as a clause, such as `it lost the test brake.wet`. */
export function lossesOf(confirmed: Confirmation, now: OwnEvidence): string[] {
  const { tests, items } = missingFrom(confirmed, now);
  const fewer = testsShort(confirmed, now);
  const lost =
    fewer === tests.length
      ? `the ${fewer === 1 ? 'test' : 'tests'} ${someOf(tests, MAX_NAMES)}`
      : `${count(fewer, 'test')}, since these are gone or renamed: ${someOf(tests, MAX_NAMES)}`;
  return [
    fewer > 0 && `it lost ${lost}`,
    items.length > 0 && `${someOf(items, MAX_NAMES)} no longer ${items.length === 1 ? 'lies' : 'lie'} beneath it`,
  ].filter((clause) => clause !== false);
}

/** A new test may be a renamed one. A new handwritten result cannot be, so it makes up for no test that is missing. */
function testsShort(confirmed: Confirmation, now: OwnEvidence): number {
  const newReviews = now.reviews.filter((name) => !confirmed.tests.includes(name));
  return now.isIdle ? 0 : confirmed.tests.length - (now.tests.length - newReviews.length);
}
