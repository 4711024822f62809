import { groupBy, reach } from '../base/collections.js';
import { naturalSort } from '../base/python/natural-order.js';
import { inSteps } from '../base/steps.js';
import type { Requirement } from '../core/judge/trace.js';
import type { Verdicts } from '../core/judge/verdicts.js';
import { asilRank } from '../model/item.js';

/** The items that one cause reaches, from the lowest up. In each step the highest ASIL comes first. */
export interface Impact {
  steps: string[][];
  hasMore: boolean;
  /** Words to follow some of the items. */
  notes?: ReadonlyMap<string, string>;
}

/** `A, B → C and 3 more`, with at most `most` items. `rest` tells the others, and is absent if there are none. */
export function describeImpact(
  { steps, hasMore, notes }: Impact,
  most: number,
  arrow: string,
  show = (id: string) => id,
): { first: string; rest?: () => string } {
  const first: string[][] = [];
  const rest: string[][] = [];
  let room = most;
  for (const step of steps) {
    if (room > 0) first.push(step.slice(0, room));
    if (room < step.length) rest.push(step.slice(room));
    room = Math.max(0, room - step.length);
  }
  const named = (id: string): string => (notes?.has(id) ? `${show(id)} (${notes.get(id)})` : show(id));
  const chain = (some: string[][]): string => some.map((step) => step.map(named).join(', ')).join(` ${arrow} `);
  const more = hasMore ? ' and more' : rest.length > 0 ? ` and ${rest.flat().length} more` : '';
  return { first: chain(first) + more, rest: rest.length > 0 ? () => chain(rest) : undefined };
}

/** Some requirements, such as those that a change breaks, and the ways up to them. */
export class Affected {
  private readonly ownRanks: Map<string, number>;
  /**
   * For each affected requirement and each item beneath one, the highest ASIL of the affected requirements above it.
   */
  private readonly ranksAbove = new Map<string, number>();

  constructor(
    private readonly verdicts: Verdicts,
    requirements: readonly Requirement[],
  ) {
    this.ownRanks = new Map(requirements.map(({ id, asil }) => [id, asilRank(asil)]));
    const byRank = [...groupBy(this.ownRanks.keys(), (id) => this.rankOf(id))];
    for (const [rank, ids] of byRank.sort(([left], [right]) => right - left)) {
      const isNew = (id: string): boolean => !this.ranksAbove.has(id);
      const reached = reach(ids.filter(isNew), (id) => verdicts.idsBeneath(id).filter(isNew));
      for (const id of reached) this.ranksAbove.set(id, rank);
    }
  }

  /**
   * The highest ASIL of the affected requirements that lie at or above some items. It is undefined if there are none.
   */
  rankAbove(ids: readonly string[]): number | undefined {
    const ranks = ids.flatMap((id) => this.ranksAbove.get(id) ?? []);
    return ranks.length > 0 ? ranks.reduce((highest, rank) => Math.max(highest, rank)) : undefined;
  }

  /** Follows the links from some items up to the affected requirements, and stops after `most` items. */
  impactOf(starts: readonly string[], most: number, without?: string): Impact {
    const reached = new Set(starts.filter((id) => this.ranksAbove.has(id)));
    let hasMore = false;
    for (const id of reached) {
      const above = this.verdicts.idsAbove(id).filter((upper) => this.ranksAbove.has(upper) && !reached.has(upper));
      const room = Math.max(0, most - reached.size);
      for (const upper of above.slice(0, room)) reached.add(upper);
      hasMore ||= above.length > room;
    }
    return { steps: this.stepsOf(reached, without), hasMore };
  }

  /** A test case belongs to its test, and is no step. */
  stepsOf(ids: ReadonlySet<string>, without?: string): string[][] {
    const isShown = (id: string): boolean => {
      const item = this.verdicts.itemOf(id);
      return id !== without && item?.definition !== undefined && item.role !== 'test case' && item.role !== 'report';
    };
    return inSteps(ids, (id) => this.verdicts.idsAbove(id), isShown).map((step) =>
      naturalSort(step).sort((left, right) => this.rankOf(right) - this.rankOf(left)),
    );
  }

  private rankOf(id: string): number {
    return this.ownRanks.get(id) ?? -1;
  }
}
