import path from 'node:path';
import { firstAnswer, memoized, unique } from '../../base/collections.js';
import { filesKnownTo, type Git, gitIn, tagsAt } from '../../host/git.js';
import { isInside, realPath, relativePath } from '../../host/paths.js';
import { exists, textOrEmpty } from '../../host/read.js';
import { isNamedAs, walk } from '../../host/walk.js';
import type { Place } from '../../model/place.js';
import type { Environment } from './environment.js';

/** Far more than lie above any checkout. */
const MAX_FOLDERS_SEARCHED = 5000;

interface Head {
  sha?: string;
  /** Absent if it is detached. */
  branch?: string;
  /** Whether that branch was fetched, and not made by the job. */
  isFetched: boolean;
}

/** The repository in the workspace. */
export class Checkout {
  readonly url: string;
  readonly root: string;
  readonly exists: boolean;
  readonly head: Head;
  /** The repository at the root, if that is provably another one and ours is nowhere. */
  readonly stranger?: string;
  private readonly git: Git;

  constructor({ serverUrl, repository, workspace, payload, sha }: Environment) {
    this.url = `${serverUrl}/${repository}`;
    const fork = (payload.pull_request?.head?.repo ?? payload.workflow_run?.head_repository)?.full_name;
    const clone = firstAnswer(unique([repository, fork]), (name) =>
      name ? findClone(workspace, name.toLowerCase(), [sha, payload.pull_request?.head?.sha]) : undefined,
    );
    this.root = clone ?? workspace;
    this.stranger = clone || !repository ? undefined : remotesOf(workspace)[0];
    this.exists = !this.stranger && exists(path.join(this.root, '.git'));
    this.head = this.exists ? headOf(this.root) : { isFetched: false };
    // In a `container:` job another user owns the checkout.
    this.git = gitIn(this.root, `safe.directory=${realPath(this.root).replaceAll('\\', '/')}`);
  }

  /** The path that GitHub knows a file by, if the file lies in the repository. */
  readonly pathOf = memoized((file: string): string | undefined => {
    if (this.stranger || !isInside(this.root, file)) return undefined;
    // Windows and macOS find a file in any letter case, and GitHub follows no link. The real path has neither fault.
    const [root, real] = [realPath(this.root), realPath(file)];
    return isInside(root, real) ? relativePath(root, real) : relativePath(this.root, file);
  });

  /** Without `plain`, GitHub renders RST and has no lines to link to. */
  urlOf({ file, line }: Place, commit: string): string | undefined {
    const segments = this.pathOf(file)?.split('/');
    const encoded = segments?.map((name) => encodeURIComponent(name).replaceAll('(', '%28').replaceAll(')', '%29'));
    return encoded && commit ? `${this.url}/blob/${commit}/${encoded.join('/')}?plain=1#L${line}` : undefined;
  }

  /** The source files. Git knows which files are only build products; without it, all count. */
  listFiles(): string[] {
    if (this.stranger) return [];
    const known = filesKnownTo(this.git);
    if (known) return [...known.tracked, ...known.untracked];
    const entries = [...walk(this.root, { enters: (folder) => !isNamedAs('installed', folder) })];
    return entries.flatMap(({ name, isFolder }) => (isFolder ? [] : name));
  }

  /** The files that differ between a commit and the checkout's, if both were fetched. */
  filesChangedSince(commit: string): string[] | undefined {
    return this.exists ? this.git('diff-tree', '-r', '-z', '--name-only', commit, 'HEAD')?.split('\0') : undefined;
  }

  /** A shallow checkout knows only the tag that it was made from. */
  tagsOf(commit: string): string[] {
    return (this.exists ? tagsAt(this.git, commit) : undefined) ?? [];
  }
}

function headOf(root: string): Head {
  const refs = gitFile(root, 'packed-refs').split(/\r?\n/);
  const resolve = (ref: string): string | undefined =>
    /^[\da-f]{40,64}/.exec(gitFile(root, ref) || (refs.find((line) => line.endsWith(` ${ref}`)) ?? ''))?.[0];
  const branch = /^ref: refs\/heads\/(.+)/.exec(gitFile(root, 'HEAD'))?.[1];
  if (!branch) return { sha: resolve('HEAD'), isFetched: false };
  const isFetched = resolve(`refs/remotes/origin/${branch}`) !== undefined;
  return { sha: resolve(`refs/heads/${branch}`), branch, isFetched };
}

/** The repositories that a folder was cloned from, as `owner/name` in lower case. A local path names none. */
export function remotesOf(folder: string): string[] {
  const urls = gitFile(folder, 'config').matchAll(
    /^\s*url\s*=\s*(?:(?!file)\w+:\/\/|\S+@)\S*?[/:]([^/:\s]+\/[^/\s]+?)(?:\.git)?\/?\s*$/gm,
  );
  return [...urls].map(([, name = '']) => name.toLowerCase());
}

/** actions/checkout can put a repository in any folder of the workspace. Of several, one at a wanted commit wins. */
function findClone(workspace: string, repository: string, commits: (string | undefined)[]): string | undefined {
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

/** Git's own files are read directly, since a container may have no git. */
function gitFile(root: string, name: string): string {
  return textOrEmpty(path.join(root, '.git', name));
}
