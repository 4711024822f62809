import { partition, unique } from '../../base/collections.js';
import { reach } from '../../base/graph.js';
import type { DeviationSubject } from '../../model/deviation.js';
import { isRequirement } from '../../model/item.js';
import type { Run } from '../../model/run.js';
import { describeRun } from '../../model/runs.js';
import { statusOf } from '../../model/set-aside.js';
import { nameWithoutParameters } from '../../model/test-name.js';
import { type Changes, classifyChanges, droppedFailures } from '../compare/changes.js';
import type { Regressions } from '../finding.js';
import { allCauses, type Cause } from '../judge/causes.js';
import { failuresInDocs, type Trace, withVerdict } from '../judge/trace.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { Deviations } from './deviations.js';
import { failedRuns, type Results } from './results.js';

/** Without a baseline, all that failed counts. */
export function regressionsOf(results: Results): Regressions {
  const { changes, trace, deviations } = results;
  const isOpen = (run: Run): boolean => !deviations.excuses(run);
  const failures = newFailures(results).filter(isOpen);
  const withDropped = (changes?.requirements ?? []).filter((change) => droppedFailures(change).some(isOpen));
  const dropped = unique(withDropped.flatMap(droppedFailures)).filter(isOpen);
  const { ids, causes } = trace ? worsenedBy(trace, changes, deviations) : { ids: [], causes: [] };

  const subjects = [
    ...[...failures, ...dropped].map(subjectOfRun),
    ...causes.flatMap((cause) => (trace ? subjectsOfCause(cause, trace.verdicts) : [])),
  ];
  return {
    names: [...unique([...ids, ...withDropped.map(({ id }) => id)]), ...unique(failures.map(describeRun))],
    subjects,
    waiting: causes.flatMap(({ id, run }) =>
      !run && trace?.verdicts.waitOf(id) && !trace.verdicts.missingTestsOf(id) ? id : [],
    ),
    dropped,
  };
}

/** The failures that the baseline did not have. Without one, those of the reports. */
export function newFailures(results: Results): Run[] {
  const { changes, trace } = results;
  if (!changes) return failedRuns(results);
  // The comparison knows a result in the docs by its test case alone.
  const inDocs = new Set(changes.tests.broken.flatMap(({ kind, caseId }) => (kind === 'executed' ? [] : caseId)));
  return [
    ...failedRuns(results).filter((run) => changes.runsOfBrokenTests.has(run)),
    ...(trace && inDocs.size > 0 ? failuresInDocs(trace).filter(({ caseId }) => inDocs.has(caseId)) : []),
  ];
}

/** The requirements that got worse for a cause that no deviation covers, and those causes. */
interface Worsened {
  ids: string[];
  causes: Cause[];
}

function worsenedBy(trace: Trace, changes: Changes | undefined, deviations: Deviations): Worsened {
  const { verdicts } = trace;
  const of = changes && classifyChanges(changes);
  const failed = (of?.broken ?? withVerdict(trace, 'failed')).map(({ id }) => id);
  const wasVerified = (changes?.requirements ?? []).flatMap(({ id, from, to }) =>
    from === 'verified' && to !== null && to !== from ? id : [],
  );
  if (failed.length + wasVerified.length === 0) return { ids: [], causes: [] };

  const uncovered = allCauses(verdicts).filter(({ run }) => !run || !deviations.excuses(run));
  const [failures, others] = partition(uncovered, ({ run }) => run !== undefined && statusOf(run) === 'failed');
  function explain(ids: string[], causes: Cause[], isOpen: (id: string) => boolean): Worsened {
    const starts = causes.map(({ id }) => id).filter(isOpen);
    const affected = reach(starts, (id) => verdicts.idsAbove(id).filter(isOpen));
    const worse = ids.filter((id) => affected.has(id));
    const beneath = reach(worse, (id) => verdicts.idsBeneath(id).filter(isOpen));
    return { ids: worse, causes: causes.filter(({ id }) => beneath.has(id)) };
  }
  const byFailures = explain(failed, failures, () => true);
  const byOthers = explain(wasVerified, others, (id) => !deviations.ofRequirement(id));
  // Sphinx drops an item that has a typing error. No deviation can cover that, because the item must be corrected.
  const unread = wasVerified.filter((id) => !verdicts.itemOf(id)?.definition);
  return { ids: [...byFailures.ids, ...byOthers.ids, ...unread], causes: [...byFailures.causes, ...byOthers.causes] };
}

function subjectOfRun({ test, variant }: Run): DeviationSubject {
  return { test: nameWithoutParameters(test), variant };
}

function subjectsOfCause({ id, run }: Cause, verdicts: Verdicts): DeviationSubject[] {
  if (run && ['failed', 'skipped', 'lost its link'].includes(statusOf(run))) return [subjectOfRun(run)];
  const isOne = (other: string): boolean => {
    const item = verdicts.itemOf(other);
    return item !== undefined && isRequirement(item);
  };
  const nearest = reach([id], (lower) => (isOne(lower) ? [] : verdicts.idsAbove(lower)));
  return [...nearest].filter(isOne).map((requirement) => ({ requirement }));
}

export function worsenedRequirements(changes: Changes): string[] {
  const { broken, unverified, droppedFailure } = classifyChanges(changes);
  return [...broken, ...unverified, ...droppedFailure].map(({ id }) => id);
}

/** Tells the failures that the baseline already had. Without one, nothing is known to be old. */
export function oldFailures({ changes }: Results): {
  isOldRun: (run: Run) => boolean;
  isOldRequirement: (id: string) => boolean;
} {
  const requirements = new Set(changes && classifyChanges(changes).broken.map(({ id }) => id));
  return {
    isOldRun: (run) => changes !== undefined && !changes.runsOfBrokenTests.has(run),
    isOldRequirement: (id) => changes !== undefined && !requirements.has(id),
  };
}
