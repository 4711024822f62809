// What lies directly beneath and above an item, as the lock sees it.
import { append, reach, unique } from '../../base/collections.js';
import { compareText, fitsPattern } from '../../base/text.js';
import { idsOf, isWrittenByHand, type Item } from '../../model/item.js';
import type { ConfirmedTest } from '../../model/lock.js';
import { caseIdsOf, groupByTest, isMissingFrom, isNameless, isOfATool, rowOf, type Run } from '../../model/run.js';
import { nameWithoutParameters, SHOWN_UNKNOWN_PART, type Test, withoutParameters } from '../../model/test.js';
import type { Verdicts } from '../judge/verdicts.js';
import { isConfirmable } from './wordings.js';

export interface OwnEvidence {
  /** The runs of its tests and reviews, by the name of each without its parameters. */
  tests: Map<string, Run[]>;
  items: string[];
  /** Whether it is a test case on which nothing has reported, so that its tests are unknown. */
  isIdle: boolean;
}

/**
 * An item without a block of its own, such as a generated test case, is looked through. `confirmed` are the tests that
 * its block names.
 */
export function ownEvidenceOf(id: string, verdicts: Verdicts, confirmed: readonly ConfirmedTest[] = []): OwnEvidence {
  const seenThrough = [
    ...reach([id], (upper) => verdicts.idsBeneath(upper).filter((lower) => !hasBlock(lower, verdicts))),
  ];
  const direct = seenThrough.flatMap((upper) => verdicts.itemsBeneath(upper).map(({ item }) => item));
  const written = direct.filter((item) => isWrittenByHand(item) && item.role !== 'report');
  const runs = seenThrough.flatMap((one) => verdicts.runsOn(one).map(({ run }) => run));
  const standsForIt = (run: Run): boolean => isMissingFrom(run, 'test case') && run.caseId === id;
  return {
    tests: runsByName(
      runs.filter((run) => !standsForIt(run)),
      confirmed,
    ),
    items: unique(idsOf(written)).sort(compareText),
    isIdle: runs.some(standsForIt),
  };
}

/** The nearest items with a block at or above some items. */
export function nearestWithBlock(ids: readonly string[], verdicts: Verdicts): string[] {
  const reached = reach(ids, (id) => (hasBlock(id, verdicts) ? [] : verdicts.idsAbove(id)));
  return [...reached].filter((id) => hasBlock(id, verdicts)).sort(compareText);
}

function hasBlock(id: string, verdicts: Verdicts): boolean {
  return isConfirmable(verdicts.itemOf(id) as Item);
}

function runsByName(runs: readonly Run[], confirmed: readonly ConfirmedTest[]): Map<string, Run[]> {
  const standsForNoTest = (run: Run): boolean =>
    isOfATool(run) ? Boolean(rowOf(run)?.standsFor) || run.fault === 'broken run' : isMissingFrom(run, 'broken test');
  const ofTests = runs.filter((run) => !standsForNoTest(run));
  // A stored result that does not name its test is taken for one of those that report on its test case.
  const withName = caseIdsOf(ofTests.filter((run) => !isNameless(run)));
  const counted = ofTests.filter((run) => run.kind !== 'stored' || !isNameless(run) || !withName.has(run.caseId));
  const byName = new Map<string, Run[]>();
  for (const [test, ofTest] of groupByTest(counted))
    for (const name of namesOf(test, ofTest, confirmed)) for (const run of ofTest) append(byName, name, run);
  return byName;
}

/** A `test.each` that did not run has only a pattern for a title. It stands for all confirmed tests that fit it. */
function namesOf(test: Test, runs: readonly Run[], confirmed: readonly ConfirmedTest[]): string[] {
  const isPattern = test.name.includes(SHOWN_UNKNOWN_PART) && runs.every((run) => isMissingFrom(run, 'source'));
  const parts = isPattern ? withoutParameters(test.name).split(SHOWN_UNKNOWN_PART) : undefined;
  const rows = parts ? confirmed.map(({ name }) => name).filter((name) => fitsPattern(name, ['', ...parts, ''])) : [];
  return rows.length > 0 ? rows : [nameWithoutParameters(test)];
}
