import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { realPath, statIfAny } from './paths.js';

const FLUSH_AT = 32 * 1024;

/** Writes beside the target and then renames, so that no reader ever sees half a file. */
export function writeAtomically(file: string, pieces: Iterable<string>): void {
  const existing = statIfAny(file);
  // A device or a pipe, such as /dev/stdout, must not be replaced.
  if (existing && !existing.isFile()) return writePieces(file, pieces);

  const target = realPath(file);
  const temporary = path.join(path.dirname(target), `.xunit2rst-${process.pid}.tmp`);
  mkdirSync(path.dirname(target), { recursive: true });
  try {
    writePieces(temporary, pieces, existing?.mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function writePieces(file: string, pieces: Iterable<string>, mode?: number): void {
  const descriptor = openSync(file, 'w', mode);
  try {
    let waiting = '';
    for (const piece of pieces) {
      waiting += piece;
      if (waiting.length < FLUSH_AT) continue;
      writeFileSync(descriptor, waiting);
      waiting = '';
    }
    writeFileSync(descriptor, waiting);
  } finally {
    closeSync(descriptor);
  }
}
