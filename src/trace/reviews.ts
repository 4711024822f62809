import type { ItemModel } from '../dialects/item-model.js';
import { TEST_PREFIX } from '../items/naming.js';
import type { Evidence, ClassifiedEvidence } from './evidence.js';
import { nodeOf, type TestNode } from './test-nodes.js';

/** Takes out the reviews: handwritten reports on an item that is no test case. Each is a verdict on that item. */
export function separateReviews(
  { counted, stale }: ClassifiedEvidence,
  model: ItemModel,
): ClassifiedEvidence & { reviews: TestNode[] } {
  if (![counted, stale].some((all) => all.some(({ isHandwritten }) => isHandwritten)))
    return { counted, stale, reviews: [] };
  const generated = new Set(
    [...counted, ...stale].flatMap(({ testId, isHandwritten }) => (isHandwritten ? [] : testId)),
  );
  const isOfTest = ({ testId }: Evidence): boolean =>
    generated.has(testId) || TEST_PREFIX.test(testId) || model.isTestCase(testId);
  const takingPart = (all: Evidence[]): Evidence[] =>
    all.filter(
      ({ reportId, testId, isHandwritten }) =>
        !isHandwritten || ![reportId, testId].some((id) => model.roleOf(id) === 'withdrawn'),
    );
  const reviewsIn = (all: Evidence[]): TestNode[] =>
    takingPart(all)
      .filter((evidence) => !isOfTest(evidence))
      .map((review) => ({
        ...nodeOf(review.reportId, [review]),
        kind: 'review',
        key: [review.reportId, review.result, review.testId, all === stale].join('\0'),
        requirements: [review.testId],
      }));
  return {
    counted: takingPart(counted).filter(isOfTest),
    stale: takingPart(stale).filter(isOfTest),
    reviews: [
      ...reviewsIn(counted),
      ...reviewsIn(stale).map((node): TestNode => ({ ...node, status: 'not admitted' })),
    ],
  };
}
