import { readFileSync } from 'node:fs';
import path from 'node:path';
import { folderEntries } from '../../host/walk.js';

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
  const clones: string[] = [];
  const folders = [workspace];
  for (const folder of folders) {
    const isClone = remotesOf(folder).includes(repository);
    if (isClone && (folder === workspace || commits.includes(headOf(folder).sha ?? ''))) return folder;
    if (isClone) clones.push(folder);
    for (const entry of !isClone && folders.length < MAX_FOLDERS_SEARCHED ? folderEntries(folder) : [])
      if (entry.isDirectory() && !['.git', 'node_modules'].includes(entry.name))
        folders.push(path.join(folder, entry.name));
  }
  return clones[0];
}

function gitFile(root: string, name: string): string {
  try {
    return readFileSync(path.join(root, '.git', name), 'utf8');
  } catch {
    return '';
  }
}
