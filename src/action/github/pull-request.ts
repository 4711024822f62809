import type { Environment } from '../environment.js';
import type { Api } from './api.js';

interface PullRequest {
  number: number;
  head: { sha: string };
}

/** The pull request whose head was tested. One that has moved on since must not get these results. */
export async function testedPullRequest({ payload }: Environment, api: Api): Promise<number | undefined> {
  const { pull_request, workflow_run: run, repository } = payload;
  if (pull_request || !run) return pull_request?.number;

  // The list also holds pull requests from this branch into other repositories.
  const listed = run.pull_requests?.find(
    ({ base, head }) =>
      (base?.repo?.id ?? repository?.id) === repository?.id && (head?.sha ?? run.head_sha) === run.head_sha,
  );
  if (listed) return listed.number;

  // For a fork the list is empty.
  const owner = run.head_repository?.full_name?.split('/')[0];
  const head = owner && run.head_branch ? `${owner}:${run.head_branch}` : undefined;
  const open = await api.list<PullRequest>('GET /repos/{owner}/{repo}/pulls', { state: 'open', head });
  return open.find((candidate) => candidate.head.sha === run.head_sha)?.number;
}
