// Looks for the artifacts that may be the baseline, within a budget of requests.
import { firstAnswer, lazily, partition, unique } from '../../../base/collections.js';
import { UserError } from '../../../base/message.js';
import { compareText } from '../../../base/text.js';
import { BRANCH_EVENTS } from '../environment.js';
import { PAGE_SIZE, unlessRefused } from '../github/api.js';
import { getCommit, reportedCommitOf, shortSha } from '../github/tested.js';
import type { JobContext } from '../job.js';
import { type Base, baseOfQueueEntry } from './base-commit.js';
import { BASELINE_PREFIX, baselineName } from './leave-baseline.js';

/** A commit may have no run: paths filters, `[skip ci]`, our own commits, or a run that is still going. */
const MAX_ANCESTORS = 10;
/** A job's token may make 1,000 requests an hour. Telling first use takes up to three more. */
const MAX_REQUESTS = 23;

interface WorkflowRun {
  id: number;
  event: string;
  path?: string;
  head_sha: string;
  head_branch: string | null;
  repository?: { id: number };
  head_repository?: { id: number } | null;
}

interface StoredArtifact {
  id: number;
  name: string;
  expired: boolean;
  created_at: string;
  workflow_run?: { id: number } | null;
}

export interface Candidate {
  artifact: StoredArtifact;
  run: WorkflowRun;
  /** How many commits, or entries of a merge queue, lie between its run and the base. */
  distance: number;
  isOfOtherWorkflow: boolean;
}

/** A run has left results, but nothing tells which are this job's. Those of an older commit would be no better. */
export class UnclearBaseline extends UserError {}

type FoundRun = Omit<Candidate, 'artifact'>;

/**
 * The best first. A namesake in another workflow may test something else, so it counts only if this one has left none, or
 * none from a push. A run without a push counts only if no push has tested the same code.
 */
export async function* candidatesFor(base: Base, job: JobContext): AsyncIterable<Candidate> {
  const { api, environment } = job;
  const workflow = environment.payload.workflow_run?.path ?? environment.workflowFile;
  const isOwn = ({ path = workflow }: WorkflowRun): boolean => path.split('@')[0] === workflow.split('@')[0];
  const hasBudget = (): boolean => api.requestCount < MAX_REQUESTS;
  const tester = lazily(() => holderTester(job));
  const asked = new Set<WorkflowRun>();

  async function* inRuns(runs: readonly FoundRun[]): AsyncIterable<Candidate> {
    for (const found of runs.filter(({ run }) => !asked.has(run))) {
      // The newest run nearly always has the artifact, so we ask it before we spend a request on the list.
      if (asked.size > 0 && !((await tester())(found.run) ?? hasBudget())) continue;
      asked.add(found.run);
      for (const artifact of await artifactsOf(found.run, job)) yield { ...found, artifact };
    }
  }

  const withoutPush: FoundRun[] = [];
  const ofOthers: FoundRun[] = [];
  let next: string | undefined = base.sha;
  for (let distance = 0; next; distance++) {
    const sha: string = next;
    const runs = await trustedRuns({ ...base, sha }, job);
    const found = runs.map((run) => ({ run, distance, isOfOtherWorkflow: !isOwn(run) }));
    const [others, own] = partition(found, ({ isOfOtherWorkflow }) => isOfOtherWorkflow);
    const commit = lazily(() => unlessRefused(getCommit(api, sha)));
    yield* inRuns(own.filter(testsAChange));
    ofOthers.push(...others);
    withoutPush.push(...own.filter((one) => !testsAChange(one)));
    // The commit of our reports starts no workflow, and has the code that its parent's push tested.
    const mayComeNow = withoutPush.length > 0 && !(hasBudget() && reportedCommitOf(await commit()));
    for await (const candidate of inRuns(mayComeNow ? withoutPush.splice(0) : [])) {
      if (!candidate.artifact.expired) yield* inRuns(others.filter(testsAChange));
      yield candidate;
    }

    // Each further commit takes two requests, and the runs of other workflows need some too.
    const reserve = ofOthers.length > 0 || asked.size > 0 ? 4 : 2;
    if (distance === MAX_ANCESTORS || api.requestCount + reserve > MAX_REQUESTS) break;
    next =
      firstAnswer(runs, ({ head_branch }) => baseOfQueueEntry(head_branch)?.sha) ?? (await commit())?.parents[0]?.sha;
  }
  yield* inRuns([...withoutPush, ...ofOthers]);
}

