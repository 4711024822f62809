import path from 'node:path';
import { systemCause, UserError } from '../base/errors.js';
import { pathKey, realPath, relativePath, sharedFolder, statIfAny } from '../files/paths.js';
import { filesBelow } from '../files/walk.js';
import type { InputFile, Inputs } from '../items/input-files.js';
import { hasReportExtension } from '../results/read-results.js';

/** The given files, and the reports below the given folders, each once. */
export function findInputs(given: readonly string[], workspace: string): Inputs {
  const inputs: Inputs = { files: [], refused: [], origins: [], needsReport: true };
  if (given.length === 0) return inputs;
  const places = given.map((name) => {
    const place = path.resolve(workspace, name);
    return { name, place, stats: statIfAny(place) };
  });
  const base = sharedFolder(places.map(({ place, stats }) => (stats?.isDirectory() ? place : path.dirname(place))));
  const inputAt = (file: string, isNamed: boolean): InputFile => ({
    path: file,
    name: relativePath(base, file),
    isNamed,
  });

  const files = new Map<string, InputFile>();
  for (const { name, place, stats } of places) {
    if (!stats) {
      const cure = /[*?]/.test(name)
        ? 'The command takes no patterns: give the folder.'
        : 'Check the path, and that the tests wrote their report.';
      const message = `${name} does not exist. ${cure}`;
      inputs.refused.push({ input: inputAt(place, true), message, isFatal: true });
      continue;
    }
    const found = stats.isDirectory() ? reportsBelow(place, name) : [place];
    inputs.origins.push({
      name,
      files: found.map(realPath),
      ifEmpty: {
        finding: `No .xml, .trx, .testpass or .testfail file lies in ${name}.`,
        cure: 'Check the path, or drop it.',
      },
    });
    for (const file of found) files.set(pathKey(realPath(file)), inputAt(file, file === place));
  }
  return { ...inputs, files: [...files.values()] };
}

function reportsBelow(folder: string, name: string): string[] {
  try {
    const isExcluded = (file: string): boolean => ['node_modules', '.git'].includes(path.basename(file));
    return filesBelow(folder, isExcluded).filter(hasReportExtension);
  } catch (error) {
    throw new UserError(`${name} cannot be searched: ${systemCause(error)}. Check the permissions of its folders.`);
  }
}
