import { partition, reach, without } from '../../base/collections.js';
import { idsOf } from '../../model/item.js';
import type { Run } from '../../model/run.js';
import { statusOf } from '../../model/set-aside.js';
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
  const needsAnyTest = (id: string): boolean => verdicts.missingTestsOf(id)?.kind === 'any';
  return verdicts.items.flatMap(({ id }): Cause[] => {
    const runs = verdicts.runsOn(id).flatMap(({ run }) => (statusOf(run) === 'passed' ? [] : { id, run }));
    const followsFromOthers = needsAnyTest(id) && verdicts.idsBeneath(id).some(needsAnyTest);
    const isCause = verdicts.waitOf(id) ?? (!followsFromOthers && verdicts.missingTestsOf(id));
    return isCause ? [...runs, { id }] : runs;
  });
}

/** Whether a confirmation settles a cause. */
export function isOnlyWaiting({ id, run }: Cause, verdicts: Verdicts): boolean {
  return !run && verdicts.waitOf(id) !== undefined && !verdicts.missingTestsOf(id);
}

/** The items that nothing but a confirmation keeps from being verified. */
export function idsThatOnlyWait(verdicts: Verdicts): string[] {
  const above = (causes: Cause[]): Set<string> => reach(idsOf(causes), (id) => verdicts.idsAbove(id));
  const [waits, others] = partition(allCauses(verdicts), (cause) => isOnlyWaiting(cause, verdicts));
  return without([...above(waits)], above(others));
}
