import type { Executed } from '../../model/run.js';
import type { Changes } from '../compare/changes.js';
import type { Trace } from '../judge/trace.js';
import type { Deviations } from './deviations.js';

/** What the gates look at. */
export interface Results {
  /** Those of the reports. The trace also knows those in the docs. */
  runs: readonly Executed[];
  trace?: Trace;
  /** Set if there is a baseline. */
  changes?: Changes;
  deviations: Deviations;
}

export function failedRuns({ runs }: Results): Executed[] {
  return runs.filter(({ result }) => result === 'failed');
}
