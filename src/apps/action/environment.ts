import { tmpdir } from 'node:os';
import path from 'node:path';
import { realPath } from '../../host/paths.js';
import { readText } from '../../host/read.js';

interface RepositoryRef {
  full_name?: string;
}

/** The parts of an event's payload that we use. */
interface Payload {
  before?: string;
  inputs?: Record<string, unknown> | null;
  merge_group?: { base_sha: string; base_ref: string };
  pull_request?: {
    number: number;
    base?: { ref: string; sha?: string };
    head?: { ref?: string; sha?: string; repo?: RepositoryRef | null };
  };
  workflow_run?: {
    name?: string;
    path?: string;
    event?: string;
    head_sha?: string;
    head_branch?: string | null;
    head_repository?: RepositoryRef | null;
    pull_requests?: { number: number; head?: { sha?: string }; base?: { repo?: { id?: number } } }[];
  };
  repository?: { id?: number };
}

/** What the runner says about the job. On a laptop most of it is empty. */
export interface Environment {
  /** With symbolic links resolved, as the paths that patterns find are. */
  workspace: string;
  /** As the runner names it, and so a workflow. */
  givenWorkspace: string;
  temporaryFolder: string;
  summaryFile?: string;
  hasArtifactService: boolean;
  serverUrl: string;
  apiUrl: string;
  graphqlUrl: string;
  repository: string;
  runId: string;
  runAttempt: number;
  workflow: string;
  /** The workflow's file, which stays when its name changes. */
  workflowFile: string;
  job: string;
  step: string;
  actor: string;
  eventName: string;
  ref: string;
  sha: string;
  payload: Payload;
}

export function readEnvironment(): Environment {
  const { env } = process;
  const apiUrl = env.GITHUB_API_URL || 'https://api.github.com';
  const givenWorkspace = path.resolve(env.GITHUB_WORKSPACE || '.');
  return {
    workspace: realPath(givenWorkspace),
    givenWorkspace,
    temporaryFolder: env.RUNNER_TEMP || tmpdir(),
    summaryFile: env.GITHUB_STEP_SUMMARY,
    hasArtifactService: Boolean(env.ACTIONS_RESULTS_URL && env.ACTIONS_RUNTIME_TOKEN),
    serverUrl: env.GITHUB_SERVER_URL || 'https://github.com',
    apiUrl,
    graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl}/graphql`,
    repository: env.GITHUB_REPOSITORY ?? '',
    runId: env.GITHUB_RUN_ID ?? '',
    runAttempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    workflow: env.GITHUB_WORKFLOW ?? '',
    workflowFile: /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[0] ?? '',
    job: env.GITHUB_JOB ?? '',
    step: env.GITHUB_ACTION ?? '',
    actor: env.GITHUB_ACTOR ?? '',
    eventName: env.GITHUB_EVENT_NAME ?? '',
    ref: env.GITHUB_REF ?? '',
    sha: env.GITHUB_SHA ?? '',
    payload: readPayload(env.GITHUB_EVENT_PATH),
  };
}

/** Without a payload there is no pull request, and the publishers that need one say so. */
function readPayload(file = ''): Payload {
  try {
    return (JSON.parse(readText(file)) as Payload | null) ?? {};
  } catch {
    return {};
  }
}
