// The one check of whether an item says something else than it did, for the lock and for the baseline.
import { type Rewording, WORDING_PARTS, type WordingPart } from '../../model/lock.js';

/** What was kept of an item's wording. The lock and each release of the results file keep other parts. */
type Kept = Partial<Record<WordingPart, string>>;

/** The parts that both sides have kept, and that differ. */
export function rewordingOf(before: Kept, now: Kept): Rewording[] {
  const isOfExport = (value: string): boolean => value.startsWith('export-');
  return WORDING_PARTS.flatMap((part): Rewording | [] => {
    const [from, to] = [before[part], now[part]];
    if (from === undefined || to === undefined || from === to) return [];
    const isMixed = (part === 'text' || part === 'hash') && from && to && isOfExport(from) !== isOfExport(to);
    return isMixed ? { part, from, to, exportIs: isOfExport(from) ? 'before' : 'now' } : { part, from, to };
  });
}

/** An export also lacks the values of substitutions, so none of its parts compares with those of the sources. */
export function isReworded(before: Kept, now: Kept): boolean {
  const rewording = rewordingOf(before, now);
  return rewording.length > 0 && rewording.every(({ exportIs }) => !exportIs);
}
