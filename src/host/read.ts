import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { type ByteSource, textOf } from './encoding.js';
import { checkSize, MAX_MEGABYTES } from './limits.js';
import { statIfAny } from './paths.js';

export { existsSync as exists, readFileSync as readBytes } from 'node:fs';

/** Small, so that what parsing a chunk leaves behind dies young. Larger chunks cost memory and are no faster. */
const CHUNK_BYTES = 32 * 1024;

/** Throws a `ContentError` for a file over the limit, or a system error. */
export function readText(file: string, megabytes: number = MAX_MEGABYTES.other, cure?: string): string {
  checkSize(statSync(file).size, megabytes, cure);
  return textOf(readFileSync(file));
}

export function fileBytes(file: string): ByteSource {
  return function* () {
    const descriptor = openSync(file, 'r');
    try {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      for (;;) {
        const length = readSync(descriptor, chunk);
        if (length === 0) return;
        yield chunk.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  };
}

/** A pipe can be read only once, so its bytes are kept for each pass over them. */
export function pipeBytes(file: string): ByteSource {
  const chunks: Buffer[] = [];
  let size = 0;
  for (const chunk of fileBytes(file)()) {
    checkSize((size += chunk.length), MAX_MEGABYTES.other, 'Give it as a file, and not through a pipe.');
    chunks.push(Buffer.from(chunk));
  }
  return () => chunks;
}

/** Enough text to tell what a file is. It is empty for what is no regular file, or cannot be read. */
export function startOf(file: string, bytes: number): string {
  try {
    const [chunk] = statIfAny(file)?.isFile() ? fileBytes(file)() : [];
    return chunk ? textOf(chunk.subarray(0, bytes)) : '';
  } catch {
    // Whoever goes on to read or write it says what is wrong.
    return '';
  }
}

/** For a file that only gives a hint. One that cannot be read is empty. */
export function textOrEmpty(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
}
