import { randomBytes } from 'node:crypto';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { messageOf } from '../base/errors.js';
import { count } from '../base/text.js';
import { artifactLayout } from './artifact-layout.js';
import { Skipped, type Job } from './job.js';
import { info } from './log.js';

const MAX_NAMES_TRIED = 4;
const CURE = 'Set "upload: false", and keep the files with "commit" or an upload step of your own.';

interface Artifact {
  name: string;
  id: number;
  url: string;
}

/** Uploads exactly the files that this run wrote. */
export async function uploadArtifact(job: Job): Promise<Artifact> {
  const { serverUrl, repository, runId, hasArtifactService, temporaryFolder } = job.environment;
  if (!/^(github\.com|.*\.ghe\.com|.*\.localhost)$/i.test(new URL(serverUrl).hostname)) {
    throw new Skipped(`GitHub Enterprise Server lacks the artifact service that this action uses. ${CURE}`);
  }
  if (!hasArtifactService) throw new Skipped(`there is no artifact service outside a GitHub runner. ${CURE}`);

  const staging = mkdtempSync(path.join(temporaryFolder || tmpdir(), 'xunit2rst-'));
  try {
    const files = [...artifactLayout(job)].map(([name, file]) => {
      const copy = path.join(staging, name);
      mkdirSync(path.dirname(copy), { recursive: true });
      copyFileSync(file, copy);
      return copy;
    });
    const { name, id } = await uploadUnderFreeName(files, staging, job);
    info(`Uploaded ${count(files.length, 'file')} as the artifact "${name}".`);
    return { name, id, url: `${serverUrl}/${repository}/actions/runs/${runId}/artifacts/${id}` };
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

async function uploadUnderFreeName(files: string[], root: string, { publishing }: Job): Promise<Omit<Artifact, 'url'>> {
  const { DefaultArtifactClient } = await import('@actions/artifact');
  const { artifactName, retentionDays } = publishing;
  for (let tried = 1, name = artifactName; ; tried++) {
    try {
      const { id = 0 } = await new DefaultArtifactClient().uploadArtifact(name, files, root, { retentionDays });
      return { name, id };
    } catch (error) {
      if (!messageOf(error).includes('(409)') || tried === MAX_NAMES_TRIED) throw error;
      // A counter would make every job of a matrix try every number before its own.
      name = `${artifactName}-${randomBytes(3).toString('hex')}`;
      info(`Another job of this run has an artifact "${artifactName}", so this one is named "${name}".`);
    }
  }
}
