import { groupBy } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import { linksKey } from '../../model/link.js';
import type { Run } from '../../model/run.js';
import { linksOfAll, worstFirst } from '../../model/runs.js';
import { ownName, withoutParameters } from '../../model/test-name.js';
import { type Test, TestSet } from '../../model/test.js';

/** The runs of one test on one target, in the baseline and now. Either list may be empty. */
export interface Pair {
  before: Run[];
  now: Run[];
}

/** Gives the ID that an item of the baseline has now. */
export type IdNow = (id: string) => string;

const sameId: IdNow = (id) => id;

/** A test that was moved to another class or file is paired with itself. */
export function pairRuns(before: readonly Run[], now: readonly Run[], idNow = sameId): Pair[] {
  const tests = new TestSet();
  const pairsByTarget = new Map<string | undefined, Map<Test, Pair>>();
  const pairs: Pair[] = [];

  function pairOf({ test: { owner, name }, variant }: Run): Pair {
    const test = tests.testFor(owner, name);
    const onTarget = pairsByTarget.get(variant) ?? new Map<Test, Pair>();
    let pair = onTarget.get(test);
    if (!pair) {
      pair = { before: [], now: [] };
      pairs.push(pair);
      pairsByTarget.set(variant, onTarget.set(test, pair));
    }
    return pair;
  }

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
    const keyOf = (runs: Run[], idOf: IdNow, nameOf = (name: string): string => name): string =>
      movedKey(runs, idOf, nameOf) + (needsSameResult ? worstFirst(runs)[0]?.result : '');
    const free = groupBy(removed, ({ before }) => keyOf(before, idNow));
    for (const pair of added.filter(({ before }) => before.length === 0)) {
      const old =
        free.get(keyOf(pair.now, sameId))?.pop() ?? free.get(keyOf(pair.now, sameId, withoutParameters))?.pop();
      if (!old) continue;
      pair.before = old.before;
      removed.delete(old);
    }
  }
  return pairs.filter((pair) => pair.now.length > 0 || removed.has(pair));
}

function movedKey(runs: Run[], idOf: IdNow, nameOf: (name: string) => string): string {
  const [{ test, variant }] = runs as [Run];
  const links = linksOfAll(runs, 'record');
  // A name may hold the ID that it links to.
  const name = links.reduce((text, { to }) => text.replaceAll(to, () => idOf(to)), ownName(test));
  return [nameOf(name), variant, linksKey(links.map((link) => ({ ...link, to: idOf(link.to) })))].join('\0');
}

/** The baseline's runs that have no counterpart among this run's. */
export function absentRuns(baseline: readonly Run[], now: readonly Run[]): Run[] {
  return pairRuns(baseline, now).flatMap((pair) => (pair.now.length === 0 ? pair.before : []));
}

export function byTestAndTarget(left: Run, right: Run): number {
  return (
    compareText(left.test.owner, right.test.owner) ||
    compareText(left.test.name, right.test.name) ||
    compareText(left.variant ?? '', right.variant ?? '')
  );
}
