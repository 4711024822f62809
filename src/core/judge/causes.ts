import { type Run, statusOf } from '../../model/test.js';
import type { Verdicts } from './verdicts.js';

/** One thing that keeps an item from being verified: a run that links to it, or else the item itself. */
export interface Cause {
  id: string;
  run?: Run;
}

/**
 * Gives every cause, whereas a chain shows only the worst. An item that is untested only because those beneath it are
 * untested is not a cause.
 */
export function allCauses(verdicts: Verdicts): Cause[] {
  return verdicts.items.flatMap(({ id }): Cause[] => {
    const runs = verdicts.runsOn(id).flatMap(({ run }) => (statusOf(run) === 'passed' ? [] : { id, run }));
    const followsFromOthers =
      verdicts.verdictOf(id) === 'untested' &&
      verdicts
        .itemsBeneath(id)
        .some(({ item }) => verdicts.shortfallOf(item.id) && verdicts.verdictOf(item.id) === 'untested');
    const isCause = verdicts.waitOf(id) ?? (!followsFromOthers && verdicts.shortfallOf(id));
    return isCause ? [...runs, { id }] : runs;
  });
}

/** Some items, and all that a step leads to from them, as far as `isOpen` lets it. */
export function spread(
  starts: readonly string[],
  step: (id: string) => readonly string[],
  isOpen: (id: string) => boolean = () => true,
): Set<string> {
  const reached = new Set(starts.filter(isOpen));
  for (const id of reached) for (const next of step(id)) if (isOpen(next)) reached.add(next);
  return reached;
}
