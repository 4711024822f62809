// What `xunit2rst why` prints of the results that do not count.
import type { Outcome } from '../../assess/assessment.js';
import { firstAnswer } from '../../base/collections.js';
import type { Trace } from '../../core/judge/trace.js';
import { relativePath } from '../../host/paths.js';
import { targetsOf } from '../../model/link.js';
import { describeRun, recordedAtOf, type Run } from '../../model/run.js';
import { type AsideReason, REASONS } from '../../model/set-aside.js';
import { firstLines } from '../long-lists.js';
import { describeResult } from '../words/run-words.js';

const MAX_RESULTS = 20;

/** As words to follow "because". The other reasons concern no result. */
const BECAUSE: Partial<Record<AsideReason, string>> = {
  'old report': 'its page is not listed under stored-reports',
  outdated: 'a later run left no results for its page',
  'not admitted': 'its page is not listed under stored-reports',
  'in a failed suite': 'its suite failed as a whole',
  'other build': 'it is of another build',
  'too old': 'it is too old',
  rejected: 'the status of that review is no pass',
  superseded: 'a newer result or report takes its place',
  renewed: 'the same test has a pass that counts',
  retried: 'another attempt counts in its place',
  'dropped by Sphinx': 'Sphinx drops its item for an error',
  'stored pass': 'a stored pass of its test counts in its place',
};

/** `beneath` are a requirement and all items beneath it. */
export function setAsideBeneath(beneath: ReadonlySet<string>, { verdicts }: Trace, outcome: Outcome): string[] {
  const cutOff = verdicts.items.filter(
    ({ role, flows }) => role === 'withdrawn' && flows.some(({ to }) => beneath.has(to)),
  );
  const ids = new Set([...beneath, ...cutOff.map(({ id }) => id)]);
  const { runs } = outcome.ledger();
  // An attempt that does not count has only the links that its report states, and shares all others with its test.
  const sharing = runs.filter(({ links }) => links.some(({ to, via }) => ids.has(to) && via !== 'property'));
  const names = new Set(sharing.map(describeRun));
  const isBeneath = (run: Run): boolean =>
    ids.has(run.caseId) ||
    run.links.some(({ to }) => ids.has(to)) ||
    (run.setAside?.reason === 'retried' && names.has(describeRun(run)));
  return setAsideLines(runs.filter(isBeneath), outcome, ids);
}

/** Where only some links of a run are set aside, `ids` says which of them are in question. */
export function setAsideLines(
  runs: readonly Run[],
  { trace, workspace }: Outcome,
  ids?: ReadonlySet<string>,
): string[] {
  const isWithdrawn = (id: string): boolean => trace?.verdicts.itemOf(id)?.role === 'withdrawn';
  const lines = runs.flatMap((run) => {
    const ofLinks = firstAnswer(run.links, ({ to, setAside }) => (ids?.has(to) === false ? undefined : setAside));
    const reason = ofLinks ?? run.setAside?.reason;
    if (!reason || run.kind === 'missing') return [];
    const file = recordedAtOf(run)?.file;
    const result = `${describeRun(run)} ${describeResult(run.result)}${file ? ` in ${relativePath(workspace, file)}` : ''}`;
    const withdrawn = [run.caseId, ...targetsOf(run.links)].find(isWithdrawn) ?? 'its item';
    const because = reason === 'withdrawn' ? `${withdrawn} is withdrawn` : BECAUSE[reason];
    const effect = REASONS[reason].effect === 'no part' ? 'does not count' : 'leaves its requirements open';
    return `  ${result}. That ${effect}, because ${because}.`;
  });
  if (lines.length === 0) return [];
  return ['Set aside:', ...firstLines(lines, MAX_RESULTS, (more) => `  ${more} more results were set aside.`)];
}
