import { append, groupBy, memoized, NONE, partition, reach, without } from '../../base/collections.js';
import { ownLinks } from '../../model/link.js';
import { recordedAtOf, type Run } from '../../model/run.js';
import { worstFirst } from '../../model/set-aside.js';
import type { IdNow, Pair } from './test-changes.js';

type Graph = ReadonlyMap<string, readonly string[]>;

/** The docs of one of the two runs. */
export interface Side {
  /** For each item, those to which it passes its evidence on. */
  supports: Graph;
  requirements: Pick<ReadonlySet<string>, 'has'>;
  /** Gives the present ID for an ID in the links of a run. `supports` and `requirements` already hold present IDs. */
  idNow: IdNow;
}

/** For each item, the tests that lay beneath it at any depth and no longer do. */
export function lostTestsByItem(pairs: readonly Pair[], before: Side, now: Side): Map<string, Run[]> {
  // Nearly all tests have the links that they had, and lie beneath no link that was cut. Those need no search.
  const beneathCut = itemsBeneathCutLinks(before.supports, now.supports);
  const lost = new Map<string, Run[]>();
  function lostBetween({ old, kept }: { old: string[]; kept: string[] }): string[] {
    return without(reachIn(before.supports, old), reachIn(now.supports, kept));
  }
  const search = memoized(lostBetween, ({ old, kept }) => `${old.join(' ')}\0${kept.join(' ')}`);
  for (const pair of pairs) {
    const old = startsOf(pair.before, before);
    const kept = startsOf(pair.now, now);
    if (old.every((id) => kept.includes(id) && !beneathCut.has(id))) continue;
    const ids = search({ old, kept });
    for (const worst of worstFirst(pair.before).slice(0, 1)) for (const id of ids) append(lost, id, worst);
  }
  return lost;
}

function itemsBeneathCutLinks(before: Graph, now: Graph): Set<string> {
  const beneath = new Map<string, string[]>();
  const cut: string[] = [];
  for (const [id, uppers] of before) {
    if (without(uppers, now.get(id) ?? NONE).length > 0) cut.push(id);
    for (const upper of uppers) append(beneath, upper, id);
  }
  return reachIn(beneath, cut);
}

function startsOf(runs: readonly Run[], { supports, requirements, idNow }: Side): string[] {
  const starts = new Set<string>();
  for (const run of runs) {
    for (const { to } of ownLinks(run)) starts.add(idNow(to));
    // A guessed prefix can give a test the ID of a requirement, which is no link.
    if (supports.has(run.caseId) && !requirements.has(run.caseId)) starts.add(run.caseId);
  }
  return [...starts];
}

function reachIn(graph: Graph, starts: readonly string[]): Set<string> {
  return reach(starts, (id) => graph.get(id) ?? NONE);
}

/** A report of the baseline that this run lacks, together with all its tests. */
export interface VanishedReport {
  /** From the workspace. */
  file: string;
  /** Those of its tests that lay beneath a requirement that still exists. */
  runs: Run[];
}

/** The tests of a report that was renamed have as many runs as before. */
export function vanishedReports(pairs: readonly Pair[], before: Side, now: Side): VanishedReport[] {
  const reportOf = (run: Run): string => recordedAtOf(run)?.file ?? '';
  const [thinned, others] = partition(pairs, (pair) => pair.now.length < pair.before.length);
  if (thinned.length === 0) return [];
  const withTestsLeft = new Set(others.flatMap((pair) => pair.before.map(reportOf)));
  const missed = thinned.flatMap((pair) => pair.before).filter((run) => !withTestsLeft.has(reportOf(run)));
  const liesBeneathRequirement = (run: Run): boolean =>
    [...reachIn(before.supports, startsOf([run], before))].some((id) => now.requirements.has(id));
  const mattered = missed.filter((run) => reportOf(run) !== '' && liesBeneathRequirement(run));
  return [...groupBy(mattered, reportOf)].map(([file, runs]) => ({ file, runs }));
}
