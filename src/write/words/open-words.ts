// Words for why requirements are incomplete, and for what settles that.
import type { MissingTests } from '../../core/judge/missing-tests.js';
import type { Trace } from '../../core/judge/trace.js';
import { relativePath } from '../../host/paths.js';
import { isMissingFrom, recordedAtOf, type Run } from '../../model/run.js';
import { type Status, statusOf } from '../../model/set-aside.js';
import type { ToldCause } from '../by-cause.js';

export const LEAVE_THE_SKIP_OUT =
  'A skip in any report leaves a requirement incomplete. Leave such a test out of the run that would skip it.';

export const TRUST_PLAIN_LINKS =
  'If :links: name the items that fulfil a requirement, state "supports" in xunit2rst.yml, with links_back and the other links that carry results.';

/** What follows a number of several tests, and what each must do. */
const OF_STATUS: Record<Status, [ofSeveral: string, cure: string]> = {
  failed: ['failed', 'must pass'],
  skipped: ['were skipped', 'must run and pass'],
  'not run': ['did not run', 'must run and pass'],
  'in a failed suite': ['passed in a suite that failed', 'needs a suite whose set-up and tear-down pass'],
  'lost its link': ['broke before they could name what they verify', 'must get far enough to name what it verifies'],
  'not told apart': [
    'have results that may be those of other tests',
    'needs a name or a file in its report that no other test has',
  ],
  'other build': ['passed on another build', 'must run on this build and pass'],
  'too old': ['passed too long ago', 'must run again and pass'],
  rejected: ['have a status that is no pass', 'must be replaced by a review that is accepted, or be removed'],
  'not admitted': ['are not admitted as evidence', 'counts only once its page is listed under stored-reports'],
  passed: ['passed', ''],
};

const OF_MISSING_TESTS: Record<MissingTests['kind'], [ofSeveral: string, cure: string]> = {
  any: ['items are untested', 'Add a test for each.'],
  'one for all of it': ['items are verified only in part', 'Add a test for each that verifies all of it.'],
  'behind plain links': [
    'items reach their tests only through :links:, which may just mean "see also"',
    TRUST_PLAIN_LINKS,
  ],
  required: ['items lack a test that required-tests demands', 'Add those tests.'],
};

/** Words to follow the name of its test. */
export function whatSettles(run: Run): string {
  return OF_STATUS[statusOf(run)][1];
}

/** Words to follow the number of all that are open for the same reason, and their cure. */
export function wordsOfOpenCause({ runs: [run], itemId = '' }: ToldCause, trace: Trace): [words: string, cure: string] {
  if (!run) return OF_MISSING_TESTS[trace.verdicts.missingTestsOf(itemId)?.kind ?? 'any'];
  if (isMissingFrom(run, 'test case'))
    return [
      'test cases did not run',
      'Run their tests. If those did run, name each after its test case, or link it to that ID.',
    ];
  if (passBeside(run, trace)) return ['tests were skipped in one report and passed in another', LEAVE_THE_SKIP_OUT];
  return [`${run.kind === 'review' ? 'reviews' : 'tests'} ${OF_STATUS[statusOf(run)][0]}`, `Each ${whatSettles(run)}.`];
}

/** Words to follow the name of a test. Nothing, unless another report has it pass on the same target. */
export function describeSkipBesidePass(run: Run, trace: Trace, workspace: string): string | undefined {
  const pass = passBeside(run, trace);
  const reportOf = (one: Run): string => relativePath(workspace, recordedAtOf(one)?.file ?? '');
  return pass && `was skipped in ${reportOf(run)}, and passed in ${reportOf(pass)}`;
}

function passBeside(run: Run, { verdicts }: Trace): Run | undefined {
  if (statusOf(run) !== 'skipped') return undefined;
  const isElsewhere = (other: Run): boolean =>
    other.variant === run.variant && recordedAtOf(other)?.file !== recordedAtOf(run)?.file;
  return verdicts.otherRunsOf(run).find((other) => statusOf(other) === 'passed' && isElsewhere(other));
}
