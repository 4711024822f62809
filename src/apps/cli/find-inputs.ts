import path from 'node:path';
import { systemCause, UserError } from '../../base/errors.js';
import { relativePath, statIfAny } from '../../host/paths.js';
import { globMatcher } from '../../host/patterns.js';
import { filesBelow } from '../../host/walk.js';
import { type Finder, inclusionsOf, type Lookup } from '../../read/reports/inputs/input-files.js';
import { hasReportExtension } from '../../read/reports/read-results.js';

const WILDCARD = /[*?[]/;

export function commandFinder(given: readonly string[], workspace: string): Finder {
  return {
    ofInput: () => given.map((name) => lookupOfPath(name, workspace)),
    ofPatterns: (patterns) => lookupsOfPatterns(patterns, workspace),
    needsReport: true,
  };
}

/** The given file, or the reports below the given folder. */
function lookupOfPath(name: string, workspace: string): Lookup {
  const place = path.resolve(workspace, name);
  const stats = statIfAny(place);
  const ifEmpty = {
    message: `No .xml, .trx, .testpass or .testfail file lies in ${name}.`,
    cure: 'Check the path, or drop it.',
  };
  if (stats?.isDirectory()) {
    const files = searched(place, name).filter(hasReportExtension);
    return { name, base: place, files: files.map((file) => ({ path: file, isNamed: false })), ifEmpty };
  }
  const cure = /[*?]/.test(name)
    ? 'The flag --input takes no patterns: give the folder.'
    : 'Check the path, and that the tests wrote their report.';
  const refusal = stats ? undefined : { message: `${name} does not exist.`, cure, isFatal: true };
  return { name, base: path.dirname(place), files: [{ path: place, isNamed: true, refusal }], ifEmpty };
}

/** Groups take the action's patterns, so that one file serves both. */
function lookupsOfPatterns(patterns: string[], workspace: string): Lookup[] {
  const fromWorkspace = (pattern: string): string => relativePath(workspace, path.resolve(workspace, pattern));
  return inclusionsOf(patterns).map(({ pattern, exclusions }) => {
    const isExcluded = globMatcher(exclusions.map((later) => fromWorkspace(later.slice(1))));
    const isIncluded = globMatcher([fromWorkspace(pattern)]);
    const parts = fromWorkspace(pattern).split('/');
    const firstWild = parts.findIndex((part) => WILDCARD.test(part));
    const start = path.resolve(workspace, parts.slice(0, firstWild < 0 ? undefined : firstWild).join('/'));
    const stats = statIfAny(start);
    const candidates = stats?.isDirectory() ? searched(start, pattern) : stats ? [start] : [];
    const isFolder = stats?.isDirectory() ?? (firstWild >= 0 || path.extname(start) === '');
    return {
      name: `"${pattern}"`,
      base: isFolder ? start : path.dirname(start),
      files: candidates
        .filter((file) => isIncluded(relativePath(workspace, file)) && !isExcluded(relativePath(workspace, file)))
        .map((file) => ({ path: file, isNamed: file === start })),
      ifEmpty: {
        message: `No file matches "${pattern}".`,
        cure: 'Check the path and that the tests ran, or drop the pattern.',
      },
    };
  });
}

function searched(folder: string, name: string): string[] {
  try {
    return filesBelow(folder, (file) => ['node_modules', '.git'].includes(path.basename(file)));
  } catch (error) {
    throw new UserError(`${name} cannot be searched: ${systemCause(error)}. Check the permissions of its folders.`);
  }
}
