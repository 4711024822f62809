import type { Outcome } from '../../assessment/assessment.js';
import { describeWait } from '../../model/wording.js';
import { describeDeviation } from '../deviation-words.js';

const MAX_WAITING = 20;

/** What a log says of the items that wait for confirmation, and of the deviations that the run needs. */
export function pendingLines({ trace, deviations }: Outcome): string[] {
  const waiting = trace?.waiting ?? [];
  const more = waiting.length - MAX_WAITING;
  return [
    ...waiting.slice(0, MAX_WAITING).map(({ id, why }) => `WAITING ${id} ${describeWait(id, why)}.`),
    ...(more > 0 ? [`WAITING ${more} more, which "xunit2rst confirm" lists.`] : []),
    ...deviations.inUse.map((deviation) => `DEVIATION ${describeDeviation(deviation)}`),
  ];
}
