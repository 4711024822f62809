// What `xunit2rst why` prints of the results that lie beneath a requirement and do not count for it.
import type { Outcome } from '../../assess/assessment.js';
import { firstAnswer } from '../../base/collections.js';
import { relativePath } from '../../host/paths.js';
import { describeRun, recordedAtOf, type Run } from '../../model/run.js';
import type { AsideReason } from '../../model/set-aside.js';
import { describeResult } from '../words/run-words.js';

const MAX_RESULTS = 20;

/** As words to follow "because". The other reasons concern no result that takes part in a trace. */
const BECAUSE: Partial<Record<AsideReason, string>> = {
  'old report': 'its page is not listed under stored-reports',
  'not admitted': 'its page is not listed under stored-reports',
  'in a failed suite': 'its suite failed as a whole',
  'other build': 'it is of another build',
  'too old': 'it is too old',
  rejected: 'of its status',
  superseded: 'a newer result or report takes its place',
  renewed: 'the same test has a pass that counts',
  retried: 'another attempt counts in its place',
  'dropped by Sphinx': 'Sphinx drops its item for an error',
  'stored pass': 'a stored pass of its test counts in its place',
  withdrawn: 'it or its test case is withdrawn',
};

/** `ids` are the requirement and all items beneath it. */
export function setAsideLines(ids: ReadonlySet<string>, { ledger }: Outcome, workspace: string): string[] {
  const runs = ledger().runs.filter(({ kind }) => kind !== 'missing');
  const isBeneath = ({ links, caseId }: Run): boolean => ids.has(caseId) || links.some(({ to }) => ids.has(to));
  // An attempt that does not count is never linked, so it goes by its test.
  const tests = new Set(runs.filter(isBeneath).map(({ test }) => test));
  const lines = runs.flatMap((run) => {
    const isInQuestion = run.setAside?.reason === 'retried' ? tests.has(run.test) : isBeneath(run);
    const reason =
      run.setAside?.reason ?? firstAnswer(run.links, ({ to, setAside }) => (ids.has(to) ? setAside : undefined));
    if (!isInQuestion || !reason) return [];
    const file = recordedAtOf(run)?.file;
    const where = file ? ` in ${relativePath(workspace, file)}` : '';
    return `  ${describeRun(run)} ${describeResult(run.result)}${where}. That does not count, because ${BECAUSE[reason] ?? 'it is no result'}.`;
  });
  const more = lines.length > MAX_RESULTS ? [`  ${lines.length - MAX_RESULTS} more results were set aside.`] : [];
  return lines.length > 0 ? ['Set aside:', ...lines.slice(0, MAX_RESULTS), ...more] : [];
}
