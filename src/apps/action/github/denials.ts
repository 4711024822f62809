import { UserError } from '../../../base/message.js';
import type { Environment } from '../environment.js';
import { Skipped } from '../job.js';
import { isRefusal } from './api.js';

/** If an error is GitHub's denial of a request that needs a permission, says why, and what to do. */
export function explainDenial(error: unknown, permission: string, environment: Environment): unknown {
  // GitHub answers 404 for what a token may not see.
  if (!isRefusal(error, 401, 403, 404)) return error;
  const { status, message } = error;
  const { eventName, actor } = environment;
  const add = `Add "${permission}" to the job's permissions.`;
  if (status === 401) return new UserError(`${message} Give the input "token" a valid token.`);
  if (/\blocked\b/i.test(message))
    return new Skipped("the pull request's conversation is locked. Unlock it, and run the job again.");
  // Workflows that run on both events often give this permission only for pull requests.
  if (eventName === 'push' && permission.startsWith('pull-requests')) return new Skipped(`${message} ${add}`);
  if (/personal access token|via a GitHub App/i.test(message)) {
    return new UserError(
      permission.startsWith('checks')
        ? `${message} Only an app's token can create check runs, and no personal one: leave "token" out. ${add}`
        : `${message} Give that token "${permission}" on this repository, or leave "token" out.`,
    );
  }
  if (eventName !== 'pull_request_target' && environment.isFromFork) {
    return new Skipped(
      `runs for a fork get a read-only token, without "${permission}". Publish their results from a workflow_run workflow.`,
    );
  }
  if (actor === 'dependabot[bot]' && eventName !== 'workflow_run')
    return new Skipped(`Dependabot's token is read-only unless the workflow raises it. ${add}`);
  return new UserError(`${message} ${add}`);
}
