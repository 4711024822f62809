import { type Assessment, failedRuns } from '../../assess/assessment.js';
import { partition, unique } from '../../base/collections.js';
import { entryFor } from '../../model/deviation.js';
import { isRequirement } from '../../model/item.js';
import { describeRun } from '../../model/runs.js';
import { type Run, statusOf } from '../../model/test.js';
import { type Changes, classifyChanges, droppedFailures } from '../compare/changes.js';
import { allCauses, type Cause, spread } from '../judge/causes.js';
import { failuresInDocs, type Trace, withVerdict } from '../judge/trace.js';
import type { Verdicts } from '../judge/verdicts.js';
import { nameWithoutParameters } from '../link/parameters.js';
import type { Deviations } from './deviations.js';

/** What got worse, and no deviation covers. */
export interface Regressions {
  /** The IDs of requirements, and then the names of tests. */
  names: string[];
  /** The entries of `deviations` that would accept them all. */
  entries: string[];
  /** The items among their causes that lack nothing but a confirmation. */
  waiting: string[];
  /** The failed tests that were deleted or unlinked. */
  dropped: Run[];
}

/** Without a baseline, all that failed counts. */
export function regressionsOf(assessment: Assessment): Regressions {
  const { changes, trace, deviations } = assessment;
  const isOpen = (run: Run): boolean => !deviations.excuses(run);
  const failures = newFailures(assessment).filter(isOpen);
  const withDropped = (changes?.requirements ?? []).filter((change) => droppedFailures(change).some(isOpen));
  const dropped = unique(withDropped.flatMap(droppedFailures)).filter(isOpen);
  const { ids, causes } = trace ? worsenedBy(trace, changes, deviations) : { ids: [], causes: [] };

  const entries = [
    ...[...failures, ...dropped].map(entryForRun),
    ...causes.flatMap((cause) => (trace ? entriesForCause(cause, trace.verdicts) : [])),
  ];
  return {
    names: [...unique([...ids, ...withDropped.map(({ id }) => id)]), ...unique(failures.map(describeRun))],
    entries: unique(entries),
    waiting: causes.flatMap(({ id, run }) =>
      !run && trace?.verdicts.waitOf(id) && !trace.verdicts.shortfallOf(id) ? id : [],
    ),
    dropped,
  };
}

/** The failures that the baseline did not have. Without one, those of the reports. */
export function newFailures(assessment: Assessment): Run[] {
  const { changes, trace } = assessment;
  if (!changes) return failedRuns(assessment);
  // The comparison knows a result in the docs by its test case alone.
  const inDocs = new Set(changes.tests.broken.flatMap(({ row, caseId }) => (row ? [] : caseId)));
  return [
    ...failedRuns(assessment).filter((run) => changes.runsOfBrokenTests.has(run)),
    ...(trace && inDocs.size > 0 ? failuresInDocs(trace).filter(({ caseId }) => inDocs.has(caseId)) : []),
  ];
}

/** The requirements that got worse for a cause that no deviation covers, and those causes. */
function worsenedBy(
  trace: Trace,
  changes: Changes | undefined,
  deviations: Deviations,
): { ids: string[]; causes: Cause[] } {
  const { verdicts } = trace;
  const of = changes && classifyChanges(changes);
  const failed = (of?.broken ?? withVerdict(trace, 'failed')).map(({ id }) => id);
  const wasVerified = (changes?.requirements ?? []).flatMap(({ id, from, to }) =>
    from === 'verified' && to !== null && to !== from ? id : [],
  );
  if (failed.length + wasVerified.length === 0) return { ids: [], causes: [] };

  const uncovered = allCauses(verdicts).filter(({ run }) => !run || !deviations.excuses(run));
  const [failures, others] = partition(uncovered, ({ run }) => run !== undefined && statusOf(run) === 'failed');
  function explain(
    ids: string[],
    causes: Cause[],
    isOpen?: (id: string) => boolean,
  ): { ids: string[]; causes: Cause[] } {
    const affected = spread(
      causes.map(({ id }) => id),
      (id) => verdicts.idsAbove(id),
      isOpen,
    );
    const worse = ids.filter((id) => affected.has(id));
    const beneath = spread(worse, (id) => verdicts.itemsBeneath(id).map(({ item }) => item.id), isOpen);
    return { ids: worse, causes: causes.filter(({ id }) => beneath.has(id)) };
  }
  const byFailures = explain(failed, failures);
  const byOthers = explain(wasVerified, others, (id) => !deviations.ofRequirement(id));
  // Sphinx drops an item that has a typing error. No deviation can cover that, because the item must be corrected.
  const unread = wasVerified.filter((id) => !verdicts.itemOf(id)?.definition);
  return { ids: [...byFailures.ids, ...byOthers.ids, ...unread], causes: [...byFailures.causes, ...byOthers.causes] };
}

function entryForRun({ test, variant }: Run): string {
  return entryFor({ test: nameWithoutParameters(test), variant });
}

function entriesForCause({ id, run }: Cause, verdicts: Verdicts): string[] {
  if (run && ['failed', 'skipped', 'lost its link'].includes(statusOf(run))) return [entryForRun(run)];
  const isOne = (other: string): boolean => {
    const item = verdicts.itemOf(other);
    return item !== undefined && isRequirement(item);
  };
  const nearest = spread([id], (lower) => (isOne(lower) ? [] : verdicts.idsAbove(lower)));
  return [...nearest].filter(isOne).map((requirement) => entryFor({ requirement }));
}

export function worsenedRequirements(changes: Changes): string[] {
  const { broken, unverified, droppedFailure } = classifyChanges(changes);
  return [...broken, ...unverified, ...droppedFailure].map(({ id }) => id);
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
