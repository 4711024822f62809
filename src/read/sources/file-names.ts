import path from 'node:path';
import { readText } from '../../host/decode.js';
import { statIfAny } from '../../host/paths.js';
import { MAX_SETTINGS_MEGABYTES } from '../docs/sphinx/limits.js';

export function segmentsOf(file: string): string[] {
  return file.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.' && segment !== '..');
}

/** How many parts two lists share at their ends. */
export function sharedEnd(left: readonly string[], right: readonly string[]): number {
  let shared = 0;
  while (shared < left.length && left.at(-1 - shared) === right.at(-1 - shared)) shared++;
  return shared;
}

/** The nearest folder around a file that holds a manifest such as `go.mod`, and the name that this declares. */
export function nearestManifest(
  file: string,
  manifest: string,
  declaration: RegExp,
): { folder: string; name?: string } | undefined {
  for (let folder = path.dirname(file); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    const stats = statIfAny(path.join(folder, manifest));
    if (!stats?.isFile() || stats.size > MAX_SETTINGS_MEGABYTES * 2 ** 20) continue;
    return { folder, name: declaration.exec(readText(path.join(folder, manifest)))?.[1] };
  }
  return undefined;
}
