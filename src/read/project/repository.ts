// The files among which the subcommands look for what they are not told.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { partition } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import { folderEntries } from '../../host/walk.js';
import { isVendored } from '../docs/sphinx/pages-with-items.js';
import { languageOf } from '../sources/languages.js';

/** All paths start at the workspace, and have `/`. */
export interface Repository {
  workspace: string;
  files: string[];
  /** Without those that git ignores, and without vendored ones. */
  ownFiles: string[];
  /** Absent outside a git repository. */
  tracked?: Set<string>;
  onProgress: (activity: string) => void;
}

const NEVER_ENTERED = /^(\.git|node_modules|site-packages|__pycache__)$/;
export const BUILD_FOLDER = /(^|\/)(_?build|target|out|dist|bazel-testlogs)\//;

export function listRepository(workspace: string, onProgress: Repository['onProgress']): Repository {
  const files = filesOf(workspace, onProgress);
  const listed = gitFiles(workspace);
  const notIgnored = listed && new Set([...listed.tracked, ...listed.untracked]);
  const mayMatter = (file: string): boolean => /\.(rst|md)$/i.test(file) || languageOf(file) !== undefined;
  const isOwn = (file: string): boolean =>
    (notIgnored ? notIgnored.has(file) : !BUILD_FOLDER.test(file)) && !isVendored(file);
  return {
    workspace,
    onProgress,
    files,
    ownFiles: files.filter((file) => mayMatter(file) && isOwn(file)),
    tracked: listed && new Set(listed.tracked),
  };
}

/** No link is followed, apart from the one to Bazel's reports. */
function filesOf(workspace: string, onProgress: Repository['onProgress']): string[] {
  const [folders, files]: [string[], string[]] = [[''], []];
  for (const folder of folders) {
    onProgress(`Searching: ${folder}`);
    const entries = folderEntries(path.join(workspace, folder));
    if (folder && entries.some(({ name }) => name === 'pyvenv.cfg')) continue;
    for (const entry of entries) {
      if ((entry.isDirectory() || entry.name === 'bazel-testlogs') && !NEVER_ENTERED.test(entry.name))
        folders.push(`${folder}${entry.name}/`);
      else if (entry.isFile()) files.push(folder + entry.name);
    }
  }
  return files;
}

function gitFiles(workspace: string): { tracked: string[]; untracked: string[] } | undefined {
  try {
    const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard'];
    const lines = execFileSync('git', args, {
      cwd: workspace,
      encoding: 'utf8',
      maxBuffer: 2 ** 30,
      stdio: ['ignore', 'pipe', 'ignore'],
    }).split('\0');
    const [untracked, tracked] = partition(lines.filter(Boolean), (line) => line.startsWith('?'));
    // A workspace that is itself ignored, or is a submodule's folder, has no file that git knows.
    return lines.length > 1
      ? { tracked: tracked.map((line) => line.slice(2)), untracked: untracked.map((line) => line.slice(2)) }
      : undefined;
  } catch {
    return undefined;
  }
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
