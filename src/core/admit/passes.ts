// Decides which passes prove something. A failure counts whatever its build, its age and its suite.
import { firstAnswer, groupBy, unique, uniqueBy } from '../../base/collections.js';
import { leadsTo } from '../../model/link.js';
import { type Group, MILLISECONDS_A_DAY } from '../../model/rules.js';
import {
  type Executed,
  groupByTest,
  isOfATool,
  isReviewOfItem,
  type Review,
  type Run,
  type Stamp,
  type Stored,
} from '../../model/run.js';
import { hasResult, type SetAside, statusOf } from '../../model/set-aside.js';
import type { Advice, GapFinding } from '../finding.js';
import type { Decision } from '../ledger.js';

const REJECTED =
  /^(rejected|invalid|obsolete|draft|fail(ed)?|pending|open|in[ _-](review|progress)|not[ _-](approved|accepted|passed))\b/i;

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

function demandsOn(run: Executed | Stored, { ofRun }: PassRules): Pick<Group, 'testedBuild' | 'maxAge'> {
  if (run.kind === 'executed') return run.recordedAt.group;
  const unmet = run.stamp?.unmet;
  if (!unmet) return ofRun;
  const testedBuild = new Map([...Object.entries(unmet.build ?? {}), ...ofRun.testedBuild]);
  return { testedBuild, maxAge: ofRun.maxAge ?? unmet.maxAge };
}

/** What its group demands of some passes, and they do not show. */
export function unmetDemands(passes: readonly Executed[]): Stamp['unmet'] {
  const { testedBuild = [], maxAge } = passes[0]?.recordedAt.group ?? {};
  const build = [...testedBuild].filter(([name, wanted]) =>
    passes.some(({ stamp }) => stamp?.build?.[name] !== wanted),
  );
  const mayBeOld = ({ stamp, setAside }: Executed): boolean =>
    !stamp?.time || (setAside?.before ?? setAside)?.reason === 'too old';
  const unmet = {
    build: build.length > 0 ? Object.fromEntries(build) : undefined,
    maxAge: passes.some(mayBeOld) ? maxAge : undefined,
  };
  return (unmet.build ?? unmet.maxAge) ? unmet : undefined;
}

function objectionToStamp(run: Executed | Stored, rules: PassRules): SetAside | undefined {
  if (!run.stamp) return undefined;
  const { testedBuild, maxAge } = demandsOn(run, rules);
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
  const passes = groupByTest(runs.filter((run) => statusOf(run) === 'passed'));
  return (run) => {
    const renews = ({ variant, level, links }: Run): boolean =>
      variant === run.variant && level === run.level && run.links.every(({ to }) => leadsTo(links, to));
    return mayBeRenewed(run) && passes.get(run.test)?.some(renews) ? { setAside: { reason: 'renewed' } } : undefined;
  };
}

/** What is wrong or unknown about the build and the age of the passes, told once for each report. */
export function checkBuildAndAge(runs: readonly Run[], rules: PassRules): { gaps: GapFinding[]; advice: Advice[] } {
  const gaps: GapFinding[] = [];
  const advice: Advice[] = [];
  const undated: string[] = [];
  const passes = runs.filter(isOfATool).filter((run) => run.stamp && run.result === 'passed' && hasResult(run));
  for (const [file, ofFile] of groupBy(passes, ({ recordedAt }) => recordedAt?.file ?? '')) {
    const objections = ofFile.map((run) => objectionToStamp(run, rules));
    const otherBuilds = objections.flatMap((objection) => (objection?.builds ? [objection.builds] : []));
    for (const builds of uniqueBy(otherBuilds, (some) => JSON.stringify(some)))
      gaps.push({ code: 'other build', subject: file, builds, isCertain: true });

    const unstatedBy = (run: Executed | Stored): string[] =>
      [...demandsOn(run, rules).testedBuild.keys()].filter((name) => !Object.hasOwn(run.stamp?.build ?? {}, name));
    const properties = unique(ofFile.flatMap(unstatedBy));
    if (properties.length > 0) gaps.push({ code: 'unstated build', subject: file, properties, isCertain: false });

    const maxAge = firstAnswer(ofFile, (run) => demandsOn(run, rules).maxAge);
    if (maxAge === undefined) continue;
    if (ofFile.some(({ stamp }) => !stamp?.time)) undated.push(file);
    const old = ofFile.filter((_, index) => objections[index]?.reason === 'too old');
    if (old.length > 0) advice.push({ code: 'too old', subject: file, runs: old, maxAge });
  }
  if (undated.length > 0) gaps.push({ code: 'undated', subject: undated, isCertain: false });
  return { gaps, advice };
}
