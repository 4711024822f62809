import path from 'node:path';
import * as core from '@actions/core';
import { count } from '../../base/text.js';
import { copyFile, withTemporaryFolder } from '../../host/files.js';
import { artifactLayout } from './artifact-layout.js';
import { upload, uploadUnderFreeName, type Artifact } from './artifact-service.js';
import type { Job } from './job.js';
import { info } from './log.js';

const CURE = 'Set "upload: false", and keep the files with "commit" or an upload step of your own.';

/** Uploads exactly the files that this run wrote. */
export async function uploadReports(job: Job): Promise<Artifact> {
  const { artifactName, retentionDays } = job.publishing;
  return withTemporaryFolder(job.environment.temporaryFolder, async (staging) => {
    const files = [...artifactLayout(job)].map(([name, file]) => copyFile(file, path.join(staging, name)));
    const artifact = await uploadUnderFreeName(job, artifactName, (name) =>
      upload(job, { name, files, root: staging, retentionDays, cure: CURE }),
    );
    info(`Uploaded ${count(files.length, 'file')} as the artifact "${artifact.name}".`);
    if (artifact.name !== artifactName) {
      core.warning(
        `This run already has an artifact "${artifactName}", so this one is named "${artifact.name}". Files of one path ` +
          'overwrite each other when both are downloaded into one folder. Give each job its own "variant".',
      );
    }
    return artifact;
  });
}

/** A browser opens an artifact that is not zipped. */
export async function uploadHtmlReport(job: Job, file: string): Promise<Artifact> {
  const { artifactName, retentionDays } = job.publishing;
  return withTemporaryFolder(job.environment.temporaryFolder, (root) => {
    function attempt(name: string): Promise<Artifact | undefined> {
      // Such an artifact takes the name of its file.
      const files = [copyFile(file, path.join(root, name))];
      return upload(job, { name, files, root, retentionDays, cure: CURE, isUnzipped: true });
    }
    return uploadUnderFreeName(job, artifactName, attempt, '.html');
  });
}
