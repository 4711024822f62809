import { unique } from '../base/collections.js';
import { fullNameOf } from '../items/test-entries.js';
import { identityKey, identityOf } from '../items/test-identity.js';
import { withVerdict } from '../trace/trace.js';
import { type Changes, classifyChanges } from './changes.js';
import { nameOnTarget, type Outcome, type ReportedTest, testsWhere } from './outcome.js';

/** The names of the tests and the IDs of the requirements that got worse. Without a baseline, all that failed. */
export function regressionsOf(outcome: Outcome): string[] {
  const { changes, trace } = outcome;
  if (!changes) {
    const tests = testsWhere(outcome, ({ result }) => result === 'failed').map(nameOnTarget);
    return [...(trace ? withVerdict(trace, 'failed').map(({ id }) => id) : []), ...unique(tests)];
  }
  return [...worsenedRequirements(changes), ...changes.tests.broken.map(fullNameOf)];
}

export function worsenedRequirements(changes: Changes): string[] {
  const { broken, unverified } = classifyChanges(changes);
  return [...broken, ...unverified].map(({ id }) => id);
}

/** Tells the failures that the baseline already had. Without one, nothing is known to be old. */
export function oldFailures({ changes }: Outcome): {
  isOldTest: (reported: ReportedTest) => boolean;
  isOldRequirement: (id: string) => boolean;
} {
  const tests = new Set(changes?.tests.broken.map(identityKey));
  const requirements = new Set(changes && classifyChanges(changes).broken.map(({ id }) => id));
  return {
    isOldTest: ({ test, item }) => changes !== undefined && !tests.has(identityKey(identityOf(test, item))),
    isOldRequirement: (id) => changes !== undefined && !requirements.has(id),
  };
}
