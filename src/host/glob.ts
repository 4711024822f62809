// The patterns of the options. Users write them as a shell reads them, and as Sphinx does, and both must find their files.
import path from 'node:path';
import { braceExpand, Minimatch } from 'minimatch';
import { unique, uniqueBy } from '../base/collections.js';
import { attempt } from './attempt.js';
import { relativePath, sharedFolder, statIfAny } from './paths.js';
import { filesBelow, type IsExcluded } from './walk.js';

const OPTIONS = { dot: true, nobrace: true, nocomment: true, noext: true, nonegate: true };
const IGNORES_CASE = process.platform === 'win32';
/** Sphinx's `**` reaches into folders wherever it stands, and a shell's only as a whole part of the path. */
const STARS_IN_A_NAME = /(?<=[^/])(\*\*\/)+|(?<=[^/])\*\*(?!\*\/)|\*\*(?=[^/])(?!\*\/)/;
const BRACKETS_OR_BACKSLASH = /\[(!?)(\]?[^\]]*)\]|\\/g;
/** It fills brackets that would be empty, and keeps a `^` from being the first in them. */
const IN_NO_NAME = '\0';

type Matcher = (file: string) => boolean;

/** What a pattern found in one place. */
export interface Search {
  /** The file or folder that the pattern names before its first wildcard. */
  start: string;
  /** The folder from which the paths of its files start. */
  base: string;
  files: string[];
}

/**
 * Searches for each thing that a pattern may mean, so that none loses a file. Braces give alternatives, and may also
 * be a part of a name. Gives the searches that found files, or else the first. Throws if a folder cannot be read.
 */
export function findFiles(pattern: string, workspace: string, isIgnored: IsExcluded): Search[] {
  const { folder, glob } = anchored(pattern, workspace);
  const meanings = [braceExpand(glob).flatMap(acrossFolders), [glob], asSphinxReads(glob)];
  const searches = uniqueBy(meanings, (globs) => globs.join('\n')).map((globs) => search(globs, folder, isIgnored));
  const fruitful = searches.filter(({ files }) => files.length > 0);
  return fruitful.length > 0 ? fruitful : searches.slice(0, 1);
}

/** Leaves out a file only if a shell and Sphinx would both do so. It takes absolute paths. */
export function certainMatcher(pattern: string, workspace: string): Matcher {
  const { folder, glob } = anchored(pattern, workspace);
  const asInShell = matcherOf([/[/\\]$/.test(pattern) ? `${glob}/*` : glob], IGNORES_CASE);
  const asInSphinx = globMatcher([glob]);
  return (file) => asInShell(relativePath(folder, file)) && asInSphinx(relativePath(folder, file));
}

/** For relative paths with `/`. As in Sphinx, but `**` may also stand for no folder, and a folder matches all in it. */
export function globMatcher(patterns: readonly string[]): Matcher {
  // The library's wildcards never match `..`.
  const masked = (text: string): string => text.replace(/(?<![^/])\.\.(?![^/])/g, '\x01\x01');
  const matches = matcherOf(patterns.flatMap((pattern) => asSphinxReads(pattern === '.' ? '**' : masked(pattern))));
  return (file) => matches(masked(file));
}

/** Parts a pattern from what it shares with the workspace's path, whose characters are no wildcards. */
function anchored(pattern: string, workspace: string): { folder: string; glob: string } {
  const absolute = path.resolve(workspace, pattern);
  const folder = sharedFolder([absolute, workspace]);
  return { folder, glob: relativePath(folder, absolute).replace(/^\.$/, '**') };
}

function search(globs: string[], folder: string, isIgnored: IsExcluded): Search {
  const start = sharedFolder(globs.map((glob) => path.join(folder, ...literalParts(glob))));
  const matches = matcherOf(globs, IGNORES_CASE);
  const isExcluded = (file: string, isFolder: boolean): boolean =>
    !matches(relativePath(folder, file), isFolder) || isIgnored(file, isFolder);
  const stats = statIfAny(start);
  if (stats?.isDirectory()) return { start, base: start, files: filesBelow(start, isExcluded) };

  const mayBeAFolder = !stats && (globs.some((glob) => /[*?[]/.test(glob)) || path.extname(start) === '');
  const files = stats && matches(relativePath(folder, start)) ? [start] : [];
  return { start, base: mayBeAFolder ? start : path.dirname(start), files };
}

/** The parts before the first wildcard. A `..` that comes out of braces or brackets must not lead out. */
function literalParts(glob: string): string[] {
  const [parts = []] = compiled(glob).set;
  const end = parts.findIndex((part) => typeof part !== 'string' || part === '..');
  return parts.slice(0, end < 0 ? undefined : end).map(String);
}

/** A folder matches all that is in it. Of a folder, the function tells whether something in it may match. */
function matcherOf(globs: readonly string[], nocase = false): (file: string, isFolder?: boolean) => boolean {
  const all = globs.flatMap((glob) => [glob, `${glob}/**`]).map((glob) => compiled(glob, nocase));
  return (file, isFolder = false) => all.some((one) => one.match(file, isFolder));
}

function compiled(glob: string, nocase = false): Minimatch {
  // The library refuses some globs with a class such as [[:alpha:]]. They match nothing.
  return attempt(() => new Minimatch(glob, { ...OPTIONS, nocase })) ?? new Minimatch('');
}

/** To Sphinx a backslash is an ordinary character, and so is all within brackets but a range and a first `!`. */
function asSphinxReads(glob: string): string[] {
  const plain = (members: string): string => members.replace(/[\\[*]/g, '\\$&').replace(/^(?=\^|$)|\//g, IN_NO_NAME);
  const escaped = glob.replace(BRACKETS_OR_BACKSLASH, (_, not: string, members?: string) =>
    members === undefined ? '\\\\' : `[${not}${plain(members)}]`,
  );
  return acrossFolders(escaped.replace(/\*{4,}\/?(\*\*\/)*/g, '**'));
}

/** `a**.xml` becomes one glob for the files of this folder, and one for those below it. */
function acrossFolders(glob: string): string[] {
  const stars = STARS_IN_A_NAME.exec(glob);
  if (!stars) return [glob];
  const before = glob.slice(0, stars.index);
  const spellings = stars[0].endsWith('/') ? ['', '*/**/'] : ['*', '*/**/*'];
  const endings = acrossFolders(glob.slice(stars.index + stars[0].length));
  return unique(spellings.flatMap((spelling) => endings.map((ending) => before + spelling + ending)));
}
