import { groupBy, lazily, unique } from '../base/collections.js';
import { someOf } from '../base/text.js';
import type { Definition } from '../graph/traceable-item.js';
import { TEST_PREFIX } from '../items/naming.js';
import { describeTest, type TestFacts } from '../items/records.js';
import type { ReportItem } from '../items/report-item.js';
import { type TestType, testTypeOf } from '../options/test-type.js';
import { reasonLine } from '../results/wording.js';
import { type Evidence, typeOf } from './evidence.js';
import { isOurDefinition } from './stale-entries.js';
import { STATUSES, statusOf, type TestNode, type TestStatus } from './test-nodes.js';
import { mostTestsListed, type Trace } from './trace.js';

/** The literal block that `failure-message` writes. */
const STORED_MESSAGE = /^(?:::|\.\. code-block:: text)\n((?:\n| .*)+)/m;

/** What one run of a test, one review, or a test case that did not run, says. */
export interface TestResult {
  status: TestStatus;
  /** The test case, or the review's own item. */
  testId: string;
  type?: TestType | 'review';
  test?: TestFacts;
  /** Set if it is of this run. */
  item?: ReportItem;
  /** The report item, if the docs store it. */
  stored?: Definition;
  /** Why it did not pass, on one line. */
  reason: string;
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
    { testId, kind }: TestNode,
    evidence?: Evidence,
  ): TestResult {
    const stored =
      evidence && !evidence.item ? this.trace.model.collection.getItem(evidence.reportId)?.definition : undefined;
    const result = this.known.get(key) ?? {
      status,
      testId,
      type: kind === 'review' ? 'review' : ((evidence && typeOf(evidence)) ?? this.typeInDocs(testId)),
      test: evidence?.test,
      item: evidence?.item,
      stored,
      reason: evidence && status !== 'not run' ? reasonOf(evidence, stored) : '',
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

function reasonOf({ result, item, isHandwritten }: Evidence, stored: Definition | undefined): string {
  if (result === 'passed') return '';
  if (isHandwritten)
    return `${result === 'failed' ? 'fails' : 'skips'} it${stored?.caption ? `: ${stored.caption}` : ''}`;
  if (!item)
    return (
      STORED_MESSAGE.exec(stored?.content ?? '')?.[1]
        ?.replace(/\s+/g, ' ')
        .trim() ?? ''
    );
  const tests = item.tests.filter((test) => test.result === result);
  return someOf(tests.map((test) => (item.isSuite ? `${test.name}: ${reasonLine(test)}` : reasonLine(test))));
}

export function isFlaky({ item }: Pick<TestResult, 'item'>): boolean {
  return item?.tests.some(({ flaky }) => flaky) ?? false;
}

/** The results that count and are not of this run, without the reviews. */
export function storedResults(trace: Trace): TestResult[] {
  const all = new TestResults(trace);
  const nodes = [...trace.verdicts.tests.values()].filter(
    ({ kind, evidence }) => kind !== 'review' && evidence.some(({ item }) => !item),
  );
  return unique(nodes.flatMap((node) => all.of(node))).filter(
    ({ item, status }) => !item && status !== 'not run' && status !== 'lost its link',
  );
}

export function nameOfResult({ test, testId }: TestResult): string {
  return test ? describeTest(test) : testId;
}
