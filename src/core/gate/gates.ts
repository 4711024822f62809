import { partition, reach, unique } from '../../base/collections.js';
import type { NoBaseline } from '../../model/baseline.js';
import { idsOf } from '../../model/item.js';
import type { Gap } from '../../model/notice.js';
import type { DeviationSubject } from '../../model/rules.js';
import { caseIdsOf, describeRun, type Executed, type Run } from '../../model/run.js';
import { statusOf } from '../../model/set-aside.js';
import { nameWithoutParameters } from '../../model/test.js';
import { type Changes, classifyChanges, droppedFailures } from '../compare/changes.js';
import type { GapFinding, GateFinding, Regressions, Unverified } from '../finding.js';
import { allCauses, type Cause, isOnlyWaiting } from '../judge/causes.js';
import { failuresInDocs, percentVerified, type Trace, withVerdict } from '../judge/trace.js';
import type { Verdicts } from '../judge/verdicts.js';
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

interface Gates {
  failOnFailure: boolean;
  failOnTraceProblem: boolean;
  failOnGap: boolean;
  failOnUnverified: boolean;
  failOnRegression: boolean;
  minVerified: number;
}

/** Why the gates on results, verdicts, gaps and regressions fail the run. Accepted gaps are not among `gaps`. */
export function applyGates(results: Results, gaps: Gap[], gates: Gates): GateFinding[] {
  const { trace, deviations, changes } = results;
  const { failOnFailure, minVerified } = gates;
  const isOpen = (run: Run): boolean => !deviations.excuses(run);
  const found: GateFinding[] = [];

  const failed = failOnFailure ? failedRuns(results) : [];
  const open = failed.filter(isOpen);
  if (open.length > 0) found.push({ code: 'failed tests', subject: open, hasExcused: open.length < failed.length });
  if (trace) {
    const inDocs = failOnFailure ? failuresInDocs(trace).filter(isOpen) : [];
    if (inDocs.length > 0) found.push({ code: 'failures in docs', subject: inDocs });
    if (gates.failOnTraceProblem && trace.problems.length > 0)
      found.push({ code: 'trace problems', subject: trace.problems });
    if (percentVerified(trace) < minVerified)
      found.push({ code: 'too few verified', subject: trace, least: minVerified });
  }

  const certain = gaps.filter(({ isCertain }) => isCertain);
  if (gates.failOnUnverified && trace) {
    const open = unverifiedWithoutDeviation(trace, deviations);
    if (open.subject.length > 0 || trace.requirements.length === 0) found.push({ code: 'unverified', ...open });
  }
  if (gates.failOnUnverified && certain.length > 0) found.push({ code: 'unknown verdicts', subject: certain });
  if (minVerified > 0 && certain.length > 0) found.push({ code: 'unknown share', subject: certain });
  if (gates.failOnGap && gaps.length > 0) found.push({ code: 'gaps', subject: gaps });
  const regressions = gates.failOnRegression ? regressionsOf(results) : undefined;
  if (regressions?.names.length)
    found.push({ code: 'regressions', subject: regressions, hasBaseline: changes !== undefined });
  return found;
}

/** A deviation for a requirement covers all that is open beneath it, apart from a failure and what nobody has confirmed. */
function unverifiedWithoutDeviation({ verdicts, requirements }: Trace, deviations: Deviations): Unverified {
  const [failures, rest] = uncoveredCauses(verdicts, deviations);
  const [waits, others] = partition(rest, ({ id, run }) => !run && verdicts.waitOf(id) !== undefined);
  const isOpen = (id: string): boolean => !deviations.ofRequirement(id);
  const inAnyCase = reach(idsOf([...failures, ...waits]), (id) => verdicts.idsAbove(id));
  const byOthers = reach(idsOf(others).filter(isOpen), (id) => verdicts.idsAbove(id).filter(isOpen));
  const subject = idsOf(
    requirements.filter(({ id, verdict }) => verdict !== 'verified' && (inAnyCase.has(id) || byOthers.has(id))),
  );
  const beneath = reach(subject, (id) => verdicts.idsBeneath(id));
  const bearing = (causes: Cause[]): Cause[] => causes.filter(({ id }) => beneath.has(id));
  const causes = bearing([...failures, ...others.filter(({ id }) => byOthers.has(id))]);
  return {
    subject,
    runs: unique(causes.flatMap(({ run }) => run ?? [])),
    waiting: idsOf(bearing(waits)),
    lacking: idsOf(causes.filter(({ run }) => !run)),
  };
}

/** The causes that no deviation for a test covers. */
function uncoveredCauses(verdicts: Verdicts, deviations: Deviations): [failures: Cause[], others: Cause[]] {
  const uncovered = allCauses(verdicts).filter(({ run }) => !run || !deviations.excuses(run));
  return partition(uncovered, ({ run }) => run !== undefined && statusOf(run) === 'failed');
}

/** Without a baseline `fail-on-regression` sees only failures, and not a requirement that is no longer verified. */
export function gapsOfNoBaseline(noBaseline: NoBaseline, trace: Trace): GapFinding[] {
  const unverified = trace.requirements.length - withVerdict(trace, 'verified').length;
  if (!noBaseline.isDue || unverified === 0) return [];
  return [{ code: 'no baseline', subject: noBaseline, unverified, isCertain: false }];
}

