import path from 'node:path';
import { gitIn, tagsAt } from '../../host/git.js';
import { type RunFacts, timeOfRun } from '../../host/host.js';
import { isInside, statIfAny } from '../../host/paths.js';

/** What git knows of the workspace, or of the docs if they lie outside its repository. */
export function gatherFacts(title: string, workspace: string, docs: string, summaryFile = ''): RunFacts {
  const facts = { title, time: timeOfRun(process.env) };
  const place = path.resolve(workspace, docs);
  const own = rootAbove(workspace);
  const root = own && isInside(own, place) ? own : rootAbove(statIfAny(place)?.isFile() ? path.dirname(place) : place);
  if (!root) return facts;
  const git = gitIn(root);
  const commit = git('rev-parse', '--verify', 'HEAD')?.trim();
  if (!commit) return facts;
  const status = git('--no-optional-locks', 'status', '--porcelain', '-z', '--no-renames', '--untracked-files=all');
  const filesThatAre = (isUntracked: boolean): string[] | undefined =>
    status
      ?.split('\0')
      .flatMap((line) => (line && line.startsWith('??') === isUntracked ? path.join(root, line.slice(3)) : []));
  return {
    // An address may hold a password or a token.
    repository: git('remote', 'get-url', 'origin')?.replace(/(?<=:\/\/).*@|\?.*|\s+$/gs, ''),
    commit,
    ref: git('symbolic-ref', '--quiet', 'HEAD')?.trim(),
    tags: tagsAt(git, 'HEAD'),
    changedFiles: filesThatAre(false),
    untrackedFiles: filesThatAre(true)?.filter((file) => file !== path.resolve(workspace, summaryFile)),
    ...facts,
  };
}

function rootAbove(folder: string): string | undefined {
  const steps = gitIn(folder)('rev-parse', '--show-cdup');
  return steps === undefined ? undefined : path.resolve(folder, steps.trim());
}
