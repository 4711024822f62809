// Compares the items and their evidence with what the lock says was confirmed, and gives what `confirm` writes into it.
import { append, groupBy, memoized, without } from '../../base/collections.js';
import { naturalSort } from '../../base/python/natural-order.js';
import { shortHash } from '../../base/text.js';
import { idsOf, type Wording } from '../../model/item.js';
import { linksTo } from '../../model/link.js';
import type { Confirmation, ConfirmedTest, Lock, Rewording, Waiting } from '../../model/lock.js';
import { isOfATool, type Run } from '../../model/run.js';
import { nameWithoutParameters } from '../../model/test.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { Decision } from '../ledger.js';
import type { CodeOfTests } from '../link/code-of-tests.js';
import { lossesOf, NO_LOSSES, renewedTests, variantsWithResults } from './confirmed-tests.js';
import { nearestWithBlock, ownEvidenceOf } from './own-evidence.js';
import { isConfirmable, isOfExport, rewordingOf } from './wordings.js';

/** What a run has to hold against the lock. */
export interface Present {
  verdicts: Verdicts;
  wordingOf: (id: string) => Wording;
  code: CodeOfTests;
}

export function findWaiting(lock: Lock, present: Present): Waiting[] {
  const { verdicts, wordingOf, code } = present;
  const sighted = { code, variants: variantsWithResults(verdicts.runs) };
  const isWaitingOn = parentTester(lock, wordingOf);
  return naturalSort(idsOf(verdicts.items.filter(isConfirmable))).flatMap((id) => {
    const confirmed = lock.get(id);
    const evidence = ownEvidenceOf(id, verdicts, confirmed?.tests);
    const rewording = confirmed ? rewordingSince(confirmed, wordingOf(id)) : [];
    const rewordedParents = parentsInLock(id, verdicts).filter((parent) => isWaitingOn(id, parent));
    const losses = confirmed ? lossesOf(confirmed, evidence, sighted) : NO_LOSSES;
    const isNew = evidence.tests.size > 0 && !confirmed?.tests.length;
    const { lostTests, changedTests, lostVariants, lostItems } = losses;
    const causes = [rewording, rewordedParents, lostTests, changedTests, lostVariants, lostItems];
    return isNew || causes.some(({ length }) => length > 0) ? { id, rewording, rewordedParents, isNew, ...losses } : [];
  });
}

function rewordingSince(confirmed: Confirmation, wording: Wording): Rewording[] {
  if (confirmed.isOfVersion1) return rewordingOf({ ...confirmed, files: undefined }, wording);
  return rewordingOf(confirmed, wording.words()).map((change) => ({
    ...change,
    isInWords: change.part !== 'files' && ![change.from, change.to].some(isOfExport),
  }));
}

function parentsInLock(id: string, verdicts: Verdicts): string[] {
  return without(nearestWithBlock(verdicts.idsAbove(id), verdicts), [id]);
}

function hashOfWords({ words }: Wording): string {
  const { caption, text, asil, criteria, files } = words();
  return shortHash([caption, text, asil, criteria, files].join('\0')).toLowerCase();
}

/** Gives a function that tells whether an item has not been confirmed since its parent was reworded. */
function parentTester(lock: Lock, wordingOf: Present['wordingOf']): (id: string, parent: string) => boolean {
  const hashOf = memoized((id: string) => hashOfWords(wordingOf(id)));
  const isReworded = memoized((id: string) => {
    const confirmed = lock.get(id);
    return confirmed !== undefined && !confirmed.isOfVersion1 && rewordingSince(confirmed, wordingOf(id)).length > 0;
  });
  return (id, parent) => {
    const known = lock.get(id)?.parents.get(parent);
    return known ? known !== hashOf(parent) : isReworded(parent) || lock.get(parent)?.toRevisit.includes(id) === true;
  };
}

/**
 * How much of the evidence a run has seen. `stored`: only the reports in the docs, so that a test which is not there
 * may be one of the reports that the run was not given.
 */
