import path from 'node:path';
import { textOrEmpty } from '../../host/files.js';
import { isNamedAs } from '../../host/ignored-folders.js';
import { walk } from '../../host/walk.js';

// Git's own files are read directly, since a container may have no git.

/** Far more than lie above any checkout. */
const MAX_FOLDERS_SEARCHED = 5000;

export interface Head {
  sha?: string;
  /** Absent if it is detached. */
  branch?: string;
  /** Whether that branch was fetched, and not made by the job. */
  isFetched: boolean;
}

export function headOf(root: string): Head {
  const refs = gitFile(root, 'packed-refs').split(/\r?\n/);
  const resolve = (ref: string): string | undefined =>
    /^[\da-f]{40,64}/.exec(gitFile(root, ref) || (refs.find((line) => line.endsWith(` ${ref}`)) ?? ''))?.[0];
  const branch = /^ref: refs\/heads\/(.+)/.exec(gitFile(root, 'HEAD'))?.[1];
  return branch
    ? {
        sha: resolve(`refs/heads/${branch}`),
        branch,
        isFetched: resolve(`refs/remotes/origin/${branch}`) !== undefined,
      }
    : { sha: resolve('HEAD'), isFetched: false };
}

/** The repositories that a folder was cloned from, as `owner/name` in lower case. A local path names none. */
export function remotesOf(folder: string): string[] {
  const urls = gitFile(folder, 'config').matchAll(
    /^\s*url\s*=\s*(?:(?!file)\w+:\/\/|\S+@)\S*?[/:]([^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm,
  );
  return [...urls].map(([, name = '']) => name.toLowerCase());
}

/** actions/checkout can put a repository in any folder of the workspace. Of several, one at a wanted commit wins. */
export function findClone(workspace: string, repository: string, commits: (string | undefined)[]): string | undefined {
  const isClone = (folder: string): boolean => remotesOf(folder).includes(repository);
  if (isClone(workspace)) return workspace;
  const clones: string[] = [];
  let entered = 0;
  const enters = (folder: string): boolean =>
    !isNamedAs('ofTools', folder) && !clones.includes(folder) && ++entered < MAX_FOLDERS_SEARCHED;
  for (const { path: folder, isFolder } of walk(workspace, { enters })) {
    if (!isFolder || !isClone(folder)) continue;
    if (commits.includes(headOf(folder).sha ?? '')) return folder;
    clones.push(folder);
  }
  return clones[0];
}

function gitFile(root: string, name: string): string {
  return textOrEmpty(path.join(root, '.git', name));
}
