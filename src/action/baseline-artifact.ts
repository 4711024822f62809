import path from 'node:path';
import { unique } from '../base/collections.js';
import { ContentError, messageOf } from '../base/errors.js';
import { blankSecrets, capitalized, compareText, count, shortHash } from '../base/text.js';
import { writeAtomically } from '../files/write.js';
import { renderBaseline } from '../render/results-file.js';
import { type Baseline, MAX_BASELINE_BYTES, type NoBaseline, parseBaseline } from '../stored/baseline.js';
import { deleteEarlier, lackOfArtifacts, upload, withStagingFolder } from './artifact-service.js';
import { type Api, ApiError, unlessRefused } from './github/api.js';
import { type Base, findBase } from './github/base-commit.js';
import { branchOfEvent } from './github/event.js';
import { type Commit, GET_COMMIT } from './github/tested.js';
import type { Job, JobContext } from './job.js';
import { secretsOf } from './secrets.js';
import { Skipped } from './skipped.js';

const FILE_NAME = 'results.json';
/** A commit may have no run: paths filters, `[skip ci]`, our own commits, or a run that is still going. */
const MAX_ANCESTORS = 10;
const MAX_ZIP_BYTES = 64 * 1024 * 1024;

interface Run {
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
}

/** Later runs look for this name, so it must never change. It ends with the job. */
function nameOf({ publishing, settings, environment }: JobContext): { name: string; start: string } {
  const start =
    `xunit2rst-baseline-${shortHash(`${publishing.title}\0${settings.variant?.text ?? ''}`)}-`.toLowerCase();
  return { name: start + shortHash(environment.job).toLowerCase(), start };
}

/** Only a push's results are ever trusted, and only as those of its own commit. */
export function leavesBaseline({ publishing, environment, tested }: JobContext): boolean {
  return (
    publishing.compare &&
    environment.eventName === 'push' &&
    tested.sha === environment.sha &&
    branchOfEvent(environment) !== undefined
  );
}

export async function uploadBaseline(job: Job): Promise<void> {
  const { name } = nameOf(job);
  const { hasInput, counts, trace } = job.outcome;
  // The next change would be blamed for every old failure.
  if ((hasInput && counts.total === 0) || (job.settings.docs && !trace)) return;
  await withStagingFolder(job, async (root) => {
    const file = path.join(root, FILE_NAME);
    writeAtomically(file, renderBaseline(job.outcome, job.environment.workspace));
    await deleteEarlier(job, name);
    const artifact = await upload(job, {
      name,
      files: [file],
      root,
      cure: 'Without it, later runs have nothing to compare with.',
    });
    if (!artifact) throw new Skipped('another step of this job has left one. Give each its own "title" or "variant".');
  });
}

/** Never fails: without a baseline, the run says why and goes on. */
export async function fetchBaseline(job: JobContext): Promise<Baseline | NoBaseline> {
  const lack = lackOfArtifacts(job.environment);
  if (lack) return { lack: `${capitalized(lack)}. Give "baseline" a results file.` };
  try {
    const base = await findBase(job);
    if (!base) return { lack: `This ${job.environment.eventName} run has no base commit.` };
    // A namesake in another workflow may test something else, or be this job's counterpart for pushes.
    const found = (await baselineAt(base, true, job)) ?? (await baselineAt(base, false, job));
    return (
      found ?? {
        lack: `No push has left results for ${shown(base)} yet. Run this job with "compare" on pushes to ${base.branch} too.`,
      }
    );
  } catch (error) {
    const isDenied = error instanceof ApiError && [403, 404].includes(error.status);
    const cure = isDenied ? 'Add "actions: read" and "contents: read" to the job\'s permissions.' : '';
    return { lack: blankSecrets(`${messageOf(error)} ${cure}`.trim(), secretsOf(job.publishing.token)) };
  }
}

function shown({ sha, branch }: Base): string {
  return `${sha.slice(0, 7)} of ${branch}`;
}

