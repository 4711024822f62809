import { spell } from '../../../base/message.js';
import type { Problem } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';

/** The collection refuses a change. Whoever asked for it knows the place. */
export class TraceabilityError extends Error {
  constructor(readonly problem: Omit<Problem, 'place'>) {
    super(spell(problem.message));
  }
}

/** Makes a change to the collection, and gives the problem if it is refused. */
export function problemOf(place: Place, change: () => void): Problem[] {
  try {
    change();
    return [];
  } catch (error) {
    if (!(error instanceof TraceabilityError)) throw error;
    return [{ ...error.problem, place }];
  }
}
