import path from 'node:path';
import { LOCK_FILE } from '../../../config/settings.js';
import { isInside } from '../../../host/paths.js';
import type { Notice } from '../../../model/notice.js';
import { type Base, describeBase } from '../github/base-commit.js';
import { COMPARE, type Comparison, MAX_COMPARED_FILES } from '../github/tested.js';
import type { JobContext } from '../job.js';

/**
 * A `workflow_run` job reads the docs that it has checked out. If the base branch has changed those since the merge base,
 * the baseline must be of that commit too, or the pull request would be blamed for the changes.
 */
export async function baseOfDocs(base: Base, job: JobContext): Promise<{ base: Base; warning: Notice } | undefined> {
  const { environment, checkout, settings, api } = job;
  const { sha, branch } = checkout.head;
  const isOnBase =
    branch === base.branch || (sha === environment.sha && environment.ref === `refs/heads/${base.branch}`);
  const isOfPullRequest = environment.payload.workflow_run?.event?.startsWith('pull_request');
  if (!isOfPullRequest || !settings.docs || !sha || sha === base.sha || sha === job.tested.sha) return undefined;
  if (!isOnBase) {
    const message = `The docs are those of ${sha.slice(0, 7)} and the baseline is that of ${describeBase(base)}, so what differs between their docs shows as a change of this pull request.`;
    return { base, warning: { message, cure: `Check out ${base.sha.slice(0, 7)}, the merge base, in this job.` } };
  }

  const comparison = await api.ifAvailable<Comparison>(COMPARE, { basehead: `${base.sha}...${sha}` });
  const { files = [] } = comparison ?? {};
  const { docs, moreDocs, conf, traceConfig, projectFile } = settings;
  const places = [docs, ...moreDocs, conf, traceConfig, projectFile, LOCK_FILE]
    .filter(Boolean)
    .map((place) => path.resolve(environment.workspace, place));
  const isOfDocs = ({ filename }: { filename: string }): boolean =>
    places.some((place) => isInside(place, path.join(checkout.root, filename)));
  if (comparison && files.length < MAX_COMPARED_FILES && !files.some(isOfDocs)) return undefined;
  const ofDocs = { ...base, sha };
  return { base: ofDocs, warning: warningOnDocs(base, ofDocs) };
}

function warningOnDocs(mergeBase: Base, ofDocs: Base): Notice {
  return {
    message: `The docs are those of ${describeBase(ofDocs)}, so the run is compared with that commit. What has changed in the tests since the merge base ${mergeBase.sha.slice(0, 7)} may show as a change of this pull request.`,
    cure: 'Check out the merge base in this job, as the recipe for forks does.',
  };
}
