import path from 'node:path';
import { shortHash } from '../../../base/text.js';
import { withTemporaryFolder, writeAtomically } from '../../../host/write.js';
import { renderBaseline } from '../../../write/results-file.js';
import { deleteEarlier, upload } from '../artifact-service.js';
import { BRANCH_EVENTS } from '../environment.js';
import { type Job, type JobContext, Skipped } from '../job.js';

export const BASELINE_FILE = 'results.json';

/** Later runs look for this name, so it must never change. It ends with the job. */
export function baselineName({ publishing, settings, environment }: JobContext): { name: string; start: string } {
  const key = shortHash(`${publishing.title}\0${settings.variant?.text ?? ''}`);
  const start = `xunit2rst-baseline-${key.toLowerCase()}-`;
  return { name: start + shortHash(environment.job).toLowerCase(), start };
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
    const artifact = await upload(job, { name, files: [file], root, hasOwnName: true, cure });
    if (!artifact)
      throw new Skipped(
        'another step or job of the same name has left one, so later runs may be compared with the wrong results. Give each its own "title" or "variant".',
      );
  });
}
