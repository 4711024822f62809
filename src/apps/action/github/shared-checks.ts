import { randomBytes } from 'node:crypto';
import { conclusionOf } from '../../../assess/assessment.js';
import { shorten } from '../../../base/text.js';
import { type Job, jobKey, jobLabel } from '../job.js';
import type { Api } from './api.js';
import { testingEvent } from './event.js';

// GitHub shows only the latest check run of a name. So each of ours carries its job's own result in its external ID.

const EXTERNAL_ID = /^xunit2rst (\w+) (success|failure) \w+ ?(.*)$/s;

export interface CheckRun {
  id: number;
  name: string;
  external_id?: string | null;
  conclusion?: string | null;
  output?: { title?: string | null; summary?: string | null; annotations_count?: number };
}

/** A push and a pull request's run of one job test different things, and so do two steps. */
export function checkKey(job: Job): string {
  return jobKey(job, testingEvent(job.environment), job.environment.step);
}

/** It is unique, so that a request whose answer was lost can be found. */
export function newExternalId(job: Job): string {
  return `xunit2rst ${checkKey(job)} ${conclusionOf(job.outcome)} ${randomBytes(4).toString('hex')} ${shorten(jobLabel(job), 150)}`;
}

/** Those that this action made on a commit, the oldest first. */
export async function ownCheckRuns(api: Api, ref: string, name?: string): Promise<CheckRun[]> {
  const route = 'GET /repos/{owner}/{repo}/commits/{ref}/check-runs';
  const all = await api.list<CheckRun>(route, { ref, check_name: name, filter: 'all' }, 'check_runs');
  return all.filter(({ external_id }) => EXTERNAL_ID.test(external_id ?? '')).sort((left, right) => left.id - right.id);
}

/** The jobs whose latest run failed: their keys and labels. */
export function failedJobs(runs: readonly CheckRun[]): Map<string, string> {
  const failed = new Map<string, string>();
  for (const { external_id } of runs) {
    const [, key = '', conclusion, label] = EXTERNAL_ID.exec(external_id ?? '') ?? [];
    if (conclusion === 'failure') failed.set(key, label || 'another job');
    else failed.delete(key);
  }
  return failed;
}
