import { realpathSync, statSync, type Stats } from 'node:fs';
import path from 'node:path';
import type { Place } from '../model/place.js';

/** A path below `root`, with `/`. On another Windows drive it stays absolute. */
export function relativePath(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join('/') || '.';
}

export function isInside(root: string, file: string): boolean {
  const relative = path.relative(root, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** The deepest folder that holds all the given ones. */
export function sharedFolder(folders: readonly string[]): string {
  return folders.reduce((shared, folder) => {
    while (!isInside(shared, folder) && path.dirname(shared) !== shared) shared = path.dirname(shared);
    return shared;
  });
}

/** Follows symbolic links as far as the path exists. */
export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    const folder = path.dirname(file);
    return folder === file ? file : path.join(realPath(folder), path.basename(file));
  }
}

/** Equal for two paths that name one file, where Windows and macOS ignore letter case. */
export function pathKey(file: string): string {
  return process.platform === 'linux' ? file : file.toLowerCase();
}

export function statIfAny(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return undefined;
  }
}

/** A path without its extension. */
export function stemOf(file: string): string {
  return file.replace(/(?<=[^/])\.[^./]*$/, '');
}

/** `docs/brake.rst:12`. */
export function describePlace({ file, line }: Place, workspace: string): string {
  return `${relativePath(workspace, file)}:${line}`;
}

/** Whether a path ends in a separator or in `/.`, which resolving it would drop. */
export function namesAFolder(given: string): boolean {
  return (path.sep === '/' ? /\/\.?$/ : /[/\\]\.?$/).test(given);
}
