import path from 'node:path';
import { systemCause, UserError } from '../../base/message.js';
import { statIfAny } from '../../host/paths.js';
import { filesBelow, isNamedAs } from '../../host/walk.js';
import type { Finder, Lookup } from '../../read/reports/inputs/input-files.js';
import { hasReportExtension } from '../../read/reports/read-results.js';

export function commandFinder(given: readonly string[], workspace: string): Finder {
  return {
    ofInput: () => given.map((name) => lookupOfPath(name, workspace)),
    // Other runs are spared loading the library for patterns.
    ofPatterns: async (lines) =>
      (await import('../../read/reports/inputs/pattern-lookups.js')).lookupsOfPatterns(lines, workspace, false),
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

function searched(folder: string, name: string): string[] {
  try {
    return filesBelow(folder, (file) => isNamedAs('ofTools', file));
  } catch (error) {
    throw new UserError(`${name} cannot be searched: ${systemCause(error)}. Check the permissions of its folders.`);
  }
}
