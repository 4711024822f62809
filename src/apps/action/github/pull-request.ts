import type { JobContext } from '../job.js';

interface PullRequest {
  number: number;
  head: { sha: string };
  base: { ref: string };
}

/** As they are now: an event's payload stays as it was, also in a re-run. */
export async function pullRequestsOfEvent({ environment, api, tested }: JobContext): Promise<PullRequest[]> {
  const { pull_request, workflow_run: run, repository } = environment.payload;
  // The list of a workflow run also holds pull requests into other repositories, and it is empty for a fork.
  const own = pull_request
    ? [pull_request]
    : run?.pull_requests?.filter(({ base }) => (base?.repo?.id ?? repository?.id) === repository?.id);
  if (own?.length) return Promise.all(own.map(({ number }) => api.request<PullRequest>(`GET pulls/${number}`)));

  const branch = run ? run.head_branch : environment.eventName === 'push' && tested.branch;
  const owner = (run ? run.head_repository?.full_name : environment.repository)?.split('/')[0];
  if (!run && !branch) return [];
  const head = owner && branch ? `${owner}:${branch}` : undefined;
  return api.list('GET pulls', { state: 'open', head });
}
