// Where several test cases fit a test by its name.
import { memoized, partition, unique, uniqueBy } from '../../base/collections.js';
import { afterLastDot } from '../../model/case-id.js';
import { leadsTo, linksTo } from '../../model/link.js';
import type { ReportRow } from '../../model/report-row.js';
import { type Executed, subjectOf } from '../../model/run.js';
import type { Advice, GapFinding } from '../finding.js';
import { Ledger } from '../ledger.js';
import type { KnownItems } from './known-items.js';

/** Numbers, and words that any test may have, tell nothing. */
const SAYS_NOTHING = /^(\d*|tests?)$/;

/**
 * Gives a function that keeps the test cases whose own words best fit the class and the file of a test. If none has such
 * a word, it keeps all.
 */
export function chooserByWords(known: KnownItems): (ids: string[], places: readonly string[]) => string[] {
  const wordsOfCase = memoized((id: string) => unique(wordsIn(`${id} ${known.titleOf(id) ?? ''}`)));
  function bestOf(ids: string[], places: readonly string[]): string[] {
    if (ids.length < 2) return ids;
    const ofTest = new Set(places.flatMap(wordsIn));
    const shared = wordsOfCase(ids[0] ?? '').filter((word) => ids.every((id) => wordsOfCase(id).includes(word)));
    const scores = ids.map((id) => {
      const own = wordsOfCase(id).filter((word) => !shared.includes(word));
      const fitting = own.filter((word) => ofTest.has(word)).length;
      // Of two with as many words that fit, the one with fewer others wins.
      return fitting > 0 ? fitting + fitting / own.length / 2 : 0;
    });
    const best = scores.reduce((highest, score) => Math.max(highest, score));
    return ids.filter((_, index) => scores[index] === best);
  }
  // The class and the file itself say more than the package and the folders around them.
  const nearestOf = (place: string): string =>
    /(\w+)(\.[a-z]{1,4})?$/.exec(place.includes('/') ? place : afterLastDot(place))?.[1] ?? '';
  return (ids, places) => bestOf(bestOf(ids, places.map(nearestOf)), places);
}

function wordsIn(text: string): string[] {
  const words = text.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return words.split(/[^\p{L}\p{N}]+/u).filter((word) => !SAYS_NOTHING.test(word));
}

/** A pass proves nothing for any of its rivals, and any other result counts against each. A link of its own settles it. */
export function settleRivals(
  ledger: Ledger<Executed>,
  rivals: ReadonlyMap<ReportRow, string[]>,
): { ledger: Ledger<Executed>; gaps: Extract<GapFinding, { code: 'several test cases' }>[]; advice: Advice[] } {
  const idsOf = ({ row }: Executed): string[] => rivals.get(row) ?? [];
  const isOpen = (run: Executed): boolean => rivals.has(run.row) && !idsOf(run).some((id) => leadsTo(run.links, id));
  const [passes, others] = partition(
    rivals.size > 0 ? ledger.inPlay.filter(isOpen) : [],
    ({ result }) => result === 'passed',
  );
  const against = new Set(others);
  return {
    ledger: ledger.after(() => (run) => (against.has(run) ? { moreLinks: linksTo(idsOf(run), 'name') } : undefined)),
    gaps: others.map((subject) => ({ code: 'several test cases', subject, ids: idsOf(subject), isCertain: false })),
    advice: uniqueBy(passes, (run) => idsOf(run).join()).map((run) => ({
      code: 'fits several',
      subject: subjectOf(run),
      ids: idsOf(run),
    })),
  };
}
