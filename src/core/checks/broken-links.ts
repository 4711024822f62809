import { groupBy } from '../../base/collections.js';
import { describePlace } from '../../host/paths.js';
import { type Gap, withoutRepeats } from '../../model/finding.js';
import type { Item } from '../../model/item.js';
import type { Result } from '../../model/report-row.js';
import { describeRun, ownLinks, targetsOf, worstFirst } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import type { Run } from '../../model/test.js';
import { describeResult } from '../../model/wording.js';
import type { DeadLink } from '../../read/docs/dialect.js';
import { isWithdrawn } from '../judge/evidence-graph.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { NearIds } from './near-ids.js';

const CURE = 'Correct the ID, or define it. If it belongs to another project, accept this gap.';

/** An ID that a test names and nothing defines, with the worst of that test's runs that name it. */
export interface UnknownLink {
  run: Run;
  id: string;
}

export function unknownLinksOf(tests: TestSet, isDefined: (id: string) => boolean): UnknownLink[] {
  const unknownIn = (run: Run): string[] =>
    run.doubt && run.from !== 'source' ? [] : targetsOf(ownLinks(run)).filter((id) => !isDefined(id));
  const naming = tests.all.filter(({ runs }) => runs.some((run) => unknownIn(run).length > 0));
  return naming.flatMap(({ runs }) => {
    const all = worstFirst(runs).flatMap((run) => unknownIn(run).map((id) => ({ run, id })));
    return [...groupBy(all, ({ id }) => id).values()].flatMap((same) => same.slice(0, 1));
  });
}

/** A test that did not pass may have meant a requirement that now looks verified. */
export function brokenLinksOfTests(
  unknown: readonly UnknownLink[],
  items: ReadonlyMap<string, Item>,
  nearIds: NearIds,
): Gap[] {
  const withResult = (result: Result): UnknownLink[] =>
    unknown.filter(({ run }) => run.result === result && !isWithdrawn(run, (id) => items.get(id)));
  return [...withResult('failed'), ...withResult('skipped')].map(({ run, id }) => {
    const nearest = nearIds.nearest(id);
    const hint = nearest ? ` Did you mean ${nearest}?` : '';
    return {
      kind: 'broken-link',
      isCertain: run.result === 'failed' && nearest !== undefined,
      message: `${describeRun(run)} ${run.doubt ? 'has no result' : describeResult(run.result)} and names ${id}, which nothing defines.${hint}`,
      cure: CURE,
    };
  });
}

/** A mistyped link cuts an item that is not verified off from the one above it, from whichever end it is written. */
export function brokenLinksOfItems(
  deadLinks: readonly DeadLink[],
  verdicts: Verdicts,
  nearIds: NearIds,
  workspace: string,
): Gap[] {
  function holdsBack(id: string): boolean {
    const role = verdicts.itemOf(id)?.role;
    const verdict = verdicts.verdictOf(id);
    return role !== 'withdrawn' && verdict !== 'verified' && (verdict !== 'untested' || role === 'requirement');
  }

  const gaps = deadLinks.flatMap(({ from, to, place, directionIf }): Gap[] => {
    // A generated test case only repeats what its test names.
    if (verdicts.itemOf(from)?.isGenerated && !verdicts.idsAbove(from).includes(to)) return [];
    const mayMatter = holdsBack(from) || verdicts.verdictOf(from) === 'verified';
    const meant = mayMatter ? nearIds.nearest(to, from) : undefined;
    const direction = meant && directionIf(meant);
    if (!meant || !direction) return [];
    const [lower, upper] = direction === 'up' ? [from, meant] : [meant, from];
    if (!holdsBack(lower) || verdicts.idsAbove(lower).includes(upper)) return [];
    if (direction === 'down' && verdicts.verdictOf(upper) !== 'verified') return [];
    const message = `${describePlace(place, workspace)}: ${from} links to ${to}, which nothing defines. Did you mean ${meant}?`;
    return [{ kind: 'broken-link', isCertain: false, message, cure: CURE }];
  });
  return withoutRepeats(gaps);
}
