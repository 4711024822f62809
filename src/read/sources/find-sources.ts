import path from 'node:path';
import { uniqueBy } from '../../base/collections.js';
import { say, systemCause } from '../../base/message.js';
import { compareText } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { findFiles, globMatcher } from '../../host/glob.js';
import { pathKey, realPath, relativePath, statIfAny } from '../../host/paths.js';
import { inclusionsOf } from '../../host/patterns.js';
import { filesBelow, isForeign } from '../../host/walk.js';
import type { Notice } from '../../model/notice.js';

/** The files that the lines of `tests` give, and an error for each line that gives none. */
export function findSources(lines: readonly string[], workspace: string): { files: string[]; errors: Notice[] } {
  const fromWorkspace = (pattern: string): string =>
    relativePath(workspace, path.resolve(workspace, pattern.replaceAll('\\', '/')));
  const errors: Notice[] = [];
  const files = inclusionsOf(lines).flatMap(({ pattern, exclusions }) => {
    const isExcluded = globMatcher(exclusions.map((later) => fromWorkspace(later.slice(1))));
    const refuse = (cause: string, cure: string): void => {
      errors.push({ message: say`"${pattern}" in ${option('tests')} ${cause}.`, cure });
    };
    try {
      const matched = filesOf(fromWorkspace(pattern), workspace);
      const found = matched.filter((file) => !isExcluded(relativePath(workspace, file)));
      if (found.length > 0) return found;
      refuse('gives no file', 'Correct the path, which starts at the workspace, or drop it.');
    } catch (error) {
      refuse(`cannot be searched: ${systemCause(error)}`, 'Check the permissions of its folders.');
    }
    return [];
  });
  return { files: uniqueBy(files, (file) => pathKey(realPath(file))).sort(compareText), errors };
}

function filesOf(pattern: string, workspace: string): string[] {
  const named = path.resolve(workspace, pattern);
  const stats = statIfAny(named);
  if (stats) return stats.isDirectory() ? filesBelow(named, isForeign) : [named];
  return findFiles(pattern, workspace, isForeign).flatMap(({ files }) => files);
}
