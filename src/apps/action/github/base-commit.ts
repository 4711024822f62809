import type { JobContext } from '../job.js';
import { branchOfEvent } from './event.js';
import { pullRequestsOfEvent } from './pull-request.js';
import { COMPARE, type Comparison, getCommit } from './tested.js';

export interface Base {
  sha: string;
  branch: string;
}

export function describeBase({ sha, branch }: Base): string {
  return `${sha.slice(0, 7)} of ${branch}`;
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
    const branch = branchOfEvent(environment);
    // A new branch has only zeros here.
    return branch && before && /[^0]/.test(before) && tested.sha === environment.sha
      ? { sha: before, branch }
      : undefined;
  }
  if (run?.event === 'merge_group') return baseOfQueueEntry(run.head_branch);
  if (run?.event === 'push') return run.head_branch ? parentOf(tested.sha, run.head_branch) : undefined;

  const ofRun = run ? await pullRequestsOfEvent(job) : [];
  const branch = (pull_request ?? ofRun.find(({ head }) => head.sha === tested.sha) ?? ofRun[0])?.base?.ref;
  if (!branch) return undefined;
  // The payload's own base commit goes stale as the branch moves on.
  if (tested.merge) return parentOf(tested.merge, branch);
  const { merge_base_commit } = await api.request<Comparison>(COMPARE, {
    basehead: `${branch}...${tested.sha}`,
    per_page: 1,
  });
  return { sha: merge_base_commit.sha, branch };
}
