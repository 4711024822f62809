import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import type { ArtifactClient, UploadArtifactOptions } from '@actions/artifact';
import * as core from '@actions/core';
import { messageOf } from '../../base/message.js';
import type { Environment } from './environment.js';
import { type JobContext, Skipped } from './job.js';
import { MAX_ATTEMPTS, pauseBeforeRetry } from './retry.js';

/** The toolkit retries the service's errors itself, but none of these. */
const PASSING_FAULT =
  /ECONNRESET|ETIMEDOUT|EPIPE|socket hang up|Request timeout|progress stalled|Error from intermediary/;
/** The toolkit waits five minutes or more before it calls an upload stalled. */
const MAX_STALLS = 3;

export interface Artifact {
  name: string;
  id: number;
  url: string;
}

interface Upload extends UploadArtifactOptions {
  name: string;
  files: string[];
  root: string;
  /** What to do where artifacts cannot be had. */
  cure: string;
}

/** `taken`: another job or step has the name. `blocked`: an unfinished upload of ours holds it, and cannot be deleted. */
type Refusal = 'taken' | 'blocked';

/** Why this server or runner has no artifacts, if so. */
export function whyNoArtifacts({ serverUrl, hasArtifactService, isAct }: Environment): string | undefined {
  const { hostname } = new URL(serverUrl);
  if (isAct) return 'the artifact server of act refuses the client that this action uses';
  if (!/^(github\.com|.*\.ghe\.com|.*\.localhost)$/i.test(hostname))
    return `this action has artifacts only on github.com and ghe.com, and this job runs on ${hostname}`;
  return hasArtifactService ? undefined : 'there is no artifact service outside a GitHub runner';
}

export async function upload({ environment }: JobContext, wanted: Upload): Promise<Artifact | Refusal> {
  const { name, files, root, cure, ...options } = wanted;
  const obstacle = whyNoArtifacts(environment);
  if (obstacle) throw new Skipped(`${obstacle}. ${cure}`);

  /** Whether a request to create it has taken effect, or may have although it failed. */
  let created: 'no' | 'perhaps' | 'yes' = 'no';
  let hasTriedDeleting = false;
  for (let attempt = 1; ; attempt++) {
    const stopWatching = onFailedCreation(() => (created = created === 'no' ? 'perhaps' : created));
    try {
      const { id = 0 } = await (await client()).uploadArtifact(name, files, root, options);
      return { name, id, url: `${environment.runUrl}/artifacts/${id}` };
    } catch (error) {
      const message = messageOf(error);
      if (/storage quota/i.test(message))
        throw new Skipped(`the artifact storage is full. Delete old artifacts. ${cure}`);
      if (message.includes('(409)')) {
        // Our own cannot be finished yet, so one that has a size is that of another job.
        if (created === 'no' || (await find(name))?.size) return 'taken';
        if (hasTriedDeleting || attempt === MAX_ATTEMPTS) return 'blocked';
      } else {
        const fault = PASSING_FAULT.exec(message)?.[0];
        if (!fault || attempt >= (fault.includes('stalled') ? MAX_STALLS : MAX_ATTEMPTS)) throw error;
        await pauseBeforeRetry(`The upload of "${name}" broke off (${fault}).`, attempt);
        created = message.includes('CreateArtifact') ? 'perhaps' : 'yes';
        if (created === 'perhaps') continue;
      }
      hasTriedDeleting = true;
      if (await deleteIfAny(name)) [created, hasTriedDeleting] = ['no', false];
    } finally {
      stopWatching();
    }
  }
}

/** The toolkit repeats a request that got a 5xx, and does not tell. Gives the function that ends the watch. */
function onFailedCreation(notify: () => void): () => void {
  function look(event: unknown): void {
    const { request, response } = event as { request: ClientRequest; response: IncomingMessage };
    if (request.path.endsWith('/CreateArtifact') && (response.statusCode ?? 0) >= 500) notify();
  }
  subscribe('http.client.response.finish', look);
  return () => unsubscribe('http.client.response.finish', look);
}

/** Deletes what an earlier attempt at this run left under a name. Says whether there may have been any. */
export async function deleteEarlier(job: JobContext, name: string): Promise<boolean> {
  const { environment } = job;
  if (environment.runAttempt === 1 || whyNoArtifacts(environment)) return false;
  return !(await isOfThisAttempt(name, job)) && deleteIfAny(name);
}

/** Only the API knows when the attempt began, and it may need the permission "actions: read". */
async function isOfThisAttempt(name: string, { api, environment }: JobContext): Promise<boolean> {
  const createdAt = (await find(name))?.createdAt;
  if (!createdAt) return false;
  const run = await api.ifAvailable<{ run_started_at?: string }>(`GET actions/runs/${environment.runId}`, {});
  return createdAt.getTime() > Date.parse(run?.run_started_at ?? '');
}

/** Unpacks an artifact of this run into a folder, if it can be had. */
export async function downloadIfAny(name: string, path: string): Promise<void> {
  const id = (await find(name))?.id;
  if (id !== undefined) await (await client()).downloadArtifact(id, { path }).catch(() => undefined);
}

async function find(name: string): Promise<{ id: number; size: number; createdAt?: Date } | undefined> {
  const found = await (await client()).getArtifact(name).catch(() => undefined);
  return found?.artifact;
}

async function deleteIfAny(name: string): Promise<boolean> {
  try {
    await (await client()).deleteArtifact(name);
    return true;
  } catch (error) {
    if (error instanceof Error && error.name === 'ArtifactNotFoundError') return false;
    core.warning(
      `An earlier artifact "${name}" could not be deleted, so a download may get that one: ${messageOf(error)}`,
    );
    return !messageOf(error).includes('ListArtifacts');
  }
}

async function client(): Promise<ArtifactClient> {
  return new (await import('@actions/artifact')).DefaultArtifactClient();
}
