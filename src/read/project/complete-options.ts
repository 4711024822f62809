// Decides what a run searches for, in the same way for the action, the plain run and the subcommands.
import { lazily } from '../../base/collections.js';
import type { OptionValues } from '../../config/values.js';
import type { Repository } from '../../host/host.js';

/** Where a run may search, and how it tells what it found. */
export interface Search {
  workspace: string;
  /** It is listed once, and only if a run needs it. */
  repository: () => Promise<Repository>;
  say: (line: string) => void;
  /** Whether to name every place that was found. */
  isVerbose?: boolean;
}

export function searchIn(workspace: string, say: Search['say'], onProgress: Repository['onProgress']): Search {
  // A plain conversion is spared loading the search.
  const list = async (): Promise<Repository> => (await import('./repository.js')).listRepository(workspace, onProgress);
  return { workspace, repository: lazily(list), say };
}

/**
 * A subcommand searches for all that it is not told, and so does a run that is told nothing. A run with docs and reports
 * searches for the tests, whose links it must know. Any other run searches for nothing.
 */
export async function completeOptions(
  given: OptionValues,
  search: Search,
  isSubcommand = false,
): Promise<OptionValues> {
  const hasReports = given.isGiven('input') || given.isGiven('input-groups');
  const hasDocs = given.isGiven('docs');
  const searchesAll = isSubcommand || (!hasReports && !hasDocs);
  if (!searchesAll && !(hasReports && hasDocs && !given.isGiven('tests'))) return given;
  const { describeFound, withDiscovery } = await import('./with-discovery.js');
  const discovered = await withDiscovery(given, search.workspace, search.repository);
  const line = describeFound(discovered, search.isVerbose ? Infinity : undefined);
  if (line && (searchesAll || discovered.found.tests?.length)) search.say(line);
  return discovered.values;
}