async function baselineAt(
  base: Base,
  isOwnWorkflow: boolean,
  job: JobContext,
): Promise<Baseline | NoBaseline | undefined> {
  let sha: string | undefined = base.sha;
  let hasExpired = false;
  for (let distance = 0; sha && distance <= MAX_ANCESTORS; distance++) {
    const artifacts = await artifactsAt({ ...base, sha }, isOwnWorkflow, job);
    const artifact = artifacts.find(({ expired }) => !expired);
    const bytes = artifact && (await download(artifact, job.api));
    hasExpired ||= artifacts.length > 0;
    if (bytes) {
      const label =
        shown({ ...base, sha }) +
        (distance > 0 ? `, ${count(distance, 'commit')} before the base ${base.sha.slice(0, 7)}` : '');
      return unpack(bytes, label, `${job.checkout.url}/commit/${sha}`, job);
    }
    sha = (await unlessRefused<Commit>(job.api.request(GET_COMMIT, { commit_sha: sha })))?.parents[0]?.sha;
  }
  return hasExpired
    ? { lack: `The results of ${shown(base)} have expired. Run its workflow again, or push to ${base.branch}.` }
    : undefined;
}

/** The newest first. A name or a branch proves nothing: a fork can copy both, and only the event tells. */
async function artifactsAt({ sha, branch }: Base, isOwnWorkflow: boolean, job: JobContext): Promise<StoredArtifact[]> {
  const { api, environment } = job;
  const { name, start } = nameOf(job);
  const all = await api.list<Run>(
    'GET /repos/{owner}/{repo}/actions/runs',
    { head_sha: sha, event: 'push' },
    'workflow_runs',
  );
  const trusted = all.filter((run) => {
    const ownId = environment.payload.repository?.id ?? run.repository?.id;
    return (
      run.event === 'push' &&
      run.head_sha === sha &&
      run.head_branch === branch &&
      ownId !== undefined &&
      run.head_repository?.id === ownId
    );
  });
  // A workflow_run job need not have the name of the job that ran the tests.
  const isAnyJob = environment.payload.workflow_run !== undefined;
  const found: StoredArtifact[] = [];
  const workflow = environment.payload.workflow_run?.path ?? environment.workflowFile;
  const isOwn = ({ path: file = workflow }: Run): boolean => file.split('@')[0] === workflow.split('@')[0];
  for (const run of trusted.filter((one) => isOwn(one) === isOwnWorkflow)) {
    const route = 'GET /repos/{owner}/{repo}/actions/runs/{run_id}/artifacts';
    const listed = await api.list<StoredArtifact>(
      route,
      { run_id: run.id, name: isAnyJob ? undefined : name },
      'artifacts',
    );
    const names = unique(listed.map((artifact) => artifact.name)).filter((other) => other.startsWith(start));
    const wanted = isAnyJob && names.length === 1 ? names[0] : name;
    // Re-runs repeat names, and IDs are not in order of time.
    found.push(
      ...listed
        .filter((artifact) => artifact.name === wanted)
        .sort((left, right) => compareText(right.created_at, left.created_at)),
    );
    if (found.some(({ expired }) => !expired)) break;
  }
  return found;
}

async function download({ id }: StoredArtifact, api: Api): Promise<Buffer | undefined> {
  try {
    const route = 'GET /repos/{owner}/{repo}/actions/artifacts/{artifact_id}/{archive_format}';
    return await api.download(route, { artifact_id: id, archive_format: 'zip' }, MAX_ZIP_BYTES);
  } catch (error) {
    if (error instanceof ApiError && error.status === 410) return undefined;
    throw error;
  }
}

async function unpack(zip: Buffer, label: string, url: string, job: JobContext): Promise<Baseline | NoBaseline> {
  const { unzipSync } = await import('fflate');
  try {
    const files = unzipSync(zip, {
      filter: ({ name, originalSize }) => name === FILE_NAME && originalSize <= MAX_BASELINE_BYTES,
    });
    const bytes = files[FILE_NAME];
    if (!bytes) throw new ContentError(`it has no ${FILE_NAME} within the limit of size`);
    return { ...parseBaseline(Buffer.from(bytes), label, secretsOf(job.publishing.token)), url };
  } catch (error) {
    return { lack: `The results of ${label} are damaged: ${messageOf(error)}. Run its workflow again.` };
  }
}
