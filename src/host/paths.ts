import { realpathSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import type { Place } from '../model/place.js';
import { attempt } from './attempt.js';

/** A path below `root`, with `/`. On another Windows drive it stays absolute. */
export function relativePath(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join('/') || '.';
}

export function isInside(root: string, file: string): boolean {
  const relative = path.relative(root, file);
  return relative !== '..' && !relative.startsWith(`..${path.sep}`) && !path.isAbsolute(relative);
}

/** A folder and all above it, the nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The names in a path from any system. */
export function segmentsOf(file: string): string[] {
  return file.split(/[\\/]/).filter((segment) => segment !== '' && segment !== '.' && segment !== '..');
}

/** How many names two lists share at their starts. */
export function sharedStart(left: readonly string[], right: readonly string[]): number {
  const first = left.findIndex((name, index) => name !== right[index]);
  return first < 0 ? left.length : first;
}

export function sharedEnd(left: readonly string[], right: readonly string[]): number {
  let shared = 0;
  while (shared < left.length && left.at(-1 - shared) === right.at(-1 - shared)) shared++;
  return shared;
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
  const real = attempt(() => realpathSync.native(file));
  if (real) return real;
  const folder = path.dirname(file);
  return folder === file ? file : path.join(realPath(folder), path.basename(file));
}

/** Equal for two paths that name one file, where Windows and macOS ignore letter case. */
export function pathKey(file: string): string {
  return process.platform === 'linux' ? file : file.toLowerCase();
}

export function statIfAny(file: string): Stats | undefined {
  return attempt(() => statSync(file));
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

/** Why the project file may not name a path, if it may not. A pull request can change that file. */
export function faultOfPath(file: string, workspace: string, use: 'read' | 'write'): string | undefined {
  const [root, real] = [realPath(workspace), realPath(path.resolve(workspace, file))];
  if (!isInside(root, real)) return 'lies outside the workspace';
  // Windows ignores dots and spaces at the end of a name.
  const isProtected = /(^|\/)\.git(hub)?[. ]*(\/|$)/i.test(relativePath(root, real));
  return use === 'write' && isProtected ? 'lies in .git or .github' : undefined;
}
