import type { Trace } from '../judge/trace.js';
import type { Result } from '../model/report-row.js';
import type { Run } from '../model/test.js';
import type { Verdict } from '../model/verdict.js';
import { reportItemsIn, type RstPlan } from '../rst/plan.js';
import type { Baseline } from '../stored/baseline.js';
import { summaryOfRunsInDocs, supportsOf } from './docs-side.js';
import { runsOfOldItems } from './first-release.js';
import { lostTestsByItem } from './lost-tests.js';
import { byTestAndTarget, type Pair, pairRuns } from './pairs.js';

export const TEST_CHANGES = ['broken', 'fixed', 'added', 'removed', 'skipped'] as const;

export interface RequirementChange {
  id: string;
  /** Null where it is new, or gone. */
  from: Verdict | null;
  to: Verdict | null;
  reworded: boolean;
  lostTests: Run[];
}

/** What a run changed against its baseline. */
export interface Changes {
  base: Pick<Baseline, 'label' | 'url'>;
  /** One run of each test on each target. */
  tests: Record<(typeof TEST_CHANGES)[number], Run[]>;
  runsOfBrokenTests: Set<Run>;
  requirements: RequirementChange[];
  /** Whether requirements were compared at all. */
  isTraced: boolean;
}

/** What a run has to compare. */
interface Present {
  hasInput: boolean;
  runs: Run[];
  plan: RstPlan;
  absent: Run[];
  trace?: Trace;
}

export function changesSince(baseline: Baseline, { hasInput, runs, plan, absent, trace }: Present): Changes {
  const earlier = baseline.items ? runsOfOldItems(baseline.items, reportItemsIn(plan)) : baseline.tests.runs();
  // A run that only judges stored reports has no tests of its own to compare.
  const pairs = pairRuns(hasInput ? earlier : [], runs);
  const reportedOn = new Set(baseline.runsInDocs.length > 0 ? runs.map(({ caseId }) => caseId) : []);
  const pairsInDocs = pairRuns(
    baseline.runsInDocs.filter(({ caseId }) => !reportedOn.has(caseId)),
    trace ? summaryOfRunsInDocs(trace) : [],
  );
  const stillAbsent = new Set(absent);
  const wasAlreadyAbsent = (run: Run): boolean => baseline.absent.has(run) && stillAbsent.has(run);
  const changes = {
    base: { label: baseline.label, url: baseline.url },
    ...testChanges(pairs, pairsInDocs, wasAlreadyAbsent),
  };
  if (!trace) return { ...changes, requirements: [], isTraced: false };

  // An absent test keeps its links, so it is not lost.
  const kept = pairs.map((pair) =>
    pair.before.some((run) => stillAbsent.has(run)) ? { ...pair, now: pair.before } : pair,
  );
  const now = { supports: supportsOf(trace), requirements: new Set(trace.requirements.map(({ id }) => id)) };
  const lost = lostTestsByItem([...pairsInDocs, ...kept], baseline, now);
  return { ...changes, requirements: requirementChanges(baseline, trace, lost), isTraced: true };
}

function testChanges(
  pairs: readonly Pair[],
  pairsInDocs: readonly Pair[],
  wasAlreadyAbsent: (run: Run) => boolean,
): Pick<Changes, 'tests' | 'runsOfBrokenTests'> {
  const tests: Changes['tests'] = { broken: [], fixed: [], added: [], removed: [], skipped: [] };
  const runsOfBrokenTests = new Set<Run>();
  for (const { before, now } of pairs) {
    const [old] = before;
    const [run] = now;
    if (old && !run && !wasAlreadyAbsent(old)) tests.removed.push(old);
    if (!run) continue;
    if (!old) tests.added.push(run);
    const change = changeOfResult(before, now);
    if (change) tests[change].push(run);
    if (change === 'broken') now.forEach((one) => runsOfBrokenTests.add(one));
  }
  for (const { before, now } of pairsInDocs)
    if (before.length > 0 && changeOfResult(before, now) === 'broken') tests.broken.push(...now.slice(0, 1));
  for (const list of Object.values(tests)) list.sort(byTestAndTarget);
  return { tests, runsOfBrokenTests };
}

