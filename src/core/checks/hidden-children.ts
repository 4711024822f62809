// Links that carry no evidence, although what lies at their lower end may well belong beneath the upper one.
import { groupBy } from '../../base/collections.js';
import type { IdleLink, Spec } from '../../model/item.js';
import type { Place } from '../../model/place.js';
import { statusOf } from '../../model/set-aside.js';
import type { GapFinding } from '../finding.js';
import { Verdicts } from '../judge/verdicts.js';

/** A gap for each relation that keeps a worse verdict from an item. */
export function hiddenChildren(spec: Spec, verdicts: Verdicts): GapFinding[] {
  const takesPart = (id: string): boolean => {
    const item = verdicts.itemOf(id);
    return item?.definition !== undefined && item.role !== 'withdrawn';
  };
  function hides({ lower, upper, isComputed }: IdleLink): boolean {
    if (!takesPart(lower) || !takesPart(upper) || verdicts.idsAbove(lower).includes(upper)) return false;
    if (verdicts.verdictOf(lower) === 'failed') return verdicts.verdictOf(upper) !== 'failed';
    // The user chose to leave a relation out of `supports`, but nobody chose that a computed one is not understood.
    return isComputed && verdicts.verdictOf(lower) !== 'verified' && verdicts.verdictOf(upper) === 'verified';
  }
  return [...groupBy(spec.idleLinks().filter(hides), ({ relation }) => relation)].map(([subject, links]) => ({
    code: links[0]?.isComputed ? 'computed relation' : 'left-out relation',
    subject,
    links,
    isCertain: false,
  }));
}

/** A callback that links items may put any failure beneath any requirement. */
export function linksOfCallback(callback: Place | undefined, verdicts: Verdicts): GapFinding[] {
  const mayMatter =
    callback &&
    verdicts.runs.some((run) => statusOf(run) === 'failed') &&
    [...verdicts.requirementIds()].some((id) => verdicts.verdictOf(id) === 'verified');
  return mayMatter ? [{ code: 'callback', subject: callback, isCertain: false }] : [];
}
