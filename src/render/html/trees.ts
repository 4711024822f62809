import { firstAnswer } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import {
  isFlaky,
  isWrittenByHand,
  nameOfResult,
  type TestResult,
  type TestResults,
} from '../../trace/results-beneath.js';
import { STATUSES, type TestStatus } from '../../trace/test-nodes.js';
import type { Trace } from '../../trace/trace.js';
import type { Verdict } from '../../trace/verdict-words.js';
import { anchorOf, Html } from './html-syntax.js';
import type { PageContext } from './page-context.js';

const MAX_MESSAGE_LENGTH = 500;
const WEAKNESSES = {
  'verifies partly': 'verifies it only in part',
  'is part of': 'a part of it',
  outdated: 'outdated link: a pass does not count',
};
const WORST_FIRST = ['failed', 'incomplete', 'untested', ...STATUSES.slice(1), 'verified'];

/** The form that page/tree.js reads. A child is an index, with a remark if the link to it is weak. */
type Branch = [status: Verdict | TestStatus, name: string, remark?: string, anchor?: string, children?: Child[]];
type Child = number | [number, string];

/** What lies beneath the requirements. Each item and result is stored once, however many trees show it. */
export class Trees {
  private readonly branches: Branch[] = [];
  private readonly indexes = new Map<string | TestResult, number>();
  private readonly requirementIds: Set<string>;

  constructor(
    private readonly trace: Trace,
    private readonly results: TestResults,
    private readonly context: PageContext,
  ) {
    this.requirementIds = new Set(trace.verdicts.requirements.map(({ id }) => id));
  }

  /** Of an item by its ID, or of a result. */
  indexOf(subject: string | TestResult): number {
    const index =
      this.indexes.get(subject) ??
      this.branches.push(typeof subject === 'string' ? this.branchOfItem(subject) : this.branchOfResult(subject)) - 1;
    this.indexes.set(subject, index);
    return index;
  }

  toJson(): Html {
    // A Map also iterates over what is added meanwhile, so no depth needs recursion.
    for (const [subject, index] of this.indexes) {
      const branch = this.branches[index];
      if (branch && typeof subject === 'string') branch[4] = this.childrenOf(subject);
    }
    return new Html(JSON.stringify(this.branches).replaceAll('<', '\\u003c'));
  }

  private branchOfItem(id: string): Branch {
    const { verdicts, model } = this.trace;
    const caption = model.collection.getItem(id)?.definition?.caption;
    const test = verdicts.tests.get(id);
    const shortfall = verdicts.verdictOf(id) === 'incomplete' ? verdicts.shortfallOf(id) : undefined;
    const remark = [caption, shortfall && `(${shortfall})`, !test && !this.requirementIds.has(id) && '(not counted)'];
    return [
      test?.status ?? verdicts.verdictOf(id),
      id,
      remark.filter(Boolean).join(' '),
      this.context.hasRow(id) ? anchorOf(id) : '',
    ];
  }

  private branchOfResult(result: TestResult): Branch {
    const { status, item, type } = result;
    const name = nameOfResult(result);
    const source = type === 'review' ? 'review' : !item && status !== 'not run' && 'stored result';
    const remark = [source, isFlaky(result) && 'flaky', shorten(result.reason, MAX_MESSAGE_LENGTH)]
      .filter(Boolean)
      .join('; ');
    const anchor = firstAnswer(item?.tests ?? [], (one) => this.context.failureAnchors.get(one));
    return anchor ? [status, name, remark, anchor] : remark ? [status, name, remark] : [status, name];
  }

  private childrenOf(id: string): Child[] {
    const { verdicts } = this.trace;
    const own = verdicts.tests.get(id);
    const links = new Map<number, string | undefined>(
      (own?.evidence.length ? this.results.of(own) : []).map((result) => [this.indexOf(result), undefined]),
    );
    for (const { lower, weakness } of verdicts.linksBeneath(id)) {
      const { key, test } = lower;
      // A test case that only we made would be a level with nothing to say.
      for (const subject of test && !isWrittenByHand(this.trace, key) ? this.results.of(test) : [key]) {
        const index = this.indexOf(subject);
        if (!weakness || !links.has(index)) links.set(index, weakness && WEAKNESSES[weakness]);
      }
    }
    const rank = (index: number): number => WORST_FIRST.indexOf(this.branches[index]?.[0] ?? '');
    return [...links]
      .sort(([left], [right]) => rank(left) - rank(right))
      .map(([index, remark]) => (remark ? [index, remark] : index));
  }
}