/** Several reports may hold one test, and one's old failure must not hide another's new one. */
function changeOfResult(earlier: Run[], now: Run[]): keyof Changes['tests'] | undefined {
  const those = (runs: Run[], wanted: Result): Run[] => runs.filter(({ result }) => result === wanted);
  const rise = (result: Result): number => those(now, result).length - those(earlier, result).length;
  const reportsOf = (runs: Run[]): Set<string | undefined> => new Set(runs.map(({ whereRun }) => whereRun));
  const [ranBeforeIn, failedBeforeIn] = [reportsOf(earlier), reportsOf(those(earlier, 'failed'))];
  const failsNowIn = reportsOf(those(now, 'failed'));

  const failsInAnotherReport =
    failsNowIn.size > failedBeforeIn.size ||
    [...failsNowIn].some((report) => ranBeforeIn.has(report) && !failedBeforeIn.has(report));
  const lostAPassToAFailure = rise('failed') > 0 && rise('passed') < 0;
  if (failsInAnotherReport || lostAPassToAFailure) return 'broken';

  const nowOnlyPasses = failedBeforeIn.size > 0 && those(now, 'passed').length === now.length;
  // The namesake that failed may simply be gone, which is no fix.
  if (nowOnlyPasses) return reportsOf(now).size < ranBeforeIn.size ? 'removed' : 'fixed';

  const didRunBefore = those(earlier, 'skipped').length < earlier.length;
  return didRunBefore && rise('skipped') > 0 ? 'skipped' : undefined;
}

function requirementChanges(baseline: Baseline, trace: Trace, lost: Map<string, Run[]>): RequirementChange[] {
  const present = new Set(trace.requirements.map(({ id }) => id));
  // An item that Sphinx drops for a typing error is still meant to be there.
  const dropped = new Set(trace.problems.flatMap(({ item, losesItem }) => (losesItem ? item : [])));
  const gone = [...baseline.requirements].filter(([id]) => !present.has(id));
  return [
    ...trace.requirements.map(({ id, verdict, hash: hashNow }): RequirementChange => {
      const hash = hashNow();
      const old = baseline.requirements.get(id);
      // Hashes of different lengths are of different kinds.
      const reworded = old?.hash?.length === hash.length && old.hash !== hash;
      return { id, from: old?.verdict ?? null, to: verdict, reworded, lostTests: (old && lost.get(id)) ?? [] };
    }),
    ...gone.map(([id, { verdict }]): RequirementChange => ({
      id,
      from: verdict,
      to: dropped.has(id) ? 'untested' : null,
      reworded: false,
      lostTests: [],
    })),
  ].filter(({ from, to, reworded, lostTests }) => from !== to || reworded || lostTests.length > 0);
}

/** The changes of requirements, by what a reviewer would call them. One can be of several kinds. */
export function classifyChanges({ requirements }: Changes): Record<RequirementChangeKind, RequirementChange[]> {
  const those = (holds: (change: RequirementChange) => boolean): RequirementChange[] => requirements.filter(holds);
  // Deleting the test that failed is no fix.
  const isGain = ({ from, to, lostTests }: RequirementChange): boolean =>
    to === 'verified' && from !== null && from !== to && lostTests.every(({ result }) => result === 'passed');
  return {
    broken: those(({ from, to }) => to === 'failed' && from !== to),
    unverified: those(({ from, to }) => from === 'verified' && (to === 'incomplete' || to === 'untested')),
    reworded: those(({ reworded }) => reworded),
    lostTest: those(({ lostTests }) => lostTests.length > 0),
    removed: those(({ to }) => to === null),
    fixed: those((change) => isGain(change) && change.from === 'failed'),
    verified: those((change) => isGain(change) && change.from !== 'failed'),
    added: those(({ from }) => from === null),
    other: those(
      ({ from, to }) =>
        from !== null && from !== to && from !== 'verified' && (to === 'incomplete' || to === 'untested'),
    ),
  };
}

export type RequirementChangeKind =
  'broken' | 'unverified' | 'reworded' | 'lostTest' | 'removed' | 'fixed' | 'verified' | 'added' | 'other';
