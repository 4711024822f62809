import path from 'node:path';
import { LOCK_FILE } from '../../../config/settings.js';
import { isInside } from '../../../host/paths.js';
import { pullRequestsOfEvent } from '../github/pull-request.js';
import {
  COMPARE,
  compareIfAvailable,
  type Comparison,
  getCommit,
  MAX_COMPARED_FILES,
  shortSha,
} from '../github/tested.js';
import type { JobContext } from '../job.js';

export interface Base {
  sha: string;
  branch: string;
}

export function describeBase({ sha, branch }: Base): string {
  return `${shortSha(sha)} of ${branch}`;
}

/** GitHub names the branch of an entry of a merge queue after the commit that the entry is built on. */
export function baseOfQueueEntry(entryBranch: string | null | undefined): Base | undefined {
  const [, branch, sha] = /^gh-readonly-queue\/(.+)\/pr-\d+-([0-9a-f]{40,64})$/.exec(entryBranch ?? '') ?? [];
  return branch && sha ? { sha, branch } : undefined;
}

/** What a run is to be compared with, if its event has such a commit. */
export async function findBase(job: JobContext): Promise<Base | undefined> {
  const { environment, tested, api } = job;
  const { pull_request, merge_group, workflow_run: run, before } = environment.payload;
  const parentOf = async (child: string, branch: string): Promise<Base | undefined> => {
    const [parent] = (await getCommit(api, child)).parents;
    return parent && { sha: parent.sha, branch };
  };

  if (merge_group) return { sha: merge_group.base_sha, branch: merge_group.base_ref.replace('refs/heads/', '') };
  if (environment.eventName === 'push') {
    const { branch, sha } = environment;
    // A new branch has only zeros here.
    return branch && before && /[^0]/.test(before) && tested.sha === sha ? { sha: before, branch } : undefined;
  }
  if (run?.event === 'merge_group') return baseOfQueueEntry(run.head_branch);
  if (run?.event === 'push') return run.head_branch ? parentOf(tested.sha, run.head_branch) : undefined;

  const ofRun = run ? await pullRequestsOfEvent(job) : [];
  const branch = (pull_request ?? ofRun.find(({ head }) => head.sha === tested.sha) ?? ofRun[0])?.base?.ref;
  if (!branch) return undefined;
  // The payload's own base commit goes stale as the branch moves on.
  if (tested.merge) return parentOf(tested.merge, branch);
  const basehead = `${branch}...${tested.sha}`;
  const { merge_base_commit } = await api.request<Comparison>(COMPARE, { basehead, per_page: 1 });
  return { sha: merge_base_commit.sha, branch };
}

/**
 * A `workflow_run` job reads the docs that it has checked out. If the base branch has changed those since the merge base,
 * the baseline must be of that commit too, or the pull request would be blamed for the changes.
 */
export async function baseOfDocs(base: Base, job: JobContext): Promise<Base> {
  const { environment, checkout, settings, api } = job;
  const { sha, branch } = checkout.head;
  const isOnBase =
    branch === base.branch || (sha === environment.sha && environment.ref === `refs/heads/${base.branch}`);
  const isOfPullRequest = environment.payload.workflow_run?.event?.startsWith('pull_request');
  if (!isOfPullRequest || !settings.docs || !sha || sha === base.sha || sha === job.tested.sha) return base;
  if (!isOnBase) {
    const message = `The docs are those of ${shortSha(sha)} and the baseline is that of ${describeBase(base)}, so what differs between their docs shows as a change of this pull request.`;
    settings.warnings.push({ message, cure: `Check out ${shortSha(base.sha)}, the merge base, in this job.` });
    return base;
  }

  const comparison = await compareIfAvailable(api, base.sha, sha);
  const { files = [] } = comparison ?? {};
  const { docs, moreDocs, conf, traceConfig, projectFile } = settings;
  const places = [docs, ...moreDocs, conf, traceConfig, projectFile, LOCK_FILE]
    .filter(Boolean)
    .map((place) => path.resolve(environment.workspace, place));
  const changed = files.map(({ filename }) => path.join(checkout.root, filename));
  const changesDocs = changed.some((file) => places.some((place) => isInside(place, file)));
  if (comparison && files.length < MAX_COMPARED_FILES && !changesDocs) return base;
  const ofDocs = { ...base, sha };
  settings.warnings.push({
    message: `The docs are those of ${describeBase(ofDocs)}, so the run is compared with that commit. What has changed in the tests since the merge base ${shortSha(base.sha)} may show as a change of this pull request.`,
    cure: 'Check out the merge base in this job, as the recipe for forks does.',
  });
  return ofDocs;
}
