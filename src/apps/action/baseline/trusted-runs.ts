import { PAGE_SIZE } from '../github/api.js';
import type { Base } from '../github/base-commit.js';
import { testingEvent } from '../github/event.js';
import type { JobContext } from '../job.js';

const RUNS = 'GET /repos/{owner}/{repo}/actions/runs';

export interface WorkflowRun {
  id: number;
  event: string;
  path?: string;
  head_sha: string;
  head_branch: string | null;
  repository?: { id: number };
  head_repository?: { id: number } | null;
}

/**
 * The runs of a commit whose results may be its baseline, with those of pushes first: a night on which the rig was down
 * must not make its failures old. A name or a branch proves nothing, since a fork can copy both, and only the event tells.
 */
export async function trustedRuns({ sha, branch }: Base, { api, environment }: JobContext): Promise<WorkflowRun[]> {
  const page = async (event?: string): Promise<WorkflowRun[]> =>
    (await api.request<{ workflow_runs?: WorkflowRun[] }>(RUNS, { head_sha: sha, event, per_page: PAGE_SIZE }))
      .workflow_runs ?? [];
  const newest = await page();
  // On a quiet branch, the scheduled runs of one commit can fill the page.
  const mayLackPush = newest.length >= PAGE_SIZE && !newest.some((run) => run.event === 'push' && isTrusted(run));
  const runs = mayLackPush ? [...(await page('push')), ...newest] : newest;

  function isTrusted({ event, head_sha, head_branch, head_repository, repository }: WorkflowRun): boolean {
    const ownId = environment.payload.repository?.id ?? repository?.id;
    if (head_sha !== sha || ownId === undefined || head_repository?.id !== ownId) return false;
    // An entry of a merge queue holds changes that may never be merged, so it stands only for the entries built on it.
    if (event === 'merge_group')
      return testingEvent(environment) === event && head_branch?.startsWith(`gh-readonly-queue/${branch}/`) === true;
    return ['push', 'schedule', 'workflow_dispatch'].includes(event) && head_branch === branch;
  }
  return runs.filter(isTrusted).sort((left, right) => Number(right.event === 'push') - Number(left.event === 'push'));
}
