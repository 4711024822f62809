import type { Environment } from '../environment.js';

/** The commit that was tested, as a pull request shows it. `GITHUB_SHA` is a merge commit or the default branch there. */
export function headSha({ payload, sha }: Environment): string {
  return payload.pull_request?.head?.sha ?? payload.workflow_run?.head_sha ?? sha;
}

function isFromFork({ payload: { pull_request }, repository }: Environment): boolean {
  // A fork that was deleted has no repository.
  return pull_request !== undefined && pull_request.head?.repo?.full_name?.toLowerCase() !== repository.toLowerCase();
}

/** Whether GitHub gives this run a read-only token, whatever the workflow asks for. */
export function hasReadOnlyToken(environment: Environment): boolean {
  const { eventName, actor } = environment;
  if (eventName === 'workflow_run') return false;
  return actor === 'dependabot[bot]' || (eventName !== 'pull_request_target' && isFromFork(environment));
}

/** The branch of this repository that was tested, if the event has one. */
export function testedBranch(environment: Environment): string | undefined {
  const { eventName, ref, payload } = environment;
  if (['push', 'schedule', 'workflow_dispatch'].includes(eventName)) return /^refs\/heads\/(.+)$/.exec(ref)?.[1];
  const isPullRequest = eventName === 'pull_request' || eventName === 'pull_request_target';
  return isPullRequest && !isFromFork(environment) ? payload.pull_request?.head?.ref : undefined;
}
