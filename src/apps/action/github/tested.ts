import path from 'node:path';
import { statIfAny } from '../../../host/paths.js';
import type { Checkout } from '../checkout.js';
import type { Environment } from '../environment.js';
import { type Api, unlessRefused } from './api.js';

/** No matrix is larger. */
const MAX_OWN_COMMITS = 256;
export const TESTED_TRAILER = 'Tested-commit:';

/** What the job tested, which need not be what its event is about. */
export interface Tested {
  /** The commit, as a pull request shows it. */
  sha: string;
  /** Its merge with the base branch, if that is what ran. */
  merge?: string;
  /** The branch of this repository, if any. */
  branch?: string;
  /** The commit whose lines the workspace has. */
  checkedOut: string;
  /** Set where a `pull_request_target` job has the base branch in its workspace, so that its tests say nothing of `sha`. */
  isOfBaseBranch?: boolean;
  /** Set if that is only assumed, because the workspace does not say which commit it holds. */
  isAssumed?: boolean;
}

export interface Commit {
  sha: string;
  message: string;
  tree: { sha: string };
  parents: { sha: string }[];
}

export interface Comparison {
  merge_base_commit: { sha: string };
  files?: { filename: string; status?: string; previous_filename?: string }[];
}

/** GitHub lists no more files of a comparison. */
export const MAX_COMPARED_FILES = 300;
export const COMPARE = 'GET compare/{basehead}';
const GET_COMMIT = 'GET git/commits/{commit_sha}';

export function getCommit(api: Api, commit_sha: string): Promise<Commit> {
  return api.request(GET_COMMIT, { commit_sha });
}

export function compareIfAvailable(api: Api, base: string, head: string): Promise<Comparison | undefined> {
  return api.ifAvailable(COMPARE, { basehead: `${base}...${head}` });
}

export function shortSha(sha: string): string {
  return sha.slice(0, 7);
}

/** The commit whose code ran. */
export function commitThatRan({ isOfBaseBranch, checkedOut, sha }: Tested): string {
  return isOfBaseBranch ? checkedOut : sha;
}

export async function findTested(environment: Environment, { head }: Checkout, api: Api): Promise<Tested> {
  const { payload, sha, eventName, branch } = environment;
  // A workflow_run job checks out its own branch, and holds the results of another.
  if (payload.workflow_run) return { sha: payload.workflow_run.head_sha ?? sha, checkedOut: head.sha ?? sha };

  const eventHead = payload.pull_request?.head?.sha ?? sha;
  const isTarget = eventName === 'pull_request_target';
  const isMerged = eventName.startsWith('pull_request') && !isTarget && eventHead !== sha;
  const ofEvent = { sha: eventHead, merge: isMerged ? sha : undefined, branch, checkedOut: sha };
  const base = payload.pull_request?.base;
  const isOnBaseBranch = head.branch !== undefined && head.branch === base?.ref;
  const hasBase = isOnBaseBranch || head.sha === sha || head.sha === base?.sha;
  if (isTarget && head.sha && head.sha !== eventHead && hasBase)
    return { ...ofEvent, checkedOut: head.sha, isOfBaseBranch: true };
  // Where git is not installed, actions/checkout unpacks an archive, which is of the base branch unless it was told otherwise.
  if (isTarget && !head.sha && statIfAny(path.join(environment.workspace, '.github')))
    return { ...ofEvent, isOfBaseBranch: true, isAssumed: true };
  if (!head.sha || head.sha === sha)
    return head.isFetched && branch && !payload.pull_request ? { ...ofEvent, branch: head.branch } : ofEvent;
  // A job that only reports may check out the base branch, for docs that it can trust.
  if (head.sha === eventHead || isOnBaseBranch) return { ...ofEvent, merge: undefined, checkedOut: head.sha };

  // GitHub does not know a commit that the job made itself.
  const commit = await api.ifAvailable<Commit>(GET_COMMIT, { commit_sha: head.sha });
  if (!commit) return ofEvent;
  if (payload.pull_request && commit.parents[1]?.sha === eventHead && !head.branch)
    return { ...ofEvent, merge: head.sha, checkedOut: head.sha };
  return { sha: head.sha, branch: environment.isFromFork ? undefined : head.branch, checkedOut: head.sha };
}

/** For a commit of our reports, the commit that they are about. */
export function reportedCommitOf(commit: Commit | undefined): string | undefined {
  const trailer = commit?.message.split('\n').find((line) => line.startsWith(`${TESTED_TRAILER} `));
  return trailer?.split(' ')[1];
}

/** Whether a head is the tested commit, or differs from it only by the commits of its reports. */
export async function standsForTested(head: string, { api, tested }: { api: Api; tested: Tested }): Promise<boolean> {
  for (let own = 0; head !== tested.sha; own++) {
    const commit = await unlessRefused(getCommit(api, head));
    const [parent, other] = commit?.parents ?? [];
    const reported = reportedCommitOf(commit);
    if (!reported || !parent || other || own === MAX_OWN_COMMITS) return false;
    // A slow run of an older commit may have put its reports on top, which must not silence this one.
    if (reported !== tested.sha) {
      const comparison = await compareIfAvailable(api, reported, tested.sha);
      if (comparison?.merge_base_commit.sha !== reported) return false;
    }
    head = parent.sha;
  }
  return true;
}

/** What the reader of a summary must know of a run that did not test the pull request. */
export function caveatOf({ isOfBaseBranch, isAssumed, checkedOut }: Tested): string | undefined {
  if (!isOfBaseBranch) return undefined;
  const what = isAssumed
    ? 'has a checkout without git, which is taken for the base branch'
    : `checked out ${shortSha(checkedOut)} of the base branch`;
  return (
    `This pull_request_target job ${what}, so its tests say nothing about the pull request. ` +
    'To test the head, run the job on pull_request. A job that only reports downloaded results should run on workflow_run.'
  );
}
