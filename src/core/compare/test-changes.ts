// Pairs the runs of the baseline with those of this run, and tells how each test has changed.
import { groupBy, memoized } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import { linksKey, linksOfAll } from '../../model/link.js';
import type { Result } from '../../model/report-row.js';
import type { Run } from '../../model/run.js';
import { worstFirst } from '../../model/set-aside.js';
import { ownName, type Test, TestSet, withoutParameters } from '../../model/test.js';

/** The runs of one test on one target, in the baseline and now. Either list may be empty. */
export interface Pair {
  before: Run[];
  now: Run[];
}

/** Gives the ID that an item of the baseline has now. */
export type IdNow = (id: string) => string;

const unchanged = (text: string): string => text;

/** A test that was moved to another class or file is paired with itself. */
export function pairRuns(before: readonly Run[], now: readonly Run[], idNow = unchanged): Pair[] {
  const tests = new TestSet();
  const pairs: Pair[] = [];
  function newPair(): Pair {
    const pair = { before: [], now: [] };
    pairs.push(pair);
    return pair;
  }
  const pairsOn = memoized<string | undefined, (test: Test) => Pair>(() => memoized(newPair));
  const pairOf = ({ test, variant }: Run): Pair => pairsOn(variant)(tests.testFor(test.owner, test.name));

  for (const run of before) pairOf(run).before.push(run);
  for (const run of now) pairOf(run).now.push(run);
  return joinMoved(pairs, idNow);
}

/**
 * Pairs each removed test with an added one of the same name, target and links. One with the same result comes first.
 * A test that has only now got parameters is paired with one of them.
 */
function joinMoved(pairs: Pair[], idNow: IdNow): Pair[] {
  const removed = new Set(pairs.filter(({ now }) => now.length === 0));
  const added = removed.size > 0 ? pairs.filter(({ before }) => before.length === 0) : [];
  for (const needsSameResult of [true, false]) {
    function keyOf(runs: Run[], idOf: IdNow, nameOf = unchanged): string {
      const [{ test, variant }] = runs as [Run];
      const links = linksOfAll(runs, 'record');
      // A name may hold the ID that it links to.
      const name = links.reduce((text, { to }) => text.replaceAll(to, () => idOf(to)), ownName(test));
      const linksNow = links.map((link) => ({ ...link, to: idOf(link.to) }));
      return [nameOf(name), variant, linksKey(linksNow), needsSameResult && worstFirst(runs)[0]?.result].join('\0');
    }
    const free = groupBy(removed, ({ before }) => keyOf(before, idNow));
    for (const pair of added.filter(({ before }) => before.length === 0)) {
      const old =
        free.get(keyOf(pair.now, unchanged))?.pop() ?? free.get(keyOf(pair.now, unchanged, withoutParameters))?.pop();
      if (!old) continue;
      pair.before = old.before;
      removed.delete(old);
    }
  }
  return pairs.filter((pair) => pair.now.length > 0 || removed.has(pair));
}

/** The baseline's runs that have no counterpart among this run's. */
export function absentRuns(baseline: readonly Run[], now: readonly Run[]): Run[] {
  return pairRuns(baseline, now).flatMap((pair) => (pair.now.length === 0 ? pair.before : []));
}

function byTestAndTarget(left: Run, right: Run): number {
  return (
    compareText(left.test.owner, right.test.owner) ||
    compareText(left.test.name, right.test.name) ||
    compareText(left.variant ?? '', right.variant ?? '')
  );
}

export const TEST_CHANGES = ['broken', 'fixed', 'added', 'removed', 'skipped'] as const;
type TestChange = (typeof TEST_CHANGES)[number];

export interface TestChanges {
  /** One run of each test on each target. */
  tests: Record<TestChange, Run[]>;
  runsOfBrokenTests: Set<Run>;
}

export function testChanges(
  pairs: readonly Pair[],
  pairsInDocs: readonly Pair[],
  wasAlreadyAbsent: (run: Run) => boolean,
): TestChanges {
  const tests: TestChanges['tests'] = { broken: [], fixed: [], added: [], removed: [], skipped: [] };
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
    if (before.length > 0 && changeOfResult(before, now) === 'broken')
      tests.broken.push(...worstFirst(now).slice(0, 1));
  for (const list of Object.values(tests)) list.sort(byTestAndTarget);
  return { tests, runsOfBrokenTests };
}

/** Several reports may hold one test, and one's old failure must not hide another's new one. */
function changeOfResult(earlier: Run[], now: Run[]): TestChange | undefined {
  const those = (runs: Run[], wanted: Result): Run[] => runs.filter(({ result }) => result === wanted);
  const rise = (result: Result): number => those(now, result).length - those(earlier, result).length;
  const reportsOf = (runs: Run[]): Set<string | undefined> =>
    new Set(runs.map((run) => ('whereRun' in run ? run.whereRun : undefined)));
  const ranBeforeIn = reportsOf(earlier);
  const failedBeforeIn = reportsOf(those(earlier, 'failed'));
  const failsNowIn = reportsOf(those(now, 'failed'));

  const failsInAnotherReport =
    failsNowIn.size > failedBeforeIn.size ||
    [...failsNowIn].some((report) => ranBeforeIn.has(report) && !failedBeforeIn.has(report));
  const lostAPassToAFailure = rise('failed') > 0 && rise('passed') < 0;
  if (failsInAnotherReport || lostAPassToAFailure) return 'broken';

  const nowOnlyPasses = failedBeforeIn.size > 0 && those(now, 'passed').length === now.length;
  // If fewer reports hold the test now, the one in which it failed may simply be gone. That is no fix.
  if (nowOnlyPasses) return reportsOf(now).size < ranBeforeIn.size ? 'removed' : 'fixed';

  const didRunBefore = those(earlier, 'skipped').length < earlier.length;
  return didRunBefore && rise('skipped') > 0 ? 'skipped' : undefined;
}

/** Where several reports held a test, and the one in which it failed is gone, that failure counts as a removed test. */
export function droppedNamesakes(pairs: readonly Pair[]): Pair[] {
  return pairs
    .filter(({ before, now }) => before.length > 1 && now.length > 0 && changeOfResult(before, now) === 'removed')
    .map(({ before }) => ({ before: before.filter(({ result }) => result === 'failed'), now: [] }));
}