export type Sight = 'all' | 'stored' | 'none';

export interface Renewal {
  id: string;
  confirmation: Confirmation;
  rewording: Rewording[];
  /** The tests and items that its block named, and no longer does. */
  lost: string[];
  changedTests: string[];
  isOfWordingOnly: boolean;
}

/** What the blocks of some items say once they are confirmed together. Who confirms them is not filled in. */
export function renewalsOf(ids: readonly string[], lock: Lock, present: Present, sight: Sight): Renewal[] {
  const { verdicts, wordingOf, code } = present;
  const sighted = { code, variants: variantsWithResults(verdicts.runs) };
  const isWaitingOn = parentTester(lock, wordingOf);
  const renewed = new Set(ids);
  return ids.map((id) => {
    const before = lock.get(id);
    const confirmed = before ?? { tests: [], items: [] };
    const evidence = ownEvidenceOf(id, verdicts, confirmed.tests);
    const losses = before ? lossesOf(before, evidence, sighted) : NO_LOSSES;
    const isOfWordingOnly = sight === 'none' || (sight === 'stored' && losses.fewerTests > 0);
    const tests =
      isOfWordingOnly || evidence.isIdle ? confirmed.tests : renewedTests(confirmed.tests, evidence, sighted);
    const { items } = isOfWordingOnly ? confirmed : evidence;
    const parents = new Map(parentsInLock(id, verdicts).map((parent) => [parent, hashOfWords(wordingOf(parent))]));
    const toRevisit = evidence.items.filter(
      (child) =>
        !renewed.has(child) && !lock.get(child)?.parents.has(id) && verdicts.waitOf(child) && isWaitingOn(child, id),
    );
    const namesOf = (some: readonly ConfirmedTest[]): string[] => some.map(({ name }) => name);
    return {
      id,
      confirmation: { ...wordingOf(id).words(), tests, items, parents, toRevisit },
      rewording: before ? rewordingSince(before, wordingOf(id)) : [],
      lost: [...without(namesOf(confirmed.tests), namesOf(tests)), ...without(confirmed.items, items)],
      changedTests: isOfWordingOnly ? [] : losses.changedTests,
      isOfWordingOnly,
    };
  });
}

/** Whether a person has confirmed, for all that a run verifies, that its test no longer runs on a variant. */
export function isConfirmedWithout(run: Run, variant: string, lock: Lock, verdicts: Verdicts): boolean {
  const name = nameWithoutParameters(run.test);
  const isWithout = (test: ConfirmedTest): boolean =>
    test.name === name && test.variants.length > 0 && !test.variants.includes(variant);
  return nearestWithBlock(verdicts.idsEnteredBy(run), verdicts).every((id) => lock.get(id)?.tests.some(isWithout));
}

/**
 * A confirmed test that is skipped is still there, so it holds back the items that it was confirmed for. An untested item
 * gets no such link, since it must stay untested.
 */
export function borrowFromLock(lock: Lock, verdicts: Verdicts): Decision | undefined {
  const isUnlinkedSkip = (run: Run): boolean =>
    run.result === 'skipped' &&
    isOfATool(run) &&
    run.noLink === 'maybe lost' &&
    verdicts.idsEnteredBy(run).length === 0;
  const skips = groupBy(verdicts.runs.filter(isUnlinkedSkip), ({ test }) => nameWithoutParameters(test));
  const targets = new Map<Run, string[]>();
  for (const [id, { tests }] of lock) {
    const skipped = tests.map(({ name }) => name).filter((name) => skips.has(name));
    if (skipped.length === 0 || verdicts.verdictOf(id) === 'untested') continue;
    for (const name of without(skipped, ownEvidenceOf(id, verdicts).tests.keys()))
      for (const run of skips.get(name) ?? []) append(targets, run, id);
  }
  return (run) => (targets.has(run) ? { moreLinks: linksTo(targets.get(run) ?? [], 'lock') } : undefined);
}
