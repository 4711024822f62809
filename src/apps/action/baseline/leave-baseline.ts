import path from 'node:path';
import * as core from '@actions/core';
import { shortHash } from '../../../base/text.js';
import { withTemporaryFolder, writeAtomically } from '../../../host/write.js';
import { renderBaseline } from '../../../write/results-file.js';
import { deleteEarlier, upload } from '../artifact-service.js';
import { BRANCH_EVENTS } from '../environment.js';
import { type Job, type JobContext, Skipped } from '../job.js';

export const BASELINE_FILE = 'results.json';

/** Ends the name of the baseline of a job that looks like another. Later runs then know that there are two. */
export const SECOND_CANDIDATE = '-second';
export const BASELINE_PREFIX = 'xunit2rst-baseline-';

/** Later runs look for this name, so it must never change. It ends with the job. */
export function baselineName({ publishing, settings, environment }: JobContext): {
  name: string;
  start: string;
  end: string;
} {
  const key = shortHash(`${publishing.title}\0${settings.variant?.text ?? ''}`);
  const start = `${BASELINE_PREFIX}${key.toLowerCase()}-`;
  const end = shortHash(environment.job).toLowerCase();
  return { name: start + end, start, end };
}

/**
 * A run is a baseline only for the commit of its own event. A manual run with inputs may have tested anything, so it
 * leaves none.
 */
export function leavesBaseline({ publishing, environment, tested }: JobContext): boolean {
  const { eventName, payload, sha } = environment;
  if (!publishing.compare || tested.sha !== sha) return false;
  if (eventName === 'merge_group') return true;
  if (eventName === 'workflow_dispatch' && Object.keys(payload.inputs ?? {}).length > 0) return false;
  return BRANCH_EVENTS.includes(eventName) && environment.branch !== undefined;
}

/** It is kept for as long as the repository keeps artifacts, whatever `retention-days` says of the reports. */
export async function uploadBaseline(job: Job): Promise<void> {
  const { name } = baselineName(job);
  const { hasInput, counts, trace } = job.outcome;
  // An empty baseline would make the next change look as if it had caused every old failure.
  if ((hasInput && counts.total === 0) || (job.settings.docs && !trace)) return;
  await withTemporaryFolder(job.environment.temporaryFolder, async (root) => {
    const file = path.join(root, BASELINE_FILE);
    await writeAtomically(file, renderBaseline(job.outcome));
    await deleteEarlier(job, name);
    const cure = 'Without it, later runs have nothing to compare with.';
    const first = await upload(job, { name, files: [file], root, cure });
    if (first === 'blocked') throw new Skipped(`an unfinished upload holds its name. ${cure} Run the job again.`);
    if (first !== 'taken') return;
    await upload(job, { name: name + SECOND_CANDIDATE, files: [file], root, cure });
    core.warning(
      'Another job or step of the same name has left a baseline too, so later runs can use neither. Give each its own "variant".',
    );
  });
}
