// `xunit2rst.lock`: what a person has confirmed. Users commit it, so every later release must read each version.
import path from 'node:path';
import { ContentError } from '../../base/message.js';
import { LOCK_FILE } from '../../config/settings.js';
import type { Host } from '../../host/host.js';
import { MAX_MEGABYTES } from '../../host/limits.js';
import { faultOfPath, statIfAny } from '../../host/paths.js';
import { namingFile, readText } from '../../host/read.js';
import type { Lock } from '../../model/lock.js';
import { parseFirstLock } from './first-lock.js';
import { LOCK_VERSION } from './lock-lines.js';

const RESTORE = 'Restore the file from git, or delete it and run "xunit2rst confirm --all".';

/** Nothing, if the workspace has no lock. Throws a `UserError` if it cannot be read. */
export async function readLock({ workspace, confined }: Host): Promise<Lock | undefined> {
  const file = path.join(workspace, LOCK_FILE);
  if (!statIfAny(file)) return undefined;
  // Other runs are spared loading the YAML parser.
  const { parseBlocks } = await import('./parse-lock.js');
  return namingFile(LOCK_FILE, RESTORE, () => {
    const fault = confined && faultOfPath(file, workspace, 'read');
    if (fault) throw new ContentError(`it is a link to a file that ${fault}.`, 'Replace the link with that file.');
    const lines = readText(file, MAX_MEGABYTES.lock, RESTORE).split(/\r\n?|\n/);
    return versionOf(lines) === 1 ? parseFirstLock(lines) : parseBlocks(lines);
  });
}

/** Throws a `ContentError` for a file that cannot be read in any version. */
function versionOf(lines: readonly string[]): number {
  const conflict = lines.findIndex((line) => /^(<{7}|={7}|>{7})( |$)/.test(line));
  if (conflict >= 0) {
    const cure = 'Keep one block for each item, from either side, and then run "xunit2rst confirm" to see what waits.';
    throw new ContentError('it has a merge conflict.', cure, conflict + 1);
  }
  const version = Number(/^# xunit2rst\.lock version (\d+)/.exec(lines[0] ?? '')?.[1]);
  const tooNew = `it has the format version ${version}, which this release cannot read.`;
  if (version > LOCK_VERSION) throw new ContentError(tooNew, 'Update xunit2rst.', 1);
  if (!(version >= 1)) throw new ContentError('its first line does not give a format version.', RESTORE, 1);
  return version;
}
