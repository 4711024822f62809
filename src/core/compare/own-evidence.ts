import { groupBy, unique } from '../../base/collections.js';
import { reach } from '../../base/graph.js';
import { compareText, fitsPattern } from '../../base/text.js';
import { isRequirement, type Item } from '../../model/item.js';
import type { Run } from '../../model/run.js';
import { isMissingFrom, isNameless, isOfATool, rowOf } from '../../model/runs.js';
import { nameWithoutParameters, withoutParameters } from '../../model/test-name.js';
import { SHOWN_UNKNOWN_PART, type Test } from '../../model/test.js';
import type { Verdicts } from '../judge/verdicts.js';

/** What lies directly beneath an item. */
export interface OwnEvidence {
  /** The names of its tests and reviews, each once whatever its parameters and variants. */
  tests: string[];
  /** Those among them that a person wrote into the docs. */
  reviews: string[];
  items: string[];
  /** Whether it is a test case on which nothing has reported, so that its tests are unknown. */
  isIdle: boolean;
}

/** The lock has a line for each of these. */
export function isConfirmable(item: Item): boolean {
  return isRequirement(item) || (item.role === 'test case' && isHandwritten(item));
}

function isHandwritten({ definition, isGenerated }: Item): boolean {
  return definition !== undefined && !isGenerated;
}

/**
 * An item without a line of its own, such as a generated test case, is looked through. `confirmed` are the tests that its
 * line names.
 */
export function ownEvidenceOf(id: string, verdicts: Verdicts, confirmed: readonly string[] = []): OwnEvidence {
  const isSeenThrough = (lower: string): boolean => !isConfirmable(verdicts.itemOf(lower) as Item);
  const seenThrough = reach([id], (upper) => verdicts.idsBeneath(upper).filter(isSeenThrough));
  const direct = [...seenThrough].flatMap((upper) => verdicts.itemsBeneath(upper).map(({ item }) => item));
  const runs = [...seenThrough].flatMap((one) => verdicts.runsOn(one).map(({ run }) => run));
  const standsForIt = (run: Run): boolean => isMissingFrom(run, 'test case') && run.caseId === id;

  return {
    tests: namesOfTests(
      runs.filter((run) => !standsForIt(run)),
      confirmed,
    ),
    reviews: namesOfTests(runs.filter(({ kind }) => kind === 'review')),
    items: unique(direct.flatMap((item) => (isHandwritten(item) && item.role !== 'report' ? item.id : []))).sort(
      compareText,
    ),
    isIdle: runs.some(standsForIt),
  };
}

function namesOfTests(runs: readonly Run[], confirmed: readonly string[] = []): string[] {
  const standsForNoTest = (run: Run): boolean =>
    isOfATool(run) ? Boolean(rowOf(run)?.standsFor) || run.fault === 'broken run' : isMissingFrom(run, 'broken test');
  const ofTests = runs.filter((run) => !standsForNoTest(run));
  // A stored result that does not name its test is taken for one of those that report on its test case.
  const withName = new Set(ofTests.flatMap((run) => (isNameless(run) ? [] : run.caseId)));
  const counted = ofTests.filter((run) => run.kind !== 'stored' || !isNameless(run) || !withName.has(run.caseId));
  const names = [...groupBy(counted, ({ test }) => test)].flatMap(([test, ofTest]) => namesOf(test, ofTest, confirmed));
  return unique(names).sort(compareText);
}

/** A `test.each` that did not run has only a pattern for a title. It stands for all confirmed tests that fit it. */
function namesOf(test: Test, runs: readonly Run[], confirmed: readonly string[]): string[] {
  const isPattern = test.name.includes(SHOWN_UNKNOWN_PART) && runs.every((run) => isMissingFrom(run, 'source'));
  const parts = isPattern ? withoutParameters(test.name).split(SHOWN_UNKNOWN_PART) : undefined;
  const rows = parts ? confirmed.filter((name) => fitsPattern(name, ['', ...parts, ''])) : [];
  return rows.length > 0 ? rows : [nameWithoutParameters(test)];
}
