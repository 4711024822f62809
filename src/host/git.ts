import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** Runs git in one folder. Gives what it prints, or nothing if it fails or is not installed. */
export type Git = (...args: string[]) => string | undefined;

/** The only place that starts git. It runs no file system hook. `settings` are as for its flag `-c`. */
export function gitIn(folder: string, ...settings: string[]): Git {
  const flags = ['core.fsmonitor=', ...settings].flatMap((setting) => ['-c', setting]);
  // Windows looks for a program in the current folder first, and the workspace may hold a stranger's files.
  const options = { cwd: path.dirname(process.execPath), encoding: 'utf8', maxBuffer: 1 << 29 } as const;
  return (...args) => {
    const { status, stdout } = spawnSync('git', [...flags, '-C', folder, ...args], options);
    return status === 0 ? stdout : undefined;
  };
}

/** The files that git does not ignore. Nothing if it knows none. */
export function filesKnownTo(git: Git): { tracked: string[]; untracked: string[] } | undefined {
  const listing = git('ls-files', '-z', '-t', '--cached', '--others', '--exclude-standard');
  if (!listing) return undefined;
  const [tracked, untracked]: [string[], string[]] = [[], []];
  for (const line of listing.split('\0').slice(0, -1)) (line.startsWith('?') ? untracked : tracked).push(line.slice(2));
  return { tracked, untracked };
}

export function tagsAt(git: Git, commit: string): string[] | undefined {
  return git('tag', '--points-at', commit)?.match(/\S+/g) ?? undefined;
}
