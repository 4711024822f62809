import path from 'node:path';
import { firstAnswer, unique } from '../../base/collections.js';
import { exists } from '../../host/files.js';
import { filesKnownTo, type Git, gitIn, tagsAt } from '../../host/git.js';
import { isNamedAs } from '../../host/ignored-folders.js';
import { isInside, realPath, relativePath } from '../../host/paths.js';
import { walk } from '../../host/walk.js';
import type { Place } from '../../model/place.js';
import type { Environment } from './environment.js';
import { findClone, type Head, headOf, remotesOf } from './git-folder.js';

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
  pathOf(file: string): string | undefined {
    return !this.stranger && isInside(this.root, file) ? relativePath(this.root, file) : undefined;
  }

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
