import { memoized } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import type { Trace } from '../../core/judge/trace.js';
import { isRequirement, type Verdict, type Weakness } from '../../model/item.js';
import { describeRun, isMissingFrom, isReviewOfItem, reasonOf, type Run } from '../../model/run.js';
import { type Status, STATUSES, statusOf, worstFirst } from '../../model/set-aside.js';
import { isFlaky } from '../shown-runs.js';
import { describeOpenItem } from '../words/item-words.js';
import { anchorOf, Html, sourceOf } from './html-syntax.js';
import type { PageContext } from './page-context.js';

const MAX_MESSAGE_LENGTH = 500;
const WEAKNESSES = {
  'verifies partly': 'verifies it only in part',
  'is part of': 'a part of it',
  'plain link': 'by a plain link',
  'may only be cited': 'by a plain link, which may only cite it',
  outdated: 'outdated link: a pass does not count',
};
const WORST_FIRST = ['failed', 'incomplete', 'untested', ...STATUSES.slice(1), 'verified'];

/** The form that page/tree.js reads. A child is an index, with a remark if the link to it is weak. */
type Branch = [
  status: Verdict | Status,
  name: string,
  remark?: string,
  anchor?: string,
  children?: Child[],
  html?: string,
];
type Child = number | [number, string];

/** What lies beneath the requirements. Each item and result is stored once, however many trees show it. */
export function treesOf(trace: Trace, context: PageContext): { indexOf(id: string): number; toJson(): Html } {
  const { verdicts } = trace;
  const branches: Branch[] = [];
  const items = new Map<string, Branch>();
  /** Of an item by its ID, or of a run. */
  const indexOf = memoized((subject: string | Run) => {
    const branch = typeof subject === 'string' ? branchOfItem(subject) : branchOfRun(subject);
    if (typeof subject === 'string') items.set(subject, branch);
    return branches.push(branch) - 1;
  });

  function toJson(): Html {
    // A Map also iterates over what is added meanwhile, so no depth needs recursion.
    for (const [id, branch] of items) branch[4] = childrenOf(id);
    return new Html(JSON.stringify(branches).replaceAll('<', '\\u003c'));
  }

  function branchOfItem(id: string): Branch {
    const item = verdicts.itemOf(id);
    const isTestCase = item?.role === 'test case';
    const [worst] = isTestCase ? worstFirst(verdicts.runsOn(id).map(({ run }) => run)) : [];
    const whyIncomplete = verdicts.verdictOf(id) === 'incomplete' ? describeOpenItem(id, verdicts) : undefined;
    const isCounted = isTestCase || (item !== undefined && isRequirement(item));
    const { caption } = trace.textOf(id);
    const remark = [caption, whyIncomplete && `(${whyIncomplete})`, !isCounted && '(not counted)'];
    const hasRow = context.hasRow(id);
    return [
      worst ? statusOf(worst) : verdicts.verdictOf(id),
      id,
      remark.filter(Boolean).join(' '),
      hasRow ? anchorOf(id) : '',
      [],
      hasRow ? '' : sourceOf([context.textOf(id), context.signatureOf(id)]),
    ];
  }

  function branchOfRun(run: Run): Branch {
    const [status, name] = [statusOf(run), describeRun(run)];
    const isStored = (run.kind === 'stored' || run.kind === 'review') && status !== 'not run';
    const kind = isReviewOfItem(run) ? 'review' : isStored && 'stored result';
    const reason = shorten(reasonOf(run), MAX_MESSAGE_LENGTH);
    const remark = [kind, isFlaky(run) && 'flaky', reason].filter(Boolean).join('; ');
    const anchor = context.failureAnchors.get(run);
    const details = sourceOf(context.detailsOf(run));
    if (details) return [status, name, remark, anchor ?? '', [], details];
    if (anchor) return [status, name, remark, anchor];
    return remark ? [status, name, remark] : [status, name];
  }

  function childrenOf(id: string): Child[] {
    const links = new Map<number, string | undefined>();
    const add = (subject: string | Run, weakness: Weakness | undefined): void => {
      const index = indexOf(subject);
      if (!weakness || !links.has(index)) links.set(index, weakness && WEAKNESSES[weakness]);
    };
    for (const { run, weakness } of verdicts.runsOn(id)) if (!isMissingFrom(run, 'test case')) add(run, weakness);
    for (const { item, weakness } of verdicts.itemsBeneath(id)) {
      // A test case that no person wrote would be a level with nothing to say.
      const isEmptyLevel = item.role === 'test case' && (item.isGenerated || !item.definition);
      for (const subject of isEmptyLevel ? verdicts.runsOn(item.id).map(({ run }) => run) : [item.id])
        add(subject, weakness);
    }
    const rank = (index: number): number => WORST_FIRST.indexOf(branches[index]?.[0] ?? '');
    return [...links]
      .sort(([left], [right]) => rank(left) - rank(right))
      .map(([index, remark]) => (remark ? [index, remark] : index));
  }

  return { indexOf, toJson };
}
