import { spawnSync } from 'node:child_process';
import path from 'node:path';

/** What git prints in a folder, without running its file system hook. Nothing if it fails, or is not installed. */
export function gitIn(folder: string, ...args: string[]): string | undefined {
  // Windows looks for a program in the current folder first, and the workspace may hold a stranger's files.
  const cwd = path.dirname(process.execPath);
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=', '-C', folder, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1 << 29,
  });
  return status === 0 ? stdout : undefined;
}
