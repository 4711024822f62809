import {
  closeSync,
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { type Message, say, systemCause } from '../base/message.js';
import type { Notice } from '../model/notice.js';
import { attempt } from './attempt.js';
import { namesAFolder, pathKey, realPath, relativePath, statIfAny } from './paths.js';

export { appendFileSync as appendText } from 'node:fs';

const FLUSH_AT = 32 * 1024;
const FLUSHES_BETWEEN_PAUSES = 32;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The files that one run writes. One that cannot be written does not stop the others. */
export class OutputFiles {
  readonly written: string[] = [];
  readonly errors: Notice[] = [];
  private readonly inUse: Set<string>;

  constructor(
    private readonly workspace: string,
    inputs: readonly string[],
    private readonly isHandwritten: (file: string) => boolean,
  ) {
    this.inUse = new Set(inputs.map((input) => pathKey(path.resolve(workspace, input))));
  }

  /** `option` is the one that gave the target, and `objection` says why it must not be written, if so. */
  async write(option: Message, target: string, pieces: Iterable<string>, objection?: string): Promise<void> {
    const file = path.resolve(this.workspace, target);
    const refuse = (cause: string): void => {
      const message = `${relativePath(this.workspace, file)} cannot be written: ${cause}.`;
      this.errors.push({ message, cure: say`Give another ${option}.` });
    };
    if (objection) return refuse(objection);
    if (namesAFolder(target)) return refuse(`${target} names a folder, and this must be a file`);
    if (this.inUse.has(pathKey(file))) return refuse('this run already reads or writes that file');
    if (this.isHandwritten(file)) return refuse('it holds items that no run wrote, which would be lost');
    try {
      await writeAtomically(file, pieces);
      this.inUse.add(pathKey(file));
      this.written.push(file);
    } catch (error) {
      refuse(systemCause(error));
    }
  }
}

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

/** Throws if the file exists. */
export function createFile(file: string, text: string): void {
  writeFileSync(file, text, { flag: 'wx' });
}

/** Gives the copy. */
export function copyFile(file: string, copy: string): string {
  mkdirSync(path.dirname(copy), { recursive: true });
  copyFileSync(file, copy);
  return copy;
}

export async function withTemporaryFolder<Value>(
  parent: string,
  use: (folder: string) => Promise<Value>,
): Promise<Value> {
  const folder = mkdtempSync(path.join(parent, 'xunit2rst-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Sets the modification time to now. A file that we may not touch is left as it is. */
export function renewTime(file: string): void {
  const now = new Date();
  attempt(() => utimesSync(file, now, now));
}
