import { groupBy, lazily } from '../base/collections.js';
import { TEST_PREFIX } from '../items/naming.js';
import type { TestFacts } from '../items/records.js';
import type { ReportItem } from '../items/report-item.js';
import { type TestType, testTypeOf } from '../options/test-type.js';
import { reasonLine } from '../results/wording.js';
import { type Evidence, typeOf } from './evidence.js';
import { isOurDefinition } from './stale-entries.js';
import { STATUSES, statusOf, type TestNode, type TestStatus } from './test-nodes.js';
import type { Trace } from './trace.js';

/** Over all requirements. In a deep trace, each lists nearly every test, and the lists grow with the square of its size. */
const MAX_LISTED_TESTS = 10_000_000;

/** What one run of a test, one review, or a test case that did not run, says. */
export interface TestResult {
  status: TestStatus;
  /** The test case, or the review's own item. */
  testId: string;
  type?: TestType | 'review';
  test?: TestFacts;
  /** Set if it is of this run. */
  item?: ReportItem;
}

export function mostTestsListed({ verdicts }: Trace): number {
  return Math.ceil(MAX_LISTED_TESTS / Math.max(1, verdicts.requirements.length));
}

/** The results of a trace. One that several links lead to is one object, and so counts once. */
export class TestResults {
  private readonly known = new Map<Evidence | TestNode, TestResult>();
  private readonly nodesBeneath: () => Map<string, TestNode[]>;
  private readonly most: number;

  constructor(private readonly trace: Trace) {
    this.most = mostTestsListed(trace);
    this.nodesBeneath = lazily(() => trace.verdicts.testsBeneath(this.most + 1));
  }

  of(node: TestNode): TestResult[] {
    const [worst] = node.evidence;
    // Evidence that does not count says nothing of the result.
    if (!worst || statusOf(worst) !== node.status) return [this.resultFor(node, node.status, node, worst)];
    return node.evidence.map((evidence) => this.resultFor(evidence, statusOf(evidence), node, evidence));
  }

  /** At any depth, the worst first. */
  beneath(id: string): { results: TestResult[]; hasMore: boolean } {
    const nodes = this.nodesBeneath().get(id) ?? [];
    const byStatus = groupBy(
      new Set(nodes.slice(0, this.most).flatMap((node) => this.of(node))),
      ({ status }) => status,
    );
    return { results: STATUSES.flatMap((status) => byStatus.get(status) ?? []), hasMore: nodes.length > this.most };
  }

  private resultFor(
    key: Evidence | TestNode,
    status: TestStatus,
    { testId, isReview }: TestNode,
    evidence?: Evidence,
  ): TestResult {
    const result = this.known.get(key) ?? {
      status,
      testId,
      type: isReview ? 'review' : ((evidence && typeOf(evidence)) ?? this.typeInDocs(testId)),
      test: evidence?.test,
      item: evidence?.item,
    };
    this.known.set(key, result);
    return result;
  }

  /** `required-tests` does not go by this, and what we show must not contradict it. */
  private typeInDocs(testId: string): TestType | undefined {
    const isStated =
      this.trace.rules.requiredTests.length === 0 && TEST_PREFIX.test(testId) && isWrittenByHand(this.trace, testId);
    return isStated ? testTypeOf(testId) : undefined;
  }
}

export function isWrittenByHand({ model }: Trace, id: string): boolean {
  const definition = model.collection.getItem(id)?.definition;
  return definition !== undefined && !isOurDefinition(definition);
}

/** Why a test of this run failed or was skipped. */
export function reasonOfResult({ item }: TestResult): string {
  const test = item?.tests.find(({ result }) => result === item.result);
  return test && test.result !== 'passed' ? reasonLine(test) : '';
}

export function isFlaky({ item }: Pick<TestResult, 'item'>): boolean {
  return item?.tests.some(({ flaky }) => flaky) ?? false;
}
