import { groupBy, lazily, memoized, unique } from '../../base/collections.js';
import { nearestName, numbersIn } from '../../base/text.js';
import { idsOf, isWrittenByHand, type Item } from '../../model/item.js';

/**
 * Each search compares an ID with many others, so their number is limited. Docs with more unknown IDs than this have a
 * larger fault than a typo.
 */
const MAX_COMPARISONS = 2_000_000;
/** Where a prefix may end: after punctuation, or between a letter and a digit. */
const PREFIX_END = /(?<=[^\p{L}\p{N}])|(?<=\p{L})(?=\p{N})/gu;

/** Gives the known ID that an unknown one was probably meant to be. An item does not mean itself, so it is never `namedBy`. */
export type NearIds = (id: string, namedBy?: string) => string | undefined;

/** `unknown` are all the IDs that tests and items name and nothing defines. One that `isUnread` is no typo. */
export function nearIdsAmong(
  items: ReadonlyMap<string, Item>,
  unknown: readonly string[],
  isUnread: (id: string) => boolean,
): NearIds {
  const known = idsOf([...items.values()].filter((item) => isWrittenByHand(item) && item.role !== 'withdrawn'));
  const knownByNumbers = lazily(() => groupBy(known, numbersIn));
  const foreignPrefixes = lazily(() => foreignPrefixesOf(unique(unknown), known));
  let comparisons = 0;

  function search(id: string, except?: string): string | undefined {
    if (comparisons > MAX_COMPARISONS || isUnread(id)) return undefined;
    const candidates = knownByNumbers().get(numbersIn(id));
    if (!candidates || prefixesOf(id).some((prefix) => foreignPrefixes().has(prefix))) return undefined;
    comparisons += candidates.length;
    const others = candidates.filter((other) => other !== except && other !== id);
    return nearestName(id, others);
  }

  const nearestOfAll = memoized(search);
  return (id, namedBy) => (namedBy && nearestOfAll(id) === namedBy ? search(id, namedBy) : nearestOfAll(id));
}

/** Several unknown IDs with a prefix that no known ID has are another project's. */
function foreignPrefixesOf(unknown: readonly string[], known: readonly string[]): Set<string> {
  const uses = groupBy(unknown.flatMap(prefixesOf), (prefix) => prefix);
  const shared = new Set([...uses].flatMap(([prefix, { length }]) => (length > 1 ? prefix : [])));
  for (const prefix of shared.size > 0 ? known.flatMap(prefixesOf) : []) shared.delete(prefix);
  return shared;
}

function prefixesOf(id: string): string[] {
  return [...id.matchAll(PREFIX_END)].map(({ index }) => id.slice(0, index));
}
