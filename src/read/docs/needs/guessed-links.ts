// A requirement's plain link may lead down to its design, or may cite a clause of a standard that lies above it.
import { groupBy, lazily } from '../../../base/collections.js';
import type { Weakness } from '../../../model/item.js';
import type { ModelOf } from './need-roles.js';
import type { Need, NeedSet } from './need-set.js';

/** Fewer needs of one type say too little about how a project uses them. */
const SMALLEST_CATALOGUE = 20;

/** Such as `iso_spec`. A plain `spec` is the project's own. */
const OF_SOMETHING = /[_-]/;

interface PlainLink {
  name: string;
  source: Need;
  target: string;
}

/** Gives a function that tells how far a pass may be believed that takes such a link from `lower` up to `upper`. */
export function guessWeigher(
  links: readonly PlainLink[],
  set: NeedSet,
  modelOf: ModelOf,
): (upper: Need, lower: Need) => Weakness {
  /** No evidence comes from a target of no known kind, so nothing shows that it is tested. */
  function isRanked(id: string): boolean {
    const need = set.targetOf(id);
    return need !== undefined && modelOf(need).rank !== undefined;
  }
  const withUnknownTarget = lazily(
    () => new Set(links.flatMap(({ name, source, target }) => (name === 'links' && !isRanked(target) ? source : []))),
  );
  // A design exists for its requirements, whereas most clauses of a standard are cited by none.
  const catalogues = lazily(() => {
    const linked = new Set(links.flatMap(({ name, target }) => (name === 'links' ? target : [])));
    const isCatalogue = (needs: Need[]): boolean =>
      needs.length >= SMALLEST_CATALOGUE && needs.filter(({ id }) => linked.has(id)).length < needs.length / 2;
    const byType = groupBy(set.needs.values(), ({ type }) => type);
    return new Set([...byType].flatMap(([type, needs]) => (OF_SOMETHING.test(type) && isCatalogue(needs) ? type : [])));
  });
  return (upper, lower) =>
    withUnknownTarget().has(upper) || catalogues().has(lower.type) ? 'may only be cited' : 'plain link';
}
