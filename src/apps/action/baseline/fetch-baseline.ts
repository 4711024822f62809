import path from 'node:path';
import { ContentError, messageOf } from '../../../base/message.js';
import { blankSecrets, capitalized, count } from '../../../base/text.js';
import { MAX_MEGABYTES, MEGABYTE } from '../../../host/limits.js';
import type { Baseline, NoBaseline } from '../../../model/baseline.js';
import { whyNoArtifacts } from '../artifact-service.js';
import { isRefusal, unlessRefused } from '../github/api.js';
import { shortSha } from '../github/tested.js';
import type { JobContext } from '../job.js';
import { type Base, baseOfDocs, describeBase, findBase } from './base-commit.js';
import { isFirstUse } from './first-use.js';
import { BASELINE_FILE } from './leave-baseline.js';
import { type Candidate, candidatesFor, UnclearBaseline } from './search.js';

const MAX_ZIP_BYTES = 64 * MEGABYTE;
const GONE = 410;
/** What the default of `variant` makes of a matrix whose values are mappings or lists. */
const VARIANT_BY_POSITION = /(^|-)(Object|Array)(-.*)?-\d+$/;

/** Never fails: without a baseline, the run says why and goes on. */
export async function fetchBaseline(job: JobContext): Promise<Baseline | NoBaseline> {
  const { environment, settings, secrets } = job;
  if (settings.variant && VARIANT_BY_POSITION.test(settings.variant.text)) {
    settings.warnings.push({
      message: `The variant "${settings.variant.text}" tells only the position of this job in its matrix. After a change of that order, the job is compared with another target's results.`,
      cure: 'Set "variant" to the name of the target, such as ${{ matrix.target.name }}.',
    });
  }
  const onServer = whyNoArtifacts(environment);
  const ofServer = onServer && `${capitalized(onServer)}. Give "baseline" a results file.`;

  let base: Base | undefined;
  let fetched: Baseline | NoBaseline;
  try {
    base = await findBase(job);
    if (!base) return { why: ofServer ?? `This ${environment.eventName} run has no base commit.` };
    base = await baseOfDocs(base, job);
    fetched = ofServer ? { why: ofServer } : await baselineOf(base, job);
  } catch (error) {
    const cause = [messageOf(error), permissionsFor(error)].filter(Boolean).join(' ');
    // GitHub answers 404 for what a token may not see, so a workflow that it then does not find proves no first use.
    fetched = {
      why: ofServer ?? blankSecrets(cause, secrets),
      isDue: isRefusal(error, 404) || error instanceof UnclearBaseline,
    };
  }
  if ('why' in fetched && settings.failOnRegression && settings.docs)
    fetched.isDue ||= !base || !(await isFirstUse(base, job));
  return fetched;
}

function permissionsFor(error: unknown): string {
  if (!isRefusal(error, 403, 404)) return '';
  const needed = error.route.includes('pulls') ? '"pull-requests: read"' : '"actions: read" and "contents: read"';
  return `Add ${needed} to the job's permissions.`;
}

async function baselineOf(base: Base, job: JobContext): Promise<Baseline | NoBaseline> {
  // A run can be repeated only for 30 days, and an artifact lasts longer than that.
  const cure = `Push to ${base.branch}, or start the workflow there with a workflow_dispatch that has no inputs, and then run this job on top of that commit.`;
  let hasExpired = false;
  for await (const candidate of candidatesFor(base, job)) {
    const { id, expired } = candidate.artifact;
    const zip = expired ? undefined : await unlessRefused(job.api.downloadArtifact(id, MAX_ZIP_BYTES), GONE);
    hasExpired = true;
    if (!zip) continue;
    const label = labelOf(candidate, base, job);
    try {
      return { ...(await unpack(zip, label, job)), url: `${job.checkout.url}/commit/${candidate.run.head_sha}` };
    } catch (error) {
      return { why: `The results of ${label} are damaged: ${messageOf(error)}. ${cure}` };
    }
  }
  if (hasExpired) return { why: `The results of ${describeBase(base)} have expired. ${cure}` };
  return {
    why: `No push has left results for ${describeBase(base)}, or they have expired. This job must run with "compare" on ${base.branch} too. ${cure}`,
  };
}

function labelOf({ run, distance, isOfOtherWorkflow }: Candidate, base: Base, { environment }: JobContext): string {
  const branch = run.event === 'merge_group' ? 'the merge queue' : base.branch;
  const commit = describeBase({ sha: run.head_sha, branch });
  const hasNoPush = run.event === 'schedule' || run.event === 'workflow_dispatch';
  const file = path.posix.basename(run.path?.split('@')[0] ?? '');
  const workflow = isOfOtherWorkflow ? ` of another workflow, ${file}` : '';
  const label = hasNoPush || workflow ? `${commit} (a ${run.event} run${workflow})` : commit;
  if (distance === 0) return label;
  const ofBase = `before the base ${shortSha(base.sha)}`;
  return environment.testingEvent === 'merge_group'
    ? `${label}, the nearest ${ofBase}, whose results are not there yet`
    : `${label}, ${count(distance, 'commit')} ${ofBase}`;
}

async function unpack(zip: Buffer, label: string, { secrets }: JobContext): Promise<Baseline> {
  const { unzipSync } = await import('fflate');
  const files = unzipSync(zip, {
    filter: ({ name, originalSize }) => name === BASELINE_FILE && originalSize <= MAX_MEGABYTES.baseline * MEGABYTE,
  });
  const bytes = files[BASELINE_FILE];
  if (!bytes) throw new ContentError(`it has no ${BASELINE_FILE} within the limit of size`);
  const { parseBaseline } = await import('../../../read/stored/baseline.js');
  return parseBaseline(Buffer.from(bytes), label, secrets);
}
