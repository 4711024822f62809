import type { ArtifactClient, UploadArtifactOptions } from '@actions/artifact';
import * as core from '@actions/core';
import { messageOf } from '../../base/message.js';
import type { Environment } from './environment.js';
import { type JobContext, Skipped } from './job.js';
import { MAX_ATTEMPTS, pauseBeforeRetry } from './retry.js';

const LOST_CONNECTION = /ECONNRESET|ETIMEDOUT|EPIPE|socket hang up|Request timeout/;

export interface Artifact {
  name: string;
  id: number;
  url: string;
}

interface Upload extends UploadArtifactOptions {
  name: string;
  files: string[];
  root: string;
  /** Set if no other job can have this name. */
  hasOwnName?: boolean;
  /** What to do where artifacts cannot be had. */
  cure: string;
}

/** Why this server or runner has no artifacts, if so. */
export function whyNoArtifacts({ serverUrl, hasArtifactService }: Environment): string | undefined {
  if (!/^(github\.com|.*\.ghe\.com|.*\.localhost)$/i.test(new URL(serverUrl).hostname))
    return 'GitHub Enterprise Server lacks the artifact service that this action uses';
  return hasArtifactService ? undefined : 'there is no artifact service outside a GitHub runner';
}

/** Gives nothing if the name is taken. */
export async function upload({ environment }: JobContext, wanted: Upload): Promise<Artifact | undefined> {
  const { name, files, root, hasOwnName, cure, ...options } = wanted;
  const obstacle = whyNoArtifacts(environment);
  if (obstacle) throw new Skipped(`${obstacle}. ${cure}`);
  for (let attempt = 1; ; attempt++) {
    try {
      const service = await client();
      const { id = 0 } = await service.uploadArtifact(name, files, root, options);
      return { name, id, url: `${environment.runUrl}/artifacts/${id}` };
    } catch (error) {
      const message = messageOf(error);
      if (message.includes('(409)')) return undefined;
      if (/storage quota/i.test(message))
        throw new Skipped(`the artifact storage is full. Delete old artifacts. ${cure}`);
      // The toolkit retries the service's errors itself, but not a lost connection.
      const code = LOST_CONNECTION.exec(message)?.[0];
      if (!code || attempt === MAX_ATTEMPTS) throw error;
      await pauseBeforeRetry(`The upload of "${name}" lost its connection (${code}).`, attempt);
      // Once the artifact was created, its name is ours, and would be found taken.
      if (hasOwnName || !message.includes('CreateArtifact')) await deleteIfAny(name);
    }
  }
}

/** Deletes what an earlier attempt at this run left under a name. Says whether there may have been any. */
export async function deleteEarlier({ environment }: JobContext, name: string): Promise<boolean> {
  return environment.runAttempt > 1 && !whyNoArtifacts(environment) && deleteIfAny(name);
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
