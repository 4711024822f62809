// Sorts all that is wrong by its cause, so that the outputs can tell each cause once.
import type { Assessment } from '../assess/assessment.js';
import { append, groupBy, partition, unique } from '../base/collections.js';
import { classifyChanges, droppedFailures, type RequirementChange } from '../core/compare/changes.js';
import { failedRuns, newFailures, oldFailures } from '../core/gate/gates.js';
import { allCauses, type Cause } from '../core/judge/causes.js';
import { failuresInDocs, type Requirement, type Trace, withVerdict } from '../core/judge/trace.js';
import { linksKey, ownLinks } from '../model/link.js';
import { isMissingFrom, rowOf, type Run, sourceOf } from '../model/run.js';
import { statusOf } from '../model/set-aside.js';
import { nameWithoutParameters, shownName } from '../model/test.js';
import { Affected, type Impact } from './impact.js';

/** In a deep trace each cause reaches nearly every item, so all lists of one kind share this many entries. */
const MAX_ITEMS_OF_ALL = 200_000;
const MIN_ITEMS_EACH = 20;

/** One test with one result on any number of targets, or else one item. */
export interface ToldCause {
  runs: Run[];
  itemId?: string;
  /** Of the highest ASIL that it reaches. It is absent if it reaches no requirement. */
  rank?: number;
  impact: () => Impact | undefined;
  /** For a test that breaks requirements: those that it fails too, and that had failed before. */
  failedBefore?: () => string[];
}

export interface Failures {
  /** The requirements that this change breaks, or without a baseline all that failed. */
  broken: Requirement[];
  /** The tests that break those. */
  breaking: ToldCause[];
  /** The other new failures. They lie beneath requirements that had already failed, or beneath none. */
  others: ToldCause[];
  old: ToldCause[];
}

/** Why requirements are incomplete or untested, and what else a change did to their evidence. */
export interface OpenCauses {
  waiting: ToldCause[];
  /** They hold back requirements that were verified in the baseline. */
  unverifying: ToldCause[];
  /** They hold back requirements that had failed, or had another verdict than now. */
  remaining: ToldCause[];
  newUntested: ToldCause[];
  droppedFailures: ToldCause[];
  lostTests: ToldCause[];
  /** Without those that wait. */
  reworded: ToldCause[];
  /** The causes that the baseline already had. Without a baseline, these are all causes but the items that wait. */
  incomplete: ToldCause[];
}

/** A cause before its impact is known. `starts` are the items that it enters. */
interface Source extends Pick<ToldCause, 'runs' | 'itemId'> {
  starts: string[];
}

export function failuresByCause(assessment: Assessment): Failures {
  const { trace, changes } = assessment;
  const failed = trace ? withVerdict(trace, 'failed') : [];
  const { isOldRequirement } = oldFailures(assessment);
  const [before, broken] = partition(failed, ({ id }) => isOldRequirement(id));
  const [ofBroken, ofBefore, ofAll] = [broken, before, failed].map(
    (some) => trace && new Affected(trace.verdicts, some),
  );

  const startsOf = (run: Run): string[] => trace?.verdicts.idsEnteredBy(run) ?? [];
  const runs = [...failedRuns(assessment), ...(trace ? failuresInDocs(trace) : [])];
  const isNew = new Set(changes ? newFailures(assessment) : runs);
  const breaks = (run: Run): boolean => ofBroken?.rankAbove(startsOf(run)) !== undefined;
  const [fresh, old] = partition(runs, (run) => isNew.has(run) || breaks(run));
  const [breaking, others] = partition(byTest(fresh, startsOf), (source) => source.runs.some(breaks));
  const idsBefore = new Set(before.map(({ id }) => id));
  const isFailedBefore = (id: string): boolean => idsBefore.has(id);
  return {
    broken,
    breaking: told(breaking, ofBroken).map((cause) => ({
      ...cause,
      failedBefore: () =>
        ofBefore?.impactOf(cause.runs.flatMap(startsOf), MIN_ITEMS_EACH).steps.flat().filter(isFailedBefore) ?? [],
    })),
    others: told(others, ofAll),
    old: told(byTest(old, startsOf), ofAll),
  };
}

export function openCauses({ changes }: Assessment, trace: Trace): OpenCauses {
  const { verdicts, requirements, waiting } = trace;
  const of = changes && classifyChanges(changes);
  const affectedBy = (some: readonly RequirementChange[] = []): Affected => {
    const ids = new Set(some.map(({ id }) => id));
    const changed = requirements.filter(({ id }) => ids.has(id));
    return new Affected(verdicts, changed);
  };
  const ofItems = (ids: string[], above: Requirement[]): ToldCause[] =>
    ids.length > 0 ? told(ids.map(sourceOfItem), new Affected(verdicts, above)) : [];
  const incomplete = withVerdict(trace, 'incomplete');
  const waitingIds = waiting.map(({ id }) => id);
  const newUntested = new Set(of?.added.flatMap(({ id, to }) => (to === 'untested' ? id : [])));
  const lost = of?.lostTest ?? [];
  const reworded = [...(of?.reworded ?? []), ...(changes?.rewordedTestCases ?? [])].flatMap(({ id }) =>
    verdicts.waitOf(id) ? [] : id,
  );

  let rest = sourcesOfOpenEnds(trace, lost).filter(({ itemId = '' }) => !newUntested.has(itemId));
  function take(affected: Affected): ToldCause[] {
    const [taken, left] = partition(rest, ({ starts }) => affected.rankAbove(starts) !== undefined);
    rest = left;
    return told(taken, affected);
  }
  return {
    waiting: ofItems(waitingIds, incomplete),
    unverifying: take(affectedBy(of?.unverified)),
    remaining: take(affectedBy(of?.other)),
    incomplete: take(new Affected(verdicts, incomplete)),
    newUntested: ofItems([...newUntested], [...incomplete, ...withVerdict(trace, 'untested')]),
    reworded: ofItems(reworded, requirements),
    ...lostTestsByCause(lost, trace, affectedBy(lost)),
  };
}

