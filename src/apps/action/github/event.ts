import type { Environment } from '../environment.js';

export function isFromFork({ payload: { pull_request }, repository }: Environment): boolean {
  // A fork that was deleted has no repository.
  return pull_request !== undefined && pull_request.head?.repo?.full_name?.toLowerCase() !== repository.toLowerCase();
}

/** The branch of this repository that the event is about, if any. */
export function branchOfEvent(environment: Environment): string | undefined {
  const { eventName, ref, payload } = environment;
  if (['push', 'schedule', 'workflow_dispatch'].includes(eventName)) return /^refs\/heads\/(.+)$/.exec(ref)?.[1];
  const isPullRequest = eventName === 'pull_request' || eventName === 'pull_request_target';
  return isPullRequest && !isFromFork(environment) ? payload.pull_request?.head?.ref : undefined;
}

/** The event that ran the tests. */
export function testingEvent({ payload, eventName }: Environment): string {
  return payload.workflow_run?.event ?? eventName;
}
