import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';
import { compareText } from '../base/text.js';
import { attempt } from './attempt.js';
import { realPath, statIfAny } from './paths.js';
import { exists } from './read.js';

/** A look that nobody asked for stops at these. */
const MOST_ENTRIES = 20_000;
const MOST_FILES = 300;

const OF_TOOLS = String.raw`\.git|node_modules`;
const INSTALLED = `${OF_TOOLS}|site-packages|__pycache__`;
const HIDDEN = String.raw`${INSTALLED}|\..+`;
const VENDORED = `${HIDDEN}|vendor(ed)?|(third|3rd)[-_]?party|extern(al)?|_deps|bazel-.*`;

/** The names of the folders that searches pass over. The more a search guesses, the more it leaves out. */
const IGNORED = {
  ofTools: new RegExp(`^(${OF_TOOLS})$`),
  installed: new RegExp(`^(${INSTALLED})$`),
  hiddenOrInstalled: new RegExp(`^(${HIDDEN})$`),
  vendored: new RegExp(`^(${VENDORED})$`, 'i'),
  built: /^(_?build|target|out|dist|bazel-testlogs)$/,
  samples: /^(_*fixtures?_*|samples?|examples?|test[-_]?(data|input|files)|_?templates?)$/i,
};

type Kind = keyof typeof IGNORED;

/** Where a walk goes. Unless told otherwise, it follows no symbolic link and passes over a folder that it cannot read. */
interface Route {
  enters: (folder: string) => boolean;
  follows?: (link: string) => boolean;
  mustReadAll?: boolean;
}

export type IsExcluded = (file: string, isFolder: boolean) => boolean;

interface Entry {
  path: string;
  /** Its path from the top, with `/`. */
  name: string;
  isFolder: boolean;
  isRegularFile: boolean;
}

/** All that lies below a folder, the nearest first. A link that leads back into a folder above it is not entered. */
export function* walk(top: string, { enters, follows, mustReadAll }: Route): Iterable<Entry> {
  const queue = [{ folder: top, prefix: '', real: realPath(top), above: new Array<string>() }];
  for (const { folder, prefix, real, above } of queue) {
    if (above.includes(real)) continue;
    // Joining each path would take much of the time of a large walk.
    const start = path.join(folder, path.sep);
    for (const entry of entriesOf(folder, mustReadAll)) {
      const file = start + entry.name;
      const name = prefix + entry.name;
      const leadsToFolder = entry.isSymbolicLink() && follows?.(file) && statIfAny(file)?.isDirectory();
      const isFolder = leadsToFolder || entry.isDirectory();
      yield { path: file, name, isFolder, isRegularFile: entry.isFile() };
      if (!isFolder || !enters(file)) continue;
      const target = leadsToFolder ? realPath(file) : path.join(real, entry.name);
      queue.push({ folder: file, prefix: `${name}/`, real: target, above: [...above, real] });
    }
  }
}

function entriesOf(folder: string, mustRead = false): Dirent[] {
  const read = (): Dirent[] => readdirSync(folder, { withFileTypes: true });
  const entries = mustRead ? read() : (attempt(read) ?? []);
  return entries.sort((left, right) => compareText(left.name, right.name));
}

/** All files below a folder, also behind links, in the order of a tree. Throws if a folder cannot be read. */
export function filesBelow(top: string, isExcluded: IsExcluded): string[] {
  const files: string[] = [];
  for (const entry of walk(top, { enters: (one) => !isExcluded(one, true), follows: () => true, mustReadAll: true }))
    if (!entry.isFolder && !isExcluded(entry.path, false)) files.push(entry.path);
  // No character of a name sorts before this one, so the files of a folder stay where its name stands.
  const keys = files.map((file) => file.replaceAll(path.sep, '\0'));
  return keys.sort().map((key) => key.replaceAll('\0', path.sep));
}

/** A bounded search, which gives the files near the top first. */
export function someFilesBelow(top: string, isWanted: (file: string) => boolean, enters: Route['enters']): string[] {
  const files: string[] = [];
  let seen = 0;
  for (const entry of walk(top, { enters })) {
    if (++seen > MOST_ENTRIES || files.length === MOST_FILES) break;
    if (entry.isRegularFile && isWanted(entry.path)) files.push(entry.path);
  }
  return files;
}

export function isNamedAs(kind: Kind, folder: string): boolean {
  return IGNORED[kind].test(path.basename(folder));
}

/** Whether such a folder is a part of a file's path, which starts at the workspace and has `/`. */
export function liesIn(kind: Kind, file: string): boolean {
  // Beneath these lie the names of packages, such as com/example.
  const folders = file
    .replace(/(?<=(?:^|\/)src\/\w+\/(?:java|kotlin)\/).*/, '')
    .split('/')
    .slice(0, -1);
  return folders.some((name) => IGNORED[kind].test(name));
}

export function isVirtualEnvironment(folder: string): boolean {
  return exists(path.join(folder, 'pyvenv.cfg'));
}

/** Whether a file or folder is hidden, installed or built by Cargo, and so holds none of the project's tests. */
export function isForeign(file: string): boolean {
  if (isNamedAs('hiddenOrInstalled', file)) return true;
  return !path.extname(file) && (isVirtualEnvironment(file) || exists(path.join(file, 'CACHEDIR.TAG')));
}
