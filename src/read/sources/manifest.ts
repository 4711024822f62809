import path from 'node:path';
import { MAX_MEGABYTES, MEGABYTE } from '../../host/limits.js';
import { foldersUpFrom, statIfAny } from '../../host/paths.js';
import { readText } from '../../host/read.js';

/** The nearest folder around a file that holds a manifest such as `go.mod`, and the name that this declares. */
export function nearestManifest(
  file: string,
  manifest: string,
  declaration: RegExp,
): { folder: string; name?: string } | undefined {
  for (const folder of foldersUpFrom(path.dirname(file)).slice(0, -1)) {
    const stats = statIfAny(path.join(folder, manifest));
    if (!stats?.isFile() || stats.size > MAX_MEGABYTES.settings * MEGABYTE) continue;
    return { folder, name: declaration.exec(readText(path.join(folder, manifest)))?.[1] };
  }
  return undefined;
}
