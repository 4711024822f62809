import { closeSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { realPath, statIfAny } from './paths.js';

const FLUSH_AT = 32 * 1024;
const FLUSHES_BETWEEN_PAUSES = 32;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Writes beside the target and then renames, so that no reader ever sees half a file, and a signal leaves none. */
export async function writeAtomically(file: string, pieces: Iterable<string>): Promise<void> {
  const existing = statIfAny(file);
  // A device or a pipe, such as /dev/stdout, must not be replaced.
  if (existing && !existing.isFile()) return writePieces(file, pieces);

  const target = realPath(file);
  const temporary = path.join(path.dirname(target), `.xunit2rst-${process.pid}.tmp`);
  mkdirSync(path.dirname(target), { recursive: true });

  function cleanUp(): void {
    rmSync(temporary, { force: true });
    for (const signal of SIGNALS) process.off(signal, stop);
  }
  function stop(signal: NodeJS.Signals): void {
    cleanUp();
    // Without a listener, the signal now ends the process as it would have.
    process.kill(process.pid, signal);
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    await writePieces(temporary, pieces, existing?.mode);
    renameSync(temporary, target);
  } finally {
    await letSignalsIn();
    cleanUp();
  }
}

async function writePieces(file: string, pieces: Iterable<string>, mode?: number): Promise<void> {
  const descriptor = openSync(file, 'w', mode);
  try {
    let waiting = '';
    let flushes = 0;
    for (const piece of pieces) {
      waiting += piece;
      if (waiting.length < FLUSH_AT) continue;
      writeFileSync(descriptor, waiting);
      waiting = '';
      if (++flushes % FLUSHES_BETWEEN_PAUSES === 0) await letSignalsIn();
    }
    writeFileSync(descriptor, waiting);
  } finally {
    closeSync(descriptor);
  }
}

/** Node tells of a signal only when its event loop polls, which it does between two immediates. */
function letSignalsIn(): Promise<void> {
  return new Promise((resolve) => setImmediate(() => setImmediate(resolve)));
}
