// Decides which passes prove something. A failure counts whatever its build, its age and its suite.
import { groupBy } from '../../base/collections.js';
import { type Group, MILLISECONDS_A_DAY } from '../../model/group.js';
import { leadsTo } from '../../model/link.js';
import type { Executed, Review, Run, Stored } from '../../model/run.js';
import { isOfATool, isReviewOfItem } from '../../model/runs.js';
import { hasResult, type SetAside, statusOf } from '../../model/set-aside.js';
import type { Decision } from '../ledger.js';

const REJECTED = /^(rejected|invalid|obsolete)\b/i;

/** What passes are held to. A report among the inputs is held to its own group instead. */
export interface PassRules {
  ofRun: Group;
  /** In milliseconds since 1970. */
  now: number;
}

export function admitPasses(rules: PassRules): Decision {
  function objectionTo(run: Run): SetAside | undefined {
    if (run.kind === 'review') return rejectionOf(run) ? { reason: 'rejected' } : undefined;
    if (!isOfATool(run)) return undefined;
    return run.fault ? { reason: 'in a failed suite' } : objectionToStamp(run, rules);
  }
  return (run) => {
    const setAside = run.result === 'passed' && !run.setAside ? objectionTo(run) : undefined;
    return setAside && { setAside };
  };
}

/** The word in a review's status that makes it no pass. */
export function rejectionOf({ status }: Review): string | undefined {
  return REJECTED.exec(status.trim())?.[0];
}

export function groupHolding(run: Run, { ofRun }: PassRules): Group {
  return run.kind === 'executed' ? run.recordedAt.group : ofRun;
}

export function objectionToStamp(run: Executed | Stored, rules: PassRules): SetAside | undefined {
  if (!run.stamp) return undefined;
  const { testedBuild, maxAge } = groupHolding(run, rules);
  const values = new Map(Object.entries(run.stamp.build ?? {}));
  const builds = [...testedBuild]
    .map(([name, wanted]) => ({ name, wanted, stated: values.get(name) ?? wanted }))
    .filter(({ wanted, stated }) => stated !== wanted);
  if (builds.length > 0) return { reason: 'other build', builds };
  const age = rules.now - Date.parse(run.stamp.time ?? '');
  return maxAge !== undefined && age > maxAge * MILLISECONDS_A_DAY ? { reason: 'too old', maxAge } : undefined;
}

/** A pass that proves nothing holds nothing back where its test has a good pass of the same type, target and items. */
export function setRenewedAside(runs: readonly Run[], rules: PassRules): Decision | undefined {
  const mayBeRenewed = (run: Run): boolean =>
    run.setAside !== undefined &&
    hasResult(run) &&
    (isOfATool(run) ? objectionToStamp(run, rules) !== undefined : !isReviewOfItem(run));
  if (!runs.some(mayBeRenewed)) return undefined;
  const passes = groupBy(
    runs.filter((run) => statusOf(run) === 'passed'),
    ({ test }) => test,
  );
  return (run) => {
    const renews = ({ variant, level, links }: Run): boolean =>
      variant === run.variant && level === run.level && run.links.every(({ to }) => leadsTo(links, to));
    return mayBeRenewed(run) && passes.get(run.test)?.some(renews) ? { setAside: { reason: 'renewed' } } : undefined;
  };
}