function testsAChange({ run: { event } }: FoundRun): boolean {
  return event === 'push' || event === 'merge_group';
}

/** Tells whether a run has an artifact of our name, as far as one list shows. That spares asking each run. */
async function holderTester(job: JobContext): Promise<(run: WorkflowRun) => boolean | undefined> {
  if (job.environment.payload.workflow_run) return () => undefined;
  const route = 'GET actions/artifacts';
  const wanted = { name: baselineName(job).name, per_page: PAGE_SIZE };
  const { artifacts } = (await job.api.ifAvailable<{ artifacts?: StoredArtifact[] }>(route, wanted)) ?? {};
  const ids = artifacts?.flatMap(({ workflow_run }) => workflow_run?.id ?? []);
  if (!ids || ids.length !== artifacts?.length) return () => undefined;
  // A full page holds only the newest, and says nothing of the runs before those.
  const oldestKnown = ids.length < PAGE_SIZE ? 0 : Math.min(...ids);
  return ({ id }) => (id < oldestKnown ? undefined : ids.includes(id));
}

/** The newest first. Re-runs repeat names, and IDs are not in order of time. Throws if a run has no clear baseline. */
async function artifactsOf(run: WorkflowRun, job: JobContext): Promise<StoredArtifact[]> {
  const { name, start, end } = baselineName(job);
  const listed = await job.api.list<StoredArtifact>(`GET actions/runs/${run.id}/artifacts`, {}, 'artifacts');
  const baselines = unique(listed.map((artifact) => artifact.name)).filter((one) => one.startsWith(BASELINE_PREFIX));
  // A workflow_run job need not have the name of the job that ran the tests.
  const isAnyJob = job.environment.payload.workflow_run !== undefined && !baselines.includes(name);
  const candidates = baselines.filter((one) => one.startsWith(isAnyJob ? start : name));
  const ofRun = `The run of ${shortSha(run.head_sha)}`;
  if (candidates.length > 1)
    throw new UnclearBaseline(
      `${ofRun} has the results of several jobs that look like this one.`,
      'Give each its own "variant", on the base branch too.',
    );
  if (candidates.length === 0 && !job.settings.variant && baselines.filter((one) => one.endsWith(`-${end}`)).length > 1)
    throw new UnclearBaseline(
      `${ofRun} has results of this job only under other titles or variants, as when a matrix shrinks to one job.`,
      'To keep its baseline, restore its "title", or set "variant" to the values of the matrix, joined with hyphens.',
    );
  return listed
    .filter((artifact) => artifact.name === candidates[0])
    .sort((left, right) => compareText(right.created_at, left.created_at));
}

/**
 * The runs of a commit whose results may be its baseline, with those of pushes first: a night on which the rig was down
 * must not make its failures old. A name or a branch proves nothing, since a fork can copy both, and only the event tells.
 */
async function trustedRuns({ sha, branch }: Base, { api, environment }: JobContext): Promise<WorkflowRun[]> {
  async function page(event?: string): Promise<WorkflowRun[]> {
    const wanted = { head_sha: sha, event, per_page: PAGE_SIZE };
    const answer = await api.request<{ workflow_runs?: WorkflowRun[] }>('GET actions/runs', wanted);
    return answer.workflow_runs ?? [];
  }
  const newest = await page();
  // On a quiet branch, the scheduled runs of one commit can fill the page.
  const mayLackPush = newest.length >= PAGE_SIZE && !newest.some((run) => run.event === 'push' && isTrusted(run));
  const runs = mayLackPush ? [...(await page('push')), ...newest] : newest;

  function isTrusted({ event, head_sha, head_branch, head_repository, repository }: WorkflowRun): boolean {
    const ownId = environment.payload.repository?.id ?? repository?.id;
    if (head_sha !== sha || ownId === undefined || head_repository?.id !== ownId) return false;
    // An entry of a merge queue holds changes that may never be merged, so it stands only for the entries built on it.
    if (event === 'merge_group')
      return environment.testingEvent === event && head_branch?.startsWith(`gh-readonly-queue/${branch}/`) === true;
    return BRANCH_EVENTS.includes(event) && head_branch === branch;
  }
  return partition(runs.filter(isTrusted), ({ event }) => event === 'push').flat();
}
