// Looks for the artifacts that may be the baseline, within a budget of requests.
import { lazily, partition, unique } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import { unlessRefused } from '../github/api.js';
import type { Base } from '../github/base-commit.js';
import { type Commit, GET_COMMIT } from '../github/tested.js';
import type { JobContext } from '../job.js';
import { baselineName } from './baseline-name.js';
import { trustedRuns, type WorkflowRun } from './trusted-runs.js';

/** A commit may have no run: paths filters, `[skip ci]`, our own commits, or a run that is still going. */
const MAX_ANCESTORS = 10;
/** A job's token may make 1,000 requests an hour. A miss takes at most 25, and two are kept for telling first use. */
const MAX_REQUESTS = 23;
const PAGE_SIZE = 100;

export interface StoredArtifact {
  id: number;
  name: string;
  expired: boolean;
  created_at: string;
  workflow_run?: { id: number } | null;
}

export interface Candidate {
  artifact: StoredArtifact;
  run: WorkflowRun;
  /** How many commits lie between its run and the base. */
  distance: number;
}

/** The best first. A namesake in another workflow may test something else, so it counts only if this one has left none. */
export async function* candidatesFor(base: Base, job: JobContext): AsyncIterable<Candidate> {
  const { api, environment } = job;
  const workflow = environment.payload.workflow_run?.path ?? environment.workflowFile;
  const isOwn = ({ path = workflow }: WorkflowRun): boolean => path.split('@')[0] === workflow.split('@')[0];
  const hasBudget = (): boolean => api.requestCount < MAX_REQUESTS;
  const tester = lazily(() => holderTester(job));
  let hasLooked = false;

  async function* inRuns(runs: readonly WorkflowRun[], distance: number): AsyncIterable<Candidate> {
    for (const run of runs) {
      // The newest run nearly always has the artifact, so we ask it before we spend a request on the list.
      if (hasLooked && !((await tester())(run) ?? hasBudget())) continue;
      hasLooked = true;
      for (const artifact of await artifactsOf(run, job)) yield { artifact, run, distance };
    }
  }

  const ofOthers: WorkflowRun[][] = [];
  let sha: string | undefined = base.sha;
  for (let distance = 0; sha; distance++) {
    const [own, others] = partition(await trustedRuns({ ...base, sha }, job), isOwn);
    yield* inRuns(own, distance);
    ofOthers.push(others);

    // Each further commit takes two requests, and the runs of other workflows need some too.
    const reserve = ofOthers.flat().length > 0 || hasLooked ? 4 : 2;
    if (distance === MAX_ANCESTORS || api.requestCount + reserve > MAX_REQUESTS) break;
    sha = (await unlessRefused<Commit>(api.request(GET_COMMIT, { commit_sha: sha })))?.parents[0]?.sha;
  }
  for (const [distance, runs] of ofOthers.entries()) yield* inRuns(runs, distance);
}

/** Tells whether a run has an artifact of our name, as far as one list shows. That spares asking each run. */
async function holderTester(job: JobContext): Promise<(run: WorkflowRun) => boolean | undefined> {
  if (job.environment.payload.workflow_run) return () => undefined;
  const { artifacts } =
    (await job.api.ifAvailable<{ artifacts?: StoredArtifact[] }>('GET /repos/{owner}/{repo}/actions/artifacts', {
      name: baselineName(job).name,
      per_page: PAGE_SIZE,
    })) ?? {};
  const ids = artifacts?.flatMap(({ workflow_run }) => workflow_run?.id ?? []);
  if (!ids || ids.length !== artifacts?.length) return () => undefined;
  // A full page holds only the newest, and says nothing of the runs before those.
  const oldestKnown = ids.length < PAGE_SIZE ? 0 : Math.min(...ids);
  return ({ id }) => (id < oldestKnown ? undefined : ids.includes(id));
}

/** The newest first. Re-runs repeat names, and IDs are not in order of time. */
async function artifactsOf(run: WorkflowRun, job: JobContext): Promise<StoredArtifact[]> {
  const { name, start } = baselineName(job);
  // A workflow_run job need not have the name of the job that ran the tests.
  const isAnyJob = job.environment.payload.workflow_run !== undefined;
  const listed = await job.api.list<StoredArtifact>(
    'GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts',
    { run_id: run.id, name: isAnyJob ? undefined : name },
    'artifacts',
  );
  const names = unique(listed.map((artifact) => artifact.name)).filter((other) => other.startsWith(start));
  const wanted = isAnyJob && names.length === 1 ? names[0] : name;
  return listed
    .filter((artifact) => artifact.name === wanted)
    .sort((left, right) => compareText(right.created_at, left.created_at));
}