/** If an item or a test case is untested because it lost a test, the lost test is told and the item is not. */
function sourcesOfOpenEnds({ verdicts }: Trace, lost: readonly RequirementChange[]): Source[] {
  const losers = new Set(lost.map(({ id }) => id));
  const idleTestCases = new Set(lost.flatMap(({ lostTests }) => lostTests.map(({ caseId }) => caseId)));
  function isToTell({ id, run }: Cause): boolean {
    if (run) return statusOf(run) !== 'failed' && !(isMissingFrom(run, 'test case') && idleTestCases.has(run.caseId));
    return verdicts.missingTestsOf(id) !== undefined && !(losers.has(id) && verdicts.verdictOf(id) === 'untested');
  }
  const causes = allCauses(verdicts).filter(isToTell);
  const runs = unique(causes.flatMap(({ run }) => run ?? []));
  return [
    ...[...groupBy(runs, statusOf).values()].flatMap((same) => byTest(same, (run) => verdicts.idsEnteredBy(run))),
    ...causes.flatMap(({ id, run }) => (run ? [] : sourceOfItem(id))),
  ];
}

/**
 * If an item waits because it lost a test, the item is told and the test is not. A lost test that had failed is always
 * told.
 */
function lostTestsByCause(
  changes: readonly RequirementChange[],
  { waiting }: Trace,
  affected: Affected,
): Pick<OpenCauses, 'droppedFailures' | 'lostTests'> {
  const losers = new Map<Run, string[]>();
  for (const { id, lostTests } of changes) for (const run of lostTests) append(losers, run, id);
  const dropped = new Set(changes.flatMap(droppedFailures));
  const changed = changes.filter(({ from, to }) => from !== to);
  const notes = new Map(changed.map(({ id, from, to }) => [id, `was ${from}, is now ${to}`]));
  const awaited = new Set(waiting.flatMap(({ lostTests }) => lostTests));

  const causes = byTest([...losers.keys()], (run) => losers.get(run) ?? []).map(({ runs, starts }): ToldCause => ({
    runs,
    rank: affected.rankAbove(starts),
    impact: () => ({ steps: affected.stepsOf(new Set(starts)), hasMore: false, notes }),
  }));
  const [failed, others] = partition(highestFirst(causes), ({ runs }) => runs.some((run) => dropped.has(run)));
  return {
    droppedFailures: failed,
    lostTests: others.filter(({ runs }) => !runs.some(({ test }) => awaited.has(nameWithoutParameters(test)))),
  };
}

function sourceOfItem(id: string): Source {
  return { runs: [], itemId: id, starts: [id] };
}

/** Runs of the baseline do not share their `Test` objects, so this goes by the name. */
export function runsByTest(runs: readonly Run[]): Run[][] {
  return [...groupBy(runs, ({ test }) => shownName(test)).values()].flatMap(splitNamesakes);
}

/** Runs of one name on one target are different tests if they lie in different files, or verify different things. */
function splitNamesakes(runs: Run[]): Run[][] {
  if (runs.length === 1) return [runs];
  const identityOf = (run: Run): string => `${sourceOf(run)?.key ?? rowOf(run)?.file ?? ''} ${linksKey(ownLinks(run))}`;
  const onTargets = [...groupBy(runs, ({ variant }) => variant).values()];
  const areNamesakes = onTargets.some((same) => new Set(same.map(identityOf)).size > 1);
  return areNamesakes ? [...groupBy(runs, identityOf).values()] : [runs];
}

function byTest(all: readonly Run[], startsOf: (run: Run) => string[]): Source[] {
  return runsByTest(all).map((runs) => ({ runs, starts: unique(runs.flatMap(startsOf)) }));
}

function told(sources: readonly Source[], affected: Affected | undefined): ToldCause[] {
  const most = Math.max(MIN_ITEMS_EACH, Math.floor(MAX_ITEMS_OF_ALL / sources.length));
  const causes = sources.map(({ runs, itemId, starts }) => ({
    runs,
    itemId,
    rank: affected?.rankAbove(starts),
    impact: () => affected?.impactOf(starts, most, itemId),
  }));
  return highestFirst(causes);
}

function highestFirst(causes: ToldCause[]): ToldCause[] {
  const order = ({ rank }: ToldCause): number => (rank === undefined ? 0 : rank + 2);
  return causes.sort((left, right) => order(right) - order(left));
}
