import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { readText } from './read.js';

export { appendFileSync as appendText, existsSync as exists, readFileSync as readBytes } from 'node:fs';

/** For a file that only gives a hint. One that cannot be read is empty. */
export function textOrEmpty(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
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
