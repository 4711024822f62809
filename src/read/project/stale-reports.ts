// At a desk, a report may be left from before the last edit. Only the times of the files can tell.
import path from 'node:path';
import { unique } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { option } from '../../config/mention.js';
import { gitIn } from '../../host/git.js';
import type { Repository } from '../../host/host.js';
import { relativePath, statIfAny } from '../../host/paths.js';
import { isNamedAs, liesIn } from '../../host/walk.js';
import { isCode } from '../../model/language.js';
import type { Gap } from '../../model/notice.js';
import { isBelow } from './repository.js';

/** A test may write its report a moment before a tool touches a source. */
const TOLERANCE_MS = 10_000;
/** Keeps the command line of git short. */
const MAX_PATHS = 100;
/** Sphinx leaves this in the folder of a built site, beside its scripts. */
const MARK_OF_SITE = 'searchindex.js';

interface Dated {
  /** From the workspace. */
  name: string;
  time: number;
}

/** A gap for each report that is older than a source. `tests` are the sources of the tests that the run reads. */
export function staleReports(
  reports: readonly string[],
  tests: readonly string[],
  docs: readonly string[],
  repository: Repository,
): Gap[] {
  const { workspace, tracked } = repository;
  const shown = (file: string): string => relativePath(workspace, path.resolve(workspace, file));
  const dated = (name: string): Dated | [] => {
    const stats = statIfAny(path.resolve(workspace, name));
    return stats?.isFile() ? { name, time: stats.mtimeMs } : [];
  };
  const names = unique([...sourcesOfProduct(repository, docs.map(shown)), ...tests.map(shown).filter(isCode)]);
  const sources = names.flatMap(dated).sort((left, right) => right.time - left.time);
  const isBefore = (report: Dated, source?: Dated): boolean => report.time + TOLERANCE_MS < (source?.time ?? 0);
  const old = unique(reports.map(shown))
    .flatMap(dated)
    .filter((report) => isBefore(report, sources[0]));

  // A checkout gives tracked files its own time, so beside a committed report only a change of the content counts.
  const committed = old.flatMap(({ name }) => (tracked?.has(name) ? name : []));
  const changed = committed.length > 0 ? changedSince(committed, workspace) : undefined;
  const isUnchanged = ({ name }: Dated): boolean => !!changed && !!tracked?.has(name) && !changed.has(name);
  const lastChanged = sources.find((source) => !isUnchanged(source));
  return old.flatMap((report): Gap | [] => {
    const source = isUnchanged(report) ? lastChanged : sources[0];
    if (!source || !isBefore(report, source)) return [];
    return {
      kind: 'stale-report',
      isCertain: false,
      about: path.resolve(workspace, report.name),
      message: `${report.name} was written before ${source.name} last changed.`,
      cure: say`Run the tests again. If your build tool caches reports, add stale-report to ${option('accept-gaps')}.`,
    };
  });
}

/** The project's own code, without its docs, its samples and what a build wrote. */
function sourcesOfProduct({ files, ownFiles, tracked }: Repository, docs: readonly string[]): string[] {
  const sites = files.filter((file) => file.endsWith(`/${MARK_OF_SITE}`)).map((file) => path.posix.dirname(file));
  const ofDocs = [...docs, 'docs', 'doc', '_static', ...sites].filter((folder) => folder !== '.');
  const isOfDocs = (file: string): boolean => file === 'conf.py' || ofDocs.some((folder) => isBelow(folder, file));
  const isBuilt = (file: string): boolean => liesIn('built', file) && !tracked?.has(file);
  const isSample = (file: string): boolean => isNamedAs('samples', file.split('/')[0] ?? '');
  return ownFiles.filter((file) => isCode(file) && !isOfDocs(file) && !isBuilt(file) && !isSample(file));
}

/** The tracked files that differ from the last commit of some reports. In a fresh clone, only an edit counts. */
function changedSince(reports: readonly string[], workspace: string): Set<string> | undefined {
  const git = gitIn(workspace);
  const isFreshClone = git('reflog', '-1', '--format=%gs')?.startsWith('clone: ');
  const lastCommit = (): string | undefined =>
    git('--literal-pathspecs', 'log', '-1', '--format=%H', '--', ...reports.slice(0, MAX_PATHS))?.trim();
  const commit = isFreshClone ? 'HEAD' : lastCommit();
  const listing = commit ? git('diff', '--name-only', '--relative', '--no-renames', '-z', commit, '--') : undefined;
  return listing === undefined ? undefined : new Set(listing.split('\0'));
}