/** Without a baseline, all that failed counts. */
export function regressionsOf(results: Results): Regressions {
  const { changes, deviations } = results;
  const isOpen = (run: Run): boolean => !deviations.excuses(run);
  const failures = newFailures(results).filter(isOpen);
  const withDropped = (changes?.requirements ?? []).filter((change) => droppedFailures(change).some(isOpen));
  const dropped = unique(withDropped.flatMap(droppedFailures)).filter(isOpen);
  const { names = [], subjects = [], waiting = [], onlyWaits = false } = worsenedBy(results) ?? {};
  const lost = (changes?.lostVariants ?? []).flatMap(({ before, isConfirmed }) =>
    !isConfirmed && isOpen(before) ? before : [],
  );
  return {
    names: [...unique([...names, ...idsOf(withDropped)]), ...unique([...failures, ...lost].map(describeRun))],
    subjects: [...failures, ...dropped, ...lost].map(subjectOfRun).concat(subjects),
    onlyWaits: onlyWaits && failures.length + dropped.length + lost.length === 0,
    waiting,
    dropped,
  };
}

/** The failures that the baseline did not have. Without one, those of the reports. */
export function newFailures(results: Results): Run[] {
  const { changes, trace } = results;
  if (!changes) return failedRuns(results);
  // The comparison knows a result in the docs by its test case alone.
  const inDocs = caseIdsOf(changes.tests.broken.filter(({ kind }) => kind !== 'executed'));
  return [
    ...failedRuns(results).filter((run) => changes.runsOfBrokenTests.has(run)),
    ...(trace && inDocs.size > 0 ? failuresInDocs(trace).filter(({ caseId }) => inDocs.has(caseId)) : []),
  ];
}

/** The requirements that got worse for a cause that no deviation covers, and what would settle those causes. */
function worsenedBy({ trace, changes, deviations }: Results): Omit<Regressions, 'dropped'> | undefined {
  if (!trace) return undefined;
  const { verdicts } = trace;
  const failed = idsOf(changes ? classifyChanges(changes).broken : withVerdict(trace, 'failed'));
  const changed = changes?.requirements ?? [];
  const wasVerified = idsOf(changed.filter(({ from, to }) => from === 'verified' && to !== null && to !== from));
  if (failed.length + wasVerified.length === 0) return undefined;

  const [failures, others] = uncoveredCauses(verdicts, deviations);
  function explain(ids: string[], causes: Cause[], isOpen: (id: string) => boolean): [string[], Cause[]] {
    const affected = reach(idsOf(causes).filter(isOpen), (id) => verdicts.idsAbove(id).filter(isOpen));
    const worse = ids.filter((id) => affected.has(id));
    const beneath = reach(worse, (id) => verdicts.idsBeneath(id).filter(isOpen));
    return [worse, causes.filter(({ id }) => beneath.has(id))];
  }
  const [byFailures, ofFailures] = explain(failed, failures, () => true);
  const [byOthers, ofOthers] = explain(wasVerified, others, (id) => !deviations.ofRequirement(id));
  // Sphinx drops an item that has a typing error. No deviation can cover that, because the item must be corrected.
  const unread = wasVerified.filter((id) => !verdicts.itemOf(id)?.definition);
  const causes = [...ofFailures, ...ofOthers];
  const waiting = idsOf(causes.filter((cause) => isOnlyWaiting(cause, verdicts)));
  return {
    names: [...byFailures, ...byOthers, ...unread],
    subjects: causes.flatMap((cause) => subjectsOfCause(cause, verdicts)),
    waiting,
    onlyWaits: waiting.length > 0 && waiting.length === causes.length && unread.length === 0,
  };
}

function subjectOfRun({ test, variant }: Run): DeviationSubject {
  return { test: nameWithoutParameters(test), variant };
}

function subjectsOfCause({ id, run }: Cause, verdicts: Verdicts): DeviationSubject[] {
  if (run && ['failed', 'skipped', 'lost its link'].includes(statusOf(run))) return [subjectOfRun(run)];
  const isOne = (other: string): boolean => verdicts.requirementIds().has(other);
  const nearest = reach([id], (lower) => (isOne(lower) ? [] : verdicts.idsAbove(lower)));
  return [...nearest].filter(isOne).map((requirement) => ({ requirement }));
}

export function worsenedRequirements(changes: Changes): string[] {
  const { broken, unverified, droppedFailure } = classifyChanges(changes);
  return idsOf([...broken, ...unverified, ...droppedFailure]);
}

/** Tells the failures that the baseline already had. Without one, nothing is known to be old. */
export function oldFailures({ changes }: Results): {
  isOldRun: (run: Run) => boolean;
  isOldRequirement: (id: string) => boolean;
} {
  const requirements = new Set(changes && idsOf(classifyChanges(changes).broken));
  return {
    isOldRun: (run) => changes !== undefined && !changes.runsOfBrokenTests.has(run),
    isOldRequirement: (id) => changes !== undefined && !requirements.has(id),
  };
}
