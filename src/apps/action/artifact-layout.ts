import path from 'node:path';
import { exists } from '../../host/files.js';
import { foldersUpFrom, isInside, relativePath, sharedFolder, statIfAny } from '../../host/paths.js';
import type { Job } from './job.js';

/** Maps each path in the artifact to the written file, so that the artifact unpacks into a Sphinx source folder. */
export function artifactLayout(job: Job): Map<string, string> {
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

  const isOfSphinx = (folder: string): boolean =>
    isInside(workspace, folder) &&
    (exists(path.join(folder, 'conf.py')) || (settings.docs !== '' && folder === resolve(settings.docs)));
  return folders.flatMap(foldersUpFrom).find(isOfSphinx) ?? sharedFolder(folders);
}
