// The files among which a run looks for what it is not told.
import path from 'node:path';
import { memoized } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import { filesKnownTo, gitIn } from '../../host/git.js';
import type { Repository } from '../../host/host.js';
import { relativePath } from '../../host/paths.js';
import { isNamedAs, isVirtualEnvironment, liesIn, walk } from '../../host/walk.js';
import { isCode } from '../../model/language.js';

export function listRepository(workspace: string, onProgress: Repository['onProgress']): Repository {
  const known = filesKnownTo(gitIn(workspace));
  const mayMatter = (file: string): boolean => /\.(rst|md)$/i.test(file) || isCode(file);
  const [tracked, untracked] = [known && new Set(known.tracked), new Set(known?.untracked)];
  const files = filesOf(workspace, tracked, onProgress);
  const isIgnored = (file: string): boolean =>
    tracked ? !tracked.has(file) && !untracked.has(file) : liesIn('built', file);
  // Asking once for each folder saves time in a large repository.
  const isVendored = memoized((folder: string) => liesIn('vendored', folder));
  const isOwn = (file: string): boolean => !isVendored(file.slice(0, file.lastIndexOf('/') + 1)) && !isIgnored(file);
  return { workspace, onProgress, files, ownFiles: files.filter((file) => mayMatter(file) && isOwn(file)), tracked };
}

function filesOf(workspace: string, tracked: Repository['tracked'], onProgress: Repository['onProgress']): string[] {
  const enters = (folder: string): boolean => !isNamedAs('installed', folder) && !isVirtualEnvironment(folder);
  // Bazel makes this link. One that git tracks may come from a pull request, and lead anywhere.
  const follows = (link: string): boolean =>
    path.basename(link) === 'bazel-testlogs' && !tracked?.has(relativePath(workspace, link));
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
