import { groupBy, lazily } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { type Acceptance, isAccepted } from '../../config/accepted-gaps.js';
import { option } from '../../config/mention.js';
import type { Gap } from '../../model/finding.js';
import type { Item } from '../../model/item.js';
import { addRun, describeRun, linksOfAll } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import type { Link, Run } from '../../model/test.js';
import { describeResult } from '../../model/wording.js';

const CURE =
  'Give each test a link property that is set before the test runs. An empty property says that the test verifies nothing.';
const CURE_OF_CRASH = say`Its worker crashed and took its properties along. Set ${option('tests')}, so that its links are read from its source.`;

/**
 * Gives a gap for each test that may have ended before it could name what it verifies. If the gap is certain, every item
 * that the other tests of its class name becomes incomplete.
 */
export function findLostLinks(
  tests: TestSet,
  items: ReadonlyMap<string, Item>,
  acceptances: readonly Acceptance[],
): Gap[] {
  function isLinked({ to, via }: Link): boolean {
    const item = items.get(to);
    return via !== 'test case' || (item !== undefined && (item.flows.length > 0 || item.role === 'withdrawn'));
  }

  const counted = tests.runs().filter(({ doubt }) => !doubt);
  const gaps: Gap[] = [];
  const brokenByClass = new Map<string, Run>();
  for (const run of counted) {
    if (!run.noLink || run.noLink === 'meant' || run.links.some(isLinked)) continue;
    const gap = gapOf(run);
    gaps.push(gap);
    const hasClass = run.row ? run.row.className !== '' : !run.stored?.hasNoClass;
    if (gap.isCertain && hasClass && !isAccepted(gap, acceptances)) brokenByClass.set(run.test.owner, run);
  }

  const byClass = lazily(() => groupBy(counted, ({ test }) => test.owner));
  for (const [owner, broken] of brokenByClass) {
    const links = linksOfAll(byClass().get(owner) ?? [], 'other test');
    addRun(broken.test, { ...broken, doubt: 'lost its link', links });
  }
  return gaps;
}

function gapOf(run: Run): Gap {
  const isCertain = run.noLink === 'lost';
  const what = isCertain ? 'had an error' : describeResult(run.result);
  const cure = run.row?.hasLostProperties ? CURE_OF_CRASH : CURE;
  return { kind: 'lost-link', isCertain, message: `${describeRun(run)} ${what} and names no requirement.`, cure };
}
