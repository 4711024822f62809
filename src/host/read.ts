import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { ContentError, type Message, systemCause, UserError } from '../base/message.js';
import { attempt } from './attempt.js';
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

/** As `readText`, but it refuses a pipe or a device, which has no size and may never end. */
export function readBounded(file: string, megabytes: number, cure?: string): string {
  const stats = statIfAny(file);
  if (stats && !stats.isFile() && !stats.isDirectory()) throw new ContentError('it is no regular file');
  return readText(file, megabytes, cure);
}

/** Gives the errors of reading a file its name. `cure` is for a fault of the system. */
export function namingFile<Value>(shown: string, cure: Message, read: () => Value, Kind = UserError): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof ContentError) throw new Kind(error.located(shown));
    throw new Kind(`${shown} cannot be read: ${systemCause(error)}.`, cure);
  }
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

/**
 * Enough text to tell what a file is. It is empty for what is no regular file, or cannot be read. Whoever goes on to
 * read or write that says what is wrong.
 */
export function startOf(file: string, bytes = CHUNK_BYTES): string {
  const start = attempt(() => {
    const [chunk] = statIfAny(file)?.isFile() ? fileBytes(file)() : [];
    return chunk?.subarray(0, bytes);
  });
  return start ? textOf(start) : '';
}

/** For a file that only gives a hint. One that cannot be read is empty. */
export function textOrEmpty(file: string): string {
  return attempt(() => readText(file)) ?? '';
}
