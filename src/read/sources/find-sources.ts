import path from 'node:path';
import { systemCause } from '../../base/errors.js';
import { say } from '../../base/message.js';
import { compareText } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { pathKey, realPath, relativePath, statIfAny } from '../../host/paths.js';
import { globMatcher } from '../../host/patterns.js';
import { filesBelow, FOREIGN_FOLDER } from '../../host/walk.js';
import type { Finding } from '../../model/finding.js';
import { inclusionsOf } from '../reports/inputs/input-files.js';

/** Python's virtual environments and Cargo's build folders hold these. */
const MARKS_A_FOREIGN_FOLDER = ['pyvenv.cfg', 'CACHEDIR.TAG'];

/** The files that the lines of `tests` give, and an error for each line that gives none. */
export function findSources(lines: readonly string[], workspace: string): { files: string[]; errors: Finding[] } {
  const fromWorkspace = (pattern: string): string =>
    relativePath(workspace, path.resolve(workspace, pattern.replaceAll('\\', '/')));
  const errors: Finding[] = [];
  const files = inclusionsOf(lines).flatMap(({ pattern, exclusions }) => {
    const isExcluded = globMatcher(exclusions.map((later) => fromWorkspace(later.slice(1))));
    const refuse = (cause: string, cure: string): string[] => {
      errors.push({ message: say`"${pattern}" in ${option('tests')} ${cause}.`, cure });
      return [];
    };
    try {
      const found = filesOf(fromWorkspace(pattern), workspace).filter(
        (file) => !isExcluded(relativePath(workspace, file)),
      );
      return found.length > 0
        ? found
        : refuse('gives no file', 'Correct the path, which starts at the workspace, or drop it.');
    } catch (error) {
      return refuse(`cannot be searched: ${systemCause(error)}`, 'Check the permissions of its folders.');
    }
  });
  const byRealPath = new Map(files.toReversed().map((file) => [pathKey(realPath(file)), file]));
  return { files: [...byRealPath.values()].sort(compareText), errors };
}

function filesOf(pattern: string, workspace: string): string[] {
  const named = path.resolve(workspace, pattern);
  const stats = statIfAny(named);
  if (stats) return stats.isDirectory() ? filesBelow(named, isForeign) : [named];
  const parts = pattern.split('/');
  const start = path.resolve(
    workspace,
    parts
      .slice(
        0,
        parts.findIndex((part) => /[*?[]/.test(part)),
      )
      .join('/'),
  );
  if (!statIfAny(start)?.isDirectory()) return [];
  const matches = globMatcher([pattern]);
  return filesBelow(start, isForeign).filter((file) => matches(relativePath(workspace, file)));
}

/** Whether a file or folder is hidden, installed or built, and so holds none of the project's tests. */
export function isForeign(file: string): boolean {
  if (FOREIGN_FOLDER.test(path.basename(file))) return true;
  return !path.extname(file) && MARKS_A_FOREIGN_FOLDER.some((mark) => statIfAny(path.join(file, mark)));
}
