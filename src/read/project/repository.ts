// The files among which the subcommands look for what they are not told.
import path from 'node:path';
import { memoized } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import { filesKnownTo, gitIn } from '../../host/git.js';
import { isNamedAs, isVirtualEnvironment, liesIn, walk } from '../../host/walk.js';
import { isCode } from '../../model/language.js';

/** All paths start at the workspace, and have `/`. */
export interface Repository {
  workspace: string;
  files: string[];
  /** Without those that git ignores, and without vendored ones. */
  ownFiles: string[];
  /** Absent outside a git repository, and in a folder that is itself ignored. */
  tracked?: Set<string>;
  onProgress: (activity: string) => void;
}

export function listRepository(workspace: string, onProgress: Repository['onProgress']): Repository {
  const files = filesOf(workspace, onProgress);
  const known = filesKnownTo(gitIn(workspace));
  const mayMatter = (file: string): boolean => /\.(rst|md)$/i.test(file) || isCode(file);
  const [tracked, untracked] = [known && new Set(known.tracked), new Set(known?.untracked)];
  const isIgnored = (file: string): boolean =>
    tracked ? !tracked.has(file) && !untracked.has(file) : liesIn('built', file);
  // Asking once for each folder saves time in a large repository.
  const isVendored = memoized((folder: string) => liesIn('vendored', folder));
  const isOwn = (file: string): boolean => !isVendored(file.slice(0, file.lastIndexOf('/') + 1)) && !isIgnored(file);
  return { workspace, onProgress, files, ownFiles: files.filter((file) => mayMatter(file) && isOwn(file)), tracked };
}

function filesOf(workspace: string, onProgress: Repository['onProgress']): string[] {
  const enters = (folder: string): boolean => !isNamedAs('installed', folder) && !isVirtualEnvironment(folder);
  const follows = (link: string): boolean => path.basename(link) === 'bazel-testlogs';
  const files: string[] = [];
  for (const { name, isFolder, isRegularFile } of walk(workspace, { enters, follows })) {
    if (isFolder) onProgress(`Searching: ${name}`);
    if (isRegularFile) files.push(name);
  }
  return files;
}

export function isBelow(folder: string, file: string): boolean {
  return folder === '.' || file.startsWith(`${folder}/`);
}

/** Without the folders that lie in others. */
export function outermost(folders: readonly string[]): string[] {
  const all = new Set(folders);
  const hasParent = (folder: string): boolean =>
    folder.split('/').some((_, index, parts) => all.has(parts.slice(0, index).join('/')));
  return [...all].filter((folder) => !hasParent(folder)).sort(compareText);
}
