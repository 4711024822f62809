import { groupBy, lazily, memoized, unique } from '../../base/collections.js';
import { nearestName, numbersIn } from '../../base/nearest.js';
import type { Item } from '../../model/item.js';

/**
 * Each search compares an ID with many others, so their number is limited. Docs with more unknown IDs than this have a
 * larger fault than a typo.
 */
const MAX_COMPARISONS = 2_000_000;
/** Where a prefix may end: after punctuation, or between a letter and a digit. */
const PREFIX_END = /(?<=[^\p{L}\p{N}])|(?<=\p{L})(?=\p{N})/gu;

/** `unknown` are all the IDs that tests and items name and nothing defines. One that `isUnread` is no typo. */
export function nearIdsAmong(
  items: ReadonlyMap<string, Item>,
  unknown: readonly string[],
  isUnread: (id: string) => boolean,
): NearIds {
  const mayBeMeant = ({ definition, role, isGenerated }: Item): boolean =>
    definition !== undefined && role !== 'withdrawn' && !isGenerated;
  return new NearIds(
    [...items.values()].filter(mayBeMeant).map(({ id }) => id),
    unknown,
    isUnread,
  );
}

/** Finds the known ID that an unknown one was probably meant to be. */
export class NearIds {
  private readonly knownByNumbers: () => Map<string, string[]>;
  private readonly foreignPrefixes: () => Set<string>;
  private readonly nearestOfAll = memoized((id: string) => this.search(id));
  private comparisons = 0;

  constructor(
    known: readonly string[],
    unknown: readonly string[],
    private readonly isUnread: (id: string) => boolean,
  ) {
    this.knownByNumbers = lazily(() => groupBy(known, numbersIn));
    this.foreignPrefixes = lazily(() => foreignPrefixesOf(unique(unknown), known));
  }

  /** An item does not mean itself, so `namedBy` is never the answer. */
  nearest(id: string, namedBy?: string): string | undefined {
    const nearest = this.nearestOfAll(id);
    return nearest !== undefined && nearest === namedBy ? this.search(id, namedBy) : nearest;
  }

  private search(id: string, except?: string): string | undefined {
    if (this.comparisons > MAX_COMPARISONS || this.isUnread(id)) return undefined;
    const candidates = this.knownByNumbers().get(numbersIn(id));
    if (!candidates || prefixesOf(id).some((prefix) => this.foreignPrefixes().has(prefix))) return undefined;
    this.comparisons += candidates.length;
    return nearestName(
      id,
      candidates.filter((other) => other !== except && other !== id),
    );
  }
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
