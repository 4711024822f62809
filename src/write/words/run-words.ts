// Words to follow the name of a test.
import { count, shorten } from '../../base/text.js';
import { rejectionOf } from '../../core/admit/passes.js';
import type { Result } from '../../model/report-row.js';
import {
  isExpectedFailure,
  isMissingFrom,
  isOfATool,
  reasonOf,
  type Run,
  sourceOf,
  type Stamp,
} from '../../model/run.js';
import { type OtherBuild, type Status, statusOf } from '../../model/set-aside.js';

const MAX_REASON_LENGTH = 200;

const WORDS_OF_STATUS: Record<Exclude<Status, 'other build' | 'too old' | 'rejected'>, string> = {
  failed: 'failed',
  skipped: 'was skipped',
  'in a failed suite': 'passed in a suite that failed',
  'lost its link': 'broke before it could name what it verifies',
  'not admitted': 'is a review that does not count until its page is listed under stored-reports',
  'not told apart': 'has a result that may be that of another test',
  'not run': 'did not run',
  passed: 'passed',
};

export function describeResult(result: Result): string {
  return WORDS_OF_STATUS[result];
}

export function endingOf(run: Run): string {
  if (isExpectedFailure(run))
    return run.kind === 'executed' ? `is an ${shorten(reasonOf(run), MAX_REASON_LENGTH)}` : 'is an expected failure';
  const status = statusOf(run);
  const { builds = [], maxAge = 0 } = run.setAside?.before ?? run.setAside ?? {};
  if (status === 'other build') return `passed on another build (${describeBuilds(builds)})`;
  if (status === 'too old') return describeAge(isOfATool(run) ? run.stamp : undefined, maxAge);
  if (status === 'rejected') return `is no pass, since its status is ${run.kind === 'review' && rejectionOf(run)}`;
  // A test without a result has no report that could say where it is.
  return WORDS_OF_STATUS[status] + (isMissingFrom(run, 'source') ? ` (${sourceOf(run)?.shown})` : '');
}

/** Why a run did not pass. The ending of an expected failure already gives its reason. */
export function reasonBesideEnding(run: Run): string {
  return isExpectedFailure(run) ? '' : reasonOf(run);
}

/** `firmware=1.3.9, not 1.4.0`. */
export function describeBuilds(builds: readonly OtherBuild[]): string {
  return builds.map(({ name, stated, wanted }) => `${name}=${stated}, not ${wanted}`).join('; ');
}

export function describeAge(stamp: Stamp | undefined, maxAge: number): string {
  return `passed on ${stamp?.time?.slice(0, 10)}, which is more than ${count(maxAge, 'day')} ago`;
}
