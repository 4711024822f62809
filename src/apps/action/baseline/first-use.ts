import { asList, asMapping, unique } from '../../../base/collections.js';
import { isRefusal } from '../github/api.js';
import type { JobContext } from '../job.js';
import type { Base } from './base-commit.js';

/**
 * Whether the base commit's workflow could not have left a baseline. GitHub deletes expired artifacts and their runs, so
 * nothing else tells a baseline that never was from one that is gone. What cannot be read is no first use.
 */
export async function isFirstUse({ sha }: Base, job: JobContext): Promise<boolean> {
  const { workflowFile, payload } = job.environment;
  const files = unique([workflowFile, payload.workflow_run?.path?.split('@')[0] ?? workflowFile]);
  for (const file of files) if (!file || (await mayCompare(file, sha, job))) return false;
  return true;
}

async function mayCompare(file: string, ref: string, { api }: JobContext): Promise<boolean> {
  try {
    const { content } = await api.request<{ content?: string }>('GET contents/{+path}', { path: encodeURI(file), ref });
    const { parseYaml } = await import('../../../host/yaml.js');
    return !content || usesCompare(parseYaml(Buffer.from(content, 'base64').toString(), 'failsafe').value);
  } catch (error) {
    return !isRefusal(error, 404);
  }
}

/** A reusable workflow or a local action may use it too. */
function usesCompare(workflow: unknown): boolean {
  const jobs = Object.values(asMapping(asMapping(workflow).jobs)).map(asMapping);
  const steps = jobs.flatMap((job) => asList(job.steps).map(asMapping));
  const compares = (step: Record<string, unknown>): boolean => {
    const compare = Object.entries(asMapping(step.with)).find(([name]) => name.toLowerCase() === 'compare')?.[1];
    return typeof compare === 'string' && !/^(false)?$/i.test(compare);
  };
  return (
    jobs.some(({ uses }) => uses !== undefined) ||
    steps.some((step) => compares(step) || (typeof step.uses === 'string' && step.uses.startsWith('.')))
  );
}
