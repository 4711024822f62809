import path from 'node:path';
import { gitIn } from '../files/git.js';
import type { RunFacts } from '../options/run-facts.js';

/** What git knows of the workspace. */
export function revisionOf(workspace: string): Pick<RunFacts, 'repository' | 'commit' | 'ref' | 'changedFiles'> {
  const ask = (...args: string[]): string | undefined => gitIn(workspace, ...args)?.trim();
  const commit = ask('rev-parse', '--verify', 'HEAD');
  if (!commit) return {};
  const root = path.resolve(workspace, ask('rev-parse', '--show-cdup') ?? '');
  const status = gitIn(
    workspace,
    '--no-optional-locks',
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
  );
  return {
    // An address may hold a password or a token.
    repository: ask('remote', 'get-url', 'origin')?.replace(/(?<=:\/\/).*@|\?.*/gs, ''),
    commit,
    ref: ask('symbolic-ref', '--quiet', 'HEAD'),
    changedFiles: status
      ?.split('\0')
      .filter(Boolean)
      .map((line) => path.join(root, line.slice(3))),
  };
}
