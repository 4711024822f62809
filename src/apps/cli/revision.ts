import path from 'node:path';
import { gitIn } from '../../host/git.js';
import { isInside, statIfAny } from '../../host/paths.js';
import type { RunFacts } from '../../host/run-facts.js';

type Revision = Pick<RunFacts, 'repository' | 'commit' | 'ref' | 'tags' | 'changedFiles' | 'untrackedFiles'>;

/** What git knows of the workspace, or of the docs if they lie outside its repository. */
export function revisionOf(workspace: string, docs: string): Revision {
  const place = path.resolve(workspace, docs);
  const own = rootAbove(workspace);
  const root = own && isInside(own, place) ? own : rootAbove(statIfAny(place)?.isFile() ? path.dirname(place) : place);
  const ask = (...args: string[]): string | undefined => root && gitIn(root, ...args)?.trim();
  const commit = ask('rev-parse', '--verify', 'HEAD');
  if (!root || !commit) return {};
  const status = gitIn(
    root,
    '--no-optional-locks',
    'status',
    '--porcelain',
    '-z',
    '--no-renames',
    '--untracked-files=all',
  );
  const filesThatAre = (isUntracked: boolean): string[] | undefined =>
    status
      ?.split('\0')
      .flatMap((line) => (line && line.startsWith('??') === isUntracked ? path.join(root, line.slice(3)) : []));
  return {
    // An address may hold a password or a token.
    repository: ask('remote', 'get-url', 'origin')?.replace(/(?<=:\/\/).*@|\?.*/gs, ''),
    commit,
    ref: ask('symbolic-ref', '--quiet', 'HEAD'),
    tags: ask('tag', '--points-at', 'HEAD')?.match(/\S+/g) ?? undefined,
    changedFiles: filesThatAre(false),
    untrackedFiles: filesThatAre(true),
  };
}

function rootAbove(folder: string): string | undefined {
  const steps = gitIn(folder, 'rev-parse', '--show-cdup');
  return steps === undefined ? undefined : path.resolve(folder, steps.trim());
}
