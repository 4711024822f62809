import { readdirSync } from 'node:fs';
import path from 'node:path';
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
