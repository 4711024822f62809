import { randomBytes } from 'node:crypto';
import path from 'node:path';
import * as core from '@actions/core';
import { firstAnswer } from '../../base/collections.js';
import { UserError } from '../../base/message.js';
import { count } from '../../base/text.js';
import { isInside, relativePath, sharedFolder, statIfAny } from '../../host/paths.js';
import { copyFile, withTemporaryFolder } from '../../host/write.js';
import { sphinxFolderAbove } from '../../write/rst/pages-for-sphinx.js';
import { type Artifact, deleteEarlier, downloadIfAny, upload } from './artifact-service.js';
import { type Job, jobKey } from './job.js';
import { info } from './log.js';

const CURE = 'Set "upload: false", and keep the files with "commit" or an upload step of your own.';

/** Uploads exactly the files that this run wrote. */
export async function uploadReports(job: Job): Promise<Artifact & { hasRival: boolean }> {
  const { artifactName } = job.publishing;
  return withTemporaryFolder(job.environment.temporaryFolder, async (root) => {
    const files = [...artifactLayout(job)].map(([name, file]) => copyFile(file, path.join(root, name)));
    const artifact = await uploadUnderFreeName(job, root, () => files);
    info(`Uploaded ${count(files.length, 'file')} as the artifact "${artifact.name}".`);
    const hasRival = artifact.name !== artifactName && !artifact.wasBlocked;
    if (hasRival) {
      core.warning(
        `This run already has an artifact "${artifactName}", so this one is named "${artifact.name}". Files of one path ` +
          'overwrite each other when both are downloaded into one folder. Give each job its own "variant".',
      );
    }
    return { ...artifact, hasRival };
  });
}

/**
 * A job whose files have not changed makes no commit, so only its artifact shows what it wrote. `use` gets the other
 * job's copy of each file that this job has written too.
 */
export function withFilesOfOtherJob<Answer>(
  job: Job,
  use: (copies: Map<string, string>) => Promise<Answer>,
): Promise<Answer> {
  return withTemporaryFolder(job.environment.temporaryFolder, async (root) => {
    await downloadIfAny(job.publishing.artifactName, root);
    const copies = [...artifactLayout(job)].map(([name, file]) => [file, path.join(root, name)] as const);
    return use(new Map(copies.filter(([, copy]) => statIfAny(copy)?.isFile())));
  });
}

/** A browser opens an artifact that is not zipped. Such an artifact takes the name of its file. */
export async function uploadHtmlReport(job: Job, file: string): Promise<Artifact> {
  return withTemporaryFolder(job.environment.temporaryFolder, (root) =>
    uploadUnderFreeName(job, root, (name) => [copyFile(file, path.join(root, name))], '.html'),
  );
}

/**
 * A name that is taken gets an ending from the job and the step. A re-run would leave two artifacts of one name, so it
 * replaces the one with that ending, or else the one without. A name with an extension is that of an unzipped file.
 */
async function uploadUnderFreeName(
  job: Job,
  root: string,
  filesFor: (name: string) => string[],
  extension = '',
): Promise<Artifact & { wasBlocked: boolean }> {
  const { artifactName, retentionDays } = job.publishing;
  const own = `${artifactName}-${jobKey(job, job.environment.step).toLowerCase()}`;
  const hadEnding = await deleteEarlier(job, own + extension);
  if (!hadEnding) await deleteEarlier(job, artifactName + extension);
  // Two jobs get the same ending only if they look alike.
  const names = [...(hadEnding ? [] : [artifactName]), own, `${own}-${randomBytes(3).toString('hex')}`];
  const options = { retentionDays: Number(retentionDays) || undefined, skipArchive: extension !== '' };
  let wasBlocked = false;
  for (const name of names.map((stem) => stem + extension)) {
    const artifact = await upload(job, { name, files: filesFor(name), root, cure: CURE, ...options });
    if (typeof artifact === 'object') return { ...artifact, wasBlocked };
    wasBlocked ||= artifact === 'blocked';
  }
  throw new UserError(`the names ${names.join(', ')} are all taken. Give "artifact-name" another.`);
}

/** Maps each path in the artifact to the written file, so that the artifact unpacks into a Sphinx source folder. */
function artifactLayout(job: Job): Map<string, string> {
  const { workspace } = job.environment;
  const root = artifactRoot(job);
  const layout = new Map<string, string>();
  for (const file of job.outcome.written) {
    const start = [root, workspace].find((folder) => isInside(folder, file)) ?? path.dirname(file);
    // The service refuses these characters, since some file systems do.
    let name = relativePath(start, file).replace(/[":<>|*?\r\n]/g, '_');
    while (layout.has(name)) name = name.replace(/[^/]*$/, '_$&');
    layout.set(name, file);
  }
  return layout;
}

/** The Sphinx folder if the files were written into one. Else the folder that those for Sphinx share. */
function artifactRoot({ outcome, settings, environment: { workspace } }: Job): string {
  const resolve = (given: string): string => path.resolve(workspace, given);
  // A variant's folder is not the root, or the artifacts of a matrix would unpack over each other.
  const forSphinx = [outcome.rst && settings.output, settings.stylesheet, settings.traceReport]
    .flatMap((given) => (given ? [resolve(given)] : []))
    .map((place) => (statIfAny(place)?.isDirectory() ? place : path.dirname(place)));
  const folders = forSphinx.length > 0 ? forSphinx : outcome.written.map((file) => path.dirname(file));

  return firstAnswer(folders, (folder) => sphinxFolderAbove(folder, settings.docs, workspace)) ?? sharedFolder(folders);
}
