import { tmpdir } from 'node:os';
import path from 'node:path';
import { attempt } from '../../host/attempt.js';
import { realPath } from '../../host/paths.js';
import { readText } from '../../host/read.js';

/** The parts of an event's payload that we use. */
interface Payload {
  before?: string;
  inputs?: Record<string, unknown> | null;
  merge_group?: { base_sha: string; base_ref: string };
  pull_request?: {
    number: number;
    base?: { ref: string; sha?: string };
    head?: { ref?: string; sha?: string; repo?: { full_name?: string } | null };
  };
  workflow_run?: {
    name?: string;
    path?: string;
    event?: string;
    head_sha?: string;
    head_branch?: string | null;
    head_repository?: { full_name?: string } | null;
    pull_requests?: { number: number; head?: { sha?: string }; base?: { repo?: { id?: number } } }[];
  };
  repository?: { id?: number };
}

const { env } = process;

/** These run a workflow on a branch as it is. */
export const BRANCH_EVENTS = ['push', 'schedule', 'workflow_dispatch'];

/** What the runner says about the job. On a laptop most of it is empty. */
export class Environment {
  /** As the runner names it, and so a workflow. */
  readonly givenWorkspace = path.resolve(env.GITHUB_WORKSPACE || '.');
  /** With symbolic links resolved, as the paths that patterns find are. */
  readonly workspace = realPath(this.givenWorkspace);
  readonly temporaryFolder = env.RUNNER_TEMP || tmpdir();
  readonly summaryFile = env.GITHUB_STEP_SUMMARY;
  readonly hasArtifactService = Boolean(env.ACTIONS_RESULTS_URL && env.ACTIONS_RUNTIME_TOKEN);
  readonly isAct = env.ACT === 'true';
  readonly serverUrl = env.GITHUB_SERVER_URL || 'https://github.com';
  readonly apiUrl = env.GITHUB_API_URL || 'https://api.github.com';
  readonly graphqlUrl = env.GITHUB_GRAPHQL_URL || `${this.apiUrl}/graphql`;
  readonly repository = env.GITHUB_REPOSITORY ?? '';
  readonly runId = env.GITHUB_RUN_ID ?? '';
  readonly runUrl = `${this.serverUrl}/${this.repository}/actions/runs/${this.runId}`;
  readonly runAttempt = Number(env.GITHUB_RUN_ATTEMPT) || 1;
  readonly workflow = env.GITHUB_WORKFLOW ?? '';
  /** The workflow's file, which stays when its name changes. */
  readonly workflowFile = /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[0] ?? '';
  readonly workflowSha = env.GITHUB_WORKFLOW_SHA || env.GITHUB_SHA || '';
  /** Where this action comes from. */
  readonly actionRepository = env.GITHUB_ACTION_REPOSITORY ?? '';
  readonly job = env.GITHUB_JOB ?? '';
  readonly step = env.GITHUB_ACTION ?? '';
  readonly actor = env.GITHUB_ACTOR ?? '';
  readonly eventName = env.GITHUB_EVENT_NAME ?? '';
  readonly ref = env.GITHUB_REF ?? '';
  readonly sha = env.GITHUB_SHA ?? '';
  /** Without one there is no pull request, and the publishers that need one say so. */
  readonly payload = attempt(() => JSON.parse(readText(env.GITHUB_EVENT_PATH ?? '')) as Payload | null) ?? {};
  /** The event that ran the tests. */
  readonly testingEvent = this.payload.workflow_run?.event ?? this.eventName;

  get isFromFork(): boolean {
    const { pull_request } = this.payload;
    // A fork that was deleted has no repository.
    return (
      pull_request !== undefined && pull_request.head?.repo?.full_name?.toLowerCase() !== this.repository.toLowerCase()
    );
  }

  /** The branch of this repository that the event is about, if any. */
  get branch(): string | undefined {
    const { eventName, ref, payload } = this;
    if (BRANCH_EVENTS.includes(eventName)) return /^refs\/heads\/(.+)$/.exec(ref)?.[1];
    const isPullRequest = eventName === 'pull_request' || eventName === 'pull_request_target';
    return isPullRequest && !this.isFromFork ? payload.pull_request?.head?.ref : undefined;
  }
}
