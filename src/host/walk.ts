import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';
import { compareText } from '../base/text.js';
import { realPath, statIfAny } from './paths.js';

/** The files below a folder. Symbolic links are followed, unless they lead back into a folder above them. */
export function filesBelow(folder: string, isExcluded: (file: string) => boolean, above: string[] = []): string[] {
  const real = realPath(folder);
  if (above.includes(real)) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (isExcluded(file)) return [];
    const isFolder = entry.isSymbolicLink() ? statIfAny(file)?.isDirectory() : entry.isDirectory();
    return isFolder ? filesBelow(file, isExcluded, [...above, real]) : [file];
  });
}

/** The name of a folder that is hidden or installed, and so holds none of the project's own code. */
export const FOREIGN_FOLDER = /^(\..*|node_modules|site-packages|__pycache__)$/;

/** A look that nobody asked for stops at these. */
const MOST_ENTRIES = 20_000;
const MOST_FILES = 300;

/** A bounded search, which gives the files near the top first. It follows no link, and passes over what it cannot read. */
export function someFilesBelow(
  top: string,
  isWanted: (file: string) => boolean,
  isEntered: (folder: string) => boolean,
): string[] {
  const [folders, files]: [string[], string[]] = [[top], []];
  let seen = 0;
  for (const folder of folders) {
    for (const entry of folderEntries(folder).sort((left, right) => compareText(left.name, right.name))) {
      if (++seen > MOST_ENTRIES || files.length === MOST_FILES) return files;
      const file = path.join(folder, entry.name);
      if (entry.isDirectory() && isEntered(file)) folders.push(file);
      if (entry.isFile() && isWanted(file)) files.push(file);
    }
  }
  return files;
}

/** A folder that cannot be read has none. */
export function folderEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}
