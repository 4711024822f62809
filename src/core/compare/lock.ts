// Compares the items and their evidence with what the lock says was confirmed, and gives what `confirm` writes into it.
import { append, groupBy, reach, unique, without } from '../../base/collections.js';
import { naturalSort } from '../../base/python/natural-order.js';
import { compareText, fitsPattern } from '../../base/text.js';
import { idsOf, isWrittenByHand, type Item, type Wording } from '../../model/item.js';
import { linksTo } from '../../model/link.js';
import type { Confirmation, Lock, Losses, Rewording, Waiting } from '../../model/lock.js';
import { caseIdsOf, groupByTest, isMissingFrom, isNameless, isOfATool, rowOf, type Run } from '../../model/run.js';
import { nameWithoutParameters, SHOWN_UNKNOWN_PART, type Test, withoutParameters } from '../../model/test.js';
import type { Trace } from '../judge/trace.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { Decision } from '../ledger.js';
import { isConfirmable, rewordingOf } from './wordings.js';

/** What lies directly beneath an item. */
interface OwnEvidence {
  /** The names of its tests and reviews, each once whatever its parameters and variants. */
  tests: string[];
  /** Those among them that a person wrote into the docs. */
  reviews: string[];
  items: string[];
  /** Whether it is a test case on which nothing has reported, so that its tests are unknown. */
  isIdle: boolean;
}

/**
 * An item without a line of its own, such as a generated test case, is looked through. `confirmed` are the tests that its
 * line names.
 */
function ownEvidenceOf(id: string, verdicts: Verdicts, confirmed: readonly string[] = []): OwnEvidence {
  const isSeenThrough = (lower: string): boolean => !isConfirmable(verdicts.itemOf(lower) as Item);
  const seenThrough = [...reach([id], (upper) => verdicts.idsBeneath(upper).filter(isSeenThrough))];
  const direct = seenThrough.flatMap((upper) => verdicts.itemsBeneath(upper).map(({ item }) => item));
  const written = direct.filter((item) => isWrittenByHand(item) && item.role !== 'report');
  const runs = seenThrough.flatMap((one) => verdicts.runsOn(one).map(({ run }) => run));
  const standsForIt = (run: Run): boolean => isMissingFrom(run, 'test case') && run.caseId === id;
  const ofTests = runs.filter((run) => !standsForIt(run));

  return {
    tests: namesOfTests(ofTests, confirmed),
    reviews: namesOfTests(runs.filter(({ kind }) => kind === 'review')),
    items: unique(idsOf(written)).sort(compareText),
    isIdle: runs.some(standsForIt),
  };
}

function namesOfTests(runs: readonly Run[], confirmed: readonly string[] = []): string[] {
  const standsForNoTest = (run: Run): boolean =>
    isOfATool(run) ? Boolean(rowOf(run)?.standsFor) || run.fault === 'broken run' : isMissingFrom(run, 'broken test');
  const ofTests = runs.filter((run) => !standsForNoTest(run));
  // A stored result that does not name its test is taken for one of those that report on its test case.
  const withName = caseIdsOf(ofTests.filter((run) => !isNameless(run)));
  const counted = ofTests.filter((run) => run.kind !== 'stored' || !isNameless(run) || !withName.has(run.caseId));
  const names = [...groupByTest(counted)].flatMap(([test, ofTest]) => namesOf(test, ofTest, confirmed));
  return unique(names).sort(compareText);
}

/** A `test.each` that did not run has only a pattern for a title. It stands for all confirmed tests that fit it. */
function namesOf(test: Test, runs: readonly Run[], confirmed: readonly string[]): string[] {
  const isPattern = test.name.includes(SHOWN_UNKNOWN_PART) && runs.every((run) => isMissingFrom(run, 'source'));
  const parts = isPattern ? withoutParameters(test.name).split(SHOWN_UNKNOWN_PART) : undefined;
  const rows = parts ? confirmed.filter((name) => fitsPattern(name, ['', ...parts, ''])) : [];
  return rows.length > 0 ? rows : [nameWithoutParameters(test)];
}

export const NO_LOSSES: Losses = { fewerTests: 0, lostTests: [], lostItems: [] };

export function findWaiting(lock: Lock, verdicts: Verdicts, wordingOf: (id: string) => Wording): Waiting[] {
  const ids = idsOf(verdicts.items.filter(isConfirmable));
  return naturalSort(ids).flatMap((id) => {
    const confirmed = lock.get(id);
    const evidence = ownEvidenceOf(id, verdicts, confirmed?.tests);
    const rewording = confirmed ? rewordingOf(confirmed, wordingOf(id)) : [];
    const losses = confirmed ? lossesOf(confirmed, evidence) : NO_LOSSES;
    const isNew = evidence.tests.length > 0 && !confirmed?.tests.length;
    const waits = isNew || rewording.length + losses.fewerTests + losses.lostItems.length > 0;
    return waits ? { id, rewording, isNew, ...losses } : [];
  });
}

/** A new test may be a renamed one. A new handwritten result cannot be, so it makes up for no test that is missing. */
export function lossesOf({ tests, items }: Confirmation, now: OwnEvidence): Losses {
  const newReviews = without(now.reviews, tests);
  const fewerTests = now.isIdle ? 0 : Math.max(0, tests.length - (now.tests.length - newReviews.length));
  const lostTests = fewerTests > 0 ? without(tests, now.tests) : [];
  return { fewerTests, lostTests, lostItems: without(items, now.items) };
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
  /** The tests and items that its line named, and no longer does. */
  lost: string[];
  isOfWordingOnly: boolean;
}

export function renewalOf(id: string, before: Confirmation | undefined, trace: Trace, sight: Sight): Renewal {
  const wording = trace.wordingOf(id);
  const { caption, text, asil, criteria } = wording;
  const confirmed = before ?? { tests: [], items: [] };
  const evidence = ownEvidenceOf(id, trace.verdicts, confirmed.tests);
  const hasLostTests = before !== undefined && lossesOf(before, evidence).fewerTests > 0;
  const isOfWordingOnly = sight === 'none' || (sight === 'stored' && hasLostTests);
  const { tests } = isOfWordingOnly || evidence.isIdle ? confirmed : evidence;
  const { items } = isOfWordingOnly ? confirmed : evidence;
  return {
    id,
    confirmation: { caption, text, asil, criteria, tests, items },
    rewording: before ? rewordingOf(before, wording) : [],
    lost: [...without(confirmed.tests, tests), ...without(confirmed.items, items)],
    isOfWordingOnly,
  };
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
    const skipped = tests.filter((name) => skips.has(name));
    if (skipped.length === 0 || verdicts.verdictOf(id) === 'untested') continue;
    for (const name of without(skipped, ownEvidenceOf(id, verdicts).tests))
      for (const run of skips.get(name) ?? []) append(targets, run, id);
  }
  return (run) => (targets.has(run) ? { moreLinks: linksTo(targets.get(run) ?? [], 'lock') } : undefined);
}
