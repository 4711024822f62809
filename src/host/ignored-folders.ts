import path from 'node:path';
import { exists } from './files.js';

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

export function isNamedAs(kind: Kind, folder: string): boolean {
  return IGNORED[kind].test(path.basename(folder));
}

/** Whether such a folder is a part of a file's path, which starts at the workspace and has `/`. */
export function liesIn(kind: Kind, file: string): boolean {
  const folders = file.split('/').slice(0, -1);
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
