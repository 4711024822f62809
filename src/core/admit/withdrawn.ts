// A withdrawn item takes no part, and neither does what belongs to it alone.
import type { Item } from '../../model/item.js';
import { isOwn, leadsTo, type Link, targetsOf } from '../../model/link.js';
import { type Run, subjectOf } from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import type { Decision } from '../ledger.js';
import { isNamedAfter } from '../link/find-test-cases.js';

type Items = ReadonlyMap<string, Item>;

export function setWithdrawnReviewsAside(items: Items): Decision {
  const isWithdrawn = (id: string): boolean => items.get(id)?.role === 'withdrawn';
  return (run) =>
    run.kind === 'review' && [run.reportId, run.caseId, ...targetsOf(run.links)].some(isWithdrawn)
      ? { setAside: { reason: 'withdrawn' } }
      : undefined;
}

/** A withdrawn test proves nothing. If it did not pass, it still counts against what it names beyond its test case. */
export function setWithdrawnLinksAside(items: Items): Decision {
  const isWithdrawn = (id: string): boolean => items.get(id)?.role === 'withdrawn';
  function lostLinksOf(run: Run): readonly Link[] {
    const testCases = withdrawnTestCasesOf(run, items);
    if (testCases.length === 0) return run.links.filter(({ to }) => isWithdrawn(to));
    if (run.result === 'passed' || !hasResult(run)) return run.links;
    const ofTestCases = testCases.flatMap(({ flows }) => flows);
    return run.links.filter((link) => !isOwn(link) || isWithdrawn(link.to) || leadsTo(ofTestCases, link.to));
  }
  return (run) => {
    const lost = lostLinksOf(run);
    return lost.length > 0 ? { linksAside: { reason: 'withdrawn', targets: targetsOf(lost) } } : undefined;
  };
}

/** A test is withdrawn together with the test case that it found. One that only names a withdrawn item is not. */
function withdrawnTestCasesOf(run: Run, items: Items): Item[] {
  return run.links.flatMap(({ to, via }) => {
    const item = items.get(to);
    if (item?.role !== 'withdrawn') return [];
    const isFoundAndNamed = to === run.caseId && item.isLinkedAsTestCase && isNamedAfter(subjectOf(run), item);
    return via === 'test case' || isFoundAndNamed ? item : [];
  });
}
