import { groupBy, unique } from '../base/collections.js';
import type { Gap } from '../base/gap.js';
import { describeTest } from '../items/records.js';
import { isAccepted, type Acceptance } from '../options/accepted-gaps.js';
import type { Evidence } from './evidence.js';
import { nodeOf, type TestNode } from './test-nodes.js';

const CURE = 'Give each test a link property that is set before it runs; an empty one says that it verifies nothing.';

/** The tests that may have ended before they could name what they verify, and what that leaves open. */
export function findLostLinks(
  evidence: readonly Evidence[],
  isLinkedInDocs: (testId: string) => boolean,
  acceptances: readonly Acceptance[],
): { gaps: Gap[]; nodes: TestNode[] } {
  const gaps: Gap[] = [];
  const brokenByClass = new Map<string, Evidence>();
  for (const one of evidence) {
    const { test, testId, result } = one;
    if (!test?.noLink || test.noLink === 'meant' || isLinkedInDocs(testId)) continue;
    const isCertain = test.noLink === 'lost';
    const what = isCertain ? 'had an error' : result === 'failed' ? 'failed' : 'was skipped';
    const gap: Gap = {
      kind: 'lost-link',
      isCertain,
      finding: `${describeTest(test)} ${what} and names no requirement.`,
      cure: CURE,
    };
    gaps.push(gap);
    if (isCertain && !test.hasNoClass && !isAccepted(gap, acceptances)) brokenByClass.set(test.owner, one);
  }

  const byClass = groupBy(brokenByClass.size > 0 ? evidence : [], ({ test }) => test?.owner);
  const nodes = [...brokenByClass].map(([owner, broken]): TestNode => ({
    ...nodeOf(broken.testId, [broken]),
    kind: 'stand-in',
    key: `\0lost\0${owner}`,
    status: 'lost its link',
    requirements: unique(byClass.get(owner)?.flatMap(({ requirements }) => requirements) ?? []),
  }));
  return { gaps, nodes };
}
