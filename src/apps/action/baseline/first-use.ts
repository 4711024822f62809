import { asList, asMapping, isRecord, unique } from '../../../base/collections.js';
import { ContentError } from '../../../base/message.js';
import { unlessRefused } from '../github/api.js';
import { compareIfAvailable } from '../github/tested.js';
import type { JobContext } from '../job.js';
import type { Base } from './base-commit.js';

type Step = Record<string, unknown>;

/** GitHub's own actions, and containers, cannot call us. */
const HARMLESS = /^(actions\/|docker:)/i;
const LOCAL = /^[.$]/;

/**
 * Whether no step in the base commit's workflow could have left a baseline. GitHub deletes expired artifacts and their
 * runs, so nothing else tells a baseline that never was from one that is gone. What cannot be read is no first use.
 */
export async function isFirstUse({ sha }: Base, job: JobContext): Promise<boolean> {
  const { workflowFile, payload } = job.environment;
  const files = unique([workflowFile, payload.workflow_run?.path?.split('@')[0] ?? workflowFile]);
  try {
    for (const file of files) if (!file || (await mayCompare(file, sha, job))) return false;
    return true;
  } catch {
    return false;
  }
}

async function mayCompare(file: string, ref: string, job: JobContext): Promise<boolean> {
  const jobs = await jobsIn(file, ref, job);
  if (!jobs) return file === job.environment.workflowFile && (await mayHaveBeenRenamed(ref, job));
  if (Object.values(jobs).some((one) => asMapping(one).uses !== undefined)) return true;
  const steps = Object.values(jobs).flatMap(stepsOf);
  if (steps.some((step) => LOCAL.test(String(step.uses)) || !/^(false)?$/i.test(compareOf(step) ?? ''))) return true;
  const isUnknown = (step: Step): boolean =>
    !HARMLESS.test(String(step.uses)) && !isUs(step, job) && compareOf(step) === undefined;
  // An action of another repository may call us. If this job needs no such action to reach us, the base had none.
  return steps.some(isUnknown) && !(await namesUsDirectly(job));
}

/** Whether a workflow that the base has, and that this run's commit lacks, could have compared. */
async function mayHaveBeenRenamed(ref: string, job: JobContext): Promise<boolean> {
  const { workflowFile, workflowSha } = job.environment;
  const { files = [] } = (await compareIfAvailable(job.api, ref, workflowSha)) ?? {};
  const gone = files.flatMap((one) => (one.status === 'removed' ? one.filename : (one.previous_filename ?? [])));
  for (const file of gone.filter((one) => one.startsWith('.github/workflows/') && one !== workflowFile))
    if (await mayCompare(file, ref, job)) return true;
  return false;
}

async function namesUsDirectly(job: JobContext): Promise<boolean> {
  const { workflowFile, workflowSha, job: name } = job.environment;
  const jobs = await jobsIn(workflowFile, workflowSha, job);
  return stepsOf(jobs?.[name]).some((step) => isUs(step, job) && compareOf(step) !== undefined);
}

/** Nothing, if the commit has no such file. */
async function jobsIn(file: string, ref: string, { api }: JobContext): Promise<Record<string, unknown> | undefined> {
  const request = api.request<{ content?: string }>('GET contents/{+path}', { path: encodeURI(file), ref });
  const found = await unlessRefused(request, 404);
  if (!found) return undefined;
  const { parseYaml } = await import('../../../host/yaml.js');
  const { jobs } = asMapping(parseYaml(Buffer.from(found.content ?? '', 'base64').toString(), 'failsafe').value);
  if (!isRecord(jobs)) throw new ContentError('it has no jobs');
  return jobs;
}

/** The steps that use an action, also those inside `parallel` or any other group. */
function stepsOf(job: unknown): Step[] {
  const within = (value: unknown): Step[] =>
    isRecord(value) && 'uses' in value
      ? [value]
      : [...asList(value), ...Object.values(asMapping(value))].flatMap(within);
  return within(asMapping(job).steps);
}

function compareOf(step: Step): string | undefined {
  const value = Object.entries(asMapping(step.with)).find(([name]) => name.toLowerCase() === 'compare')?.[1];
  return typeof value === 'string' ? value : undefined;
}

function isUs({ uses }: Step, { environment }: JobContext): boolean {
  const name = String(uses).replace(/@.*/, '').toLowerCase();
  return name === environment.actionRepository.toLowerCase() || name.endsWith('/xunit2rst-action');
}
