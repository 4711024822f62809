import { unique } from '../base/collections.js';
import { type Changes, classifyChanges } from '../compare/changes.js';
import { withVerdict } from '../judge/trace.js';
import { describeRun } from '../model/runs.js';
import type { Run } from '../model/test.js';
import { type Assessment, failedRuns } from './assessment.js';

/** The names of the tests and the IDs of the requirements that got worse. Without a baseline, all that failed. */
export function regressionsOf(assessment: Assessment): string[] {
  const { changes, trace } = assessment;
  if (changes) return [...worsenedRequirements(changes), ...changes.tests.broken.map(describeRun)];
  const requirements = trace ? withVerdict(trace, 'failed').map(({ id }) => id) : [];
  return [...requirements, ...unique(failedRuns(assessment).map(describeRun))];
}

export function worsenedRequirements(changes: Changes): string[] {
  const { broken, unverified } = classifyChanges(changes);
  return [...broken, ...unverified].map(({ id }) => id);
}

/** Tells the failures that the baseline already had. Without one, nothing is known to be old. */
export function oldFailures({ changes }: Assessment): {
  isOldRun: (run: Run) => boolean;
  isOldRequirement: (id: string) => boolean;
} {
  const requirements = new Set(changes && classifyChanges(changes).broken.map(({ id }) => id));
  return {
    isOldRun: (run) => changes !== undefined && !changes.runsOfBrokenTests.has(run),
    isOldRequirement: (id) => changes !== undefined && !requirements.has(id),
  };
}
