import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { ArtifactClient } from '@actions/artifact';
import { messageOf, UserError } from '../base/errors.js';
import type { Environment } from './environment.js';
import { type JobContext, jobKey } from './job.js';
import { Skipped } from './skipped.js';

export interface Artifact {
  name: string;
  id: number;
  url: string;
}

interface Upload {
  name: string;
  files: string[];
  root: string;
  isUnzipped?: boolean;
  /** What to do where artifacts cannot be had. */
  cure: string;
}

/** Why this server or runner has no artifacts, if so. */
export function lackOfArtifacts({ serverUrl, hasArtifactService }: Environment): string | undefined {
  if (!/^(github\.com|.*\.ghe\.com|.*\.localhost)$/i.test(new URL(serverUrl).hostname))
    return 'GitHub Enterprise Server lacks the artifact service that this action uses';
  return hasArtifactService ? undefined : 'there is no artifact service outside a GitHub runner';
}

export async function withStagingFolder<Value>(
  { environment }: JobContext,
  use: (folder: string) => Promise<Value>,
): Promise<Value> {
  const folder = mkdtempSync(path.join(environment.temporaryFolder || tmpdir(), 'xunit2rst-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Gives nothing if the name is taken. */
export async function upload(
  { environment, publishing }: JobContext,
  { name, files, root, isUnzipped, cure }: Upload,
): Promise<Artifact | undefined> {
  const { serverUrl, repository, runId } = environment;
  const lack = lackOfArtifacts(environment);
  if (lack) throw new Skipped(`${lack}. ${cure}`);
  try {
    const { id = 0 } = await (
      await client()
    ).uploadArtifact(name, files, root, { retentionDays: publishing.retentionDays, skipArchive: isUnzipped });
    return { name, id, url: `${serverUrl}/${repository}/actions/runs/${runId}/artifacts/${id}` };
  } catch (error) {
    if (messageOf(error).includes('(409)')) return undefined;
    if (/storage quota/i.test(messageOf(error)))
      throw new Skipped(`the artifact storage is full. Delete old artifacts. ${cure}`);
    throw error;
  }
}

/** Deletes what an earlier attempt at this run left under a name. Says whether there was any. */
export async function deleteEarlier({ environment }: JobContext, name: string): Promise<boolean> {
  if (environment.runAttempt === 1 || lackOfArtifacts(environment)) return false;
  try {
    await (await client()).deleteArtifact(name);
    return true;
  } catch (error) {
    if (error instanceof Error && error.name === 'ArtifactNotFoundError') return false;
    throw error;
  }
}

/** A name that is taken gets an ending from the job and the step, by which a re-run finds and replaces its artifact. */
export async function uploadUnderFreeName(
  job: JobContext,
  name: string,
  attempt: (name: string) => Promise<Artifact | undefined>,
  extension = '',
): Promise<Artifact> {
  const own = `${name}-${jobKey(job, job.environment.step).toLowerCase()}`;
  // Only the jobs of a matrix without variants have the same ending.
  const names = [
    ...((await deleteEarlier(job, own + extension)) ? [] : [name]),
    own,
    `${own}-${randomBytes(3).toString('hex')}`,
  ];
  for (const candidate of names) {
    const artifact = await attempt(candidate + extension);
    if (artifact) return artifact;
  }
  throw new UserError(`the names ${names.join(', ')} are all taken. Give "artifact-name" another.`);
}

async function client(): Promise<ArtifactClient> {
  return new (await import('@actions/artifact')).DefaultArtifactClient();
}
