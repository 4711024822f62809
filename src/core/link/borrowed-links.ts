// A test that states its links in its body loses them if it does not get that far. These steps find them elsewhere.
import { groupBy, groupsOf, memoized } from '../../base/collections.js';
import { leadsTo, type Link, linksOfAll } from '../../model/link.js';
import { hadError } from '../../model/report-row.js';
import { type Executed, groupByTest, isNameless, isOfATool, isResultOfTest, type Run } from '../../model/run.js';
import { hasResult, worstFirst } from '../../model/set-aside.js';
import type { Test } from '../../model/test.js';
import type { Amendment, Decision } from '../ledger.js';
import type { KnownItems } from './known-items.js';
import type { LinkReader } from './stated-links.js';

export function borrowFromBaseline(
  runs: readonly Executed[],
  earlier: readonly Run[],
  reader: LinkReader,
  known: KnownItems,
): Decision<Executed> | undefined {
  const mayBorrow = (run: Executed): boolean =>
    mayHaveLostLinks(run) && run.noLink !== 'meant' && reader.propertiesOf(run.row).length === 0;
  const names = new Set(runs.filter(mayBorrow).map(({ test }) => test.name));
  if (names.size === 0) return undefined;
  const keyOf = ({ test, variant }: Run): string => [test.owner, test.name, variant].join('\0');
  const namesakes = earlier.filter(({ test }) => names.has(test.name));
  const byTarget = groupBy(namesakes, keyOf);

  function linksFor(run: Run): Link[] {
    const isStated = ({ to }: Link): boolean => leadsTo(run.links, to);
    const before = byTarget.get(keyOf(run)) ?? [];
    // A run whose result has not changed does not take the links of another test of the same name.
    if (before.some(({ result, links }) => result === run.result && links.every(isStated))) return [];
    return linksOfAll(before, 'baseline').filter(({ to }) => known.isDefined(to));
  }

  // A test may be repeated thousands of times, here and in the baseline.
  const linksOf = memoized(linksFor, (run) => keyOf(run) + run.result);
  return (run) => (mayBorrow(run) ? { moreLinks: linksOf(run) } : undefined);
}

/** An ID in its name stays. */
function mayHaveLostLinks({ result, links, row }: Executed): boolean {
  if (result === 'passed') return false;
  const mayNotHaveBegun = result === 'skipped' || hadError(row);
  return links.length === 0 || (mayNotHaveBegun && links.every(({ via }) => via === 'name'));
}

export function borrowFromOtherRuns(runs: readonly Run[]): Decision | undefined {
  const mayBorrow = (run: Run): boolean =>
    run.result !== 'passed' &&
    run.links.length === 0 &&
    isOfATool(run) &&
    hasResult(run) &&
    run.noLink !== 'meant' &&
    !isNameless(run);
  const tests = new Set(runs.filter(mayBorrow).map(({ test }) => test));
  if (tests.size === 0) return undefined;
  const byTest = groupByTest(runs.filter(({ test, links }) => links.length > 0 && tests.has(test)));
  const linksOf = memoized((test: Test) => linksOfAll(byTest.get(test) ?? [], 'other run'));
  return (run) => (mayBorrow(run) && byTest.has(run.test) ? { moreLinks: linksOf(run.test) } : undefined);
}

/** A report that names only a test case, such as a handwritten one, also counts for what the tests on that case name. */
export function borrowFromTestCase(runs: readonly Run[]): Decision | undefined {
  const namesOnlyItsCase = (run: Run): boolean =>
    isNameless(run) && run.links.length === 0 && (run.kind === 'review' || run.result !== 'passed');
  if (!runs.some((run) => namesOnlyItsCase(run) && isResultOfTest(run))) return undefined;
  const amendments = new Map<Run, Amendment>();
  for (const onCase of groupsOf(runs.filter(isResultOfTest), ({ caseId }) => caseId)) {
    const [worst] = worstFirst(onCase.filter(namesOnlyItsCase));
    if (worst) amendments.set(worst, { moreLinks: linksOfAll(onCase, 'other test') });
  }
  return (run) => amendments.get(run);
}
