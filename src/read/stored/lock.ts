// `xunit2rst.lock`: what a person has confirmed. Users commit it, so every later release must read this version.
import path from 'node:path';
import * as v from 'valibot';
import { ContentError } from '../../base/message.js';
import { LOCK_FILE } from '../../config/settings.js';
import type { Host } from '../../host/host.js';
import { MAX_MEGABYTES } from '../../host/limits.js';
import { faultOfPath, statIfAny } from '../../host/paths.js';
import { namingFile, readText } from '../../host/read.js';
import { parseJsonAs } from '../../host/shape.js';
import type { Confirmation, Lock } from '../../model/lock.js';
import { LOCK_VERSION } from './lock-lines.js';

const RESTORE = 'Restore the file from git, or delete it and run "xunit2rst confirm --all".';

const TEXT = v.optional(v.string(), '');
const LIST = v.optional(v.array(v.string()), []);
const CONFIRMATION = v.object({ caption: TEXT, text: TEXT, asil: TEXT, criteria: TEXT, tests: LIST, items: LIST });

/** Nothing, if the workspace has no lock. Throws a `UserError` if it cannot be read. */
export function readLock({ workspace, confined }: Host): Lock | undefined {
  const file = path.join(workspace, LOCK_FILE);
  if (!statIfAny(file)) return undefined;
  return namingFile(LOCK_FILE, RESTORE, () => {
    const fault = confined && faultOfPath(file, workspace, 'read');
    if (fault) throw new ContentError(`it is a link to a file that ${fault}.`, 'Replace the link with that file.');
    return parseLock(readText(file, MAX_MEGABYTES.lock, RESTORE));
  });
}

function parseLock(text: string): Lock {
  const lines = text.split(/\r\n?|\n/);
  const conflict = lines.findIndex((line) => /^(<{7}|={7}|>{7})( |$)/.test(line));
  if (conflict >= 0) {
    const cure = 'Keep one line for each item, from either side, and then run "xunit2rst confirm" to see what waits.';
    throw new ContentError('it has a merge conflict.', cure, conflict + 1);
  }
  const version = Number(/^# xunit2rst\.lock version (\d+)/.exec(lines[0] ?? '')?.[1]);
  const tooNew = `it has the format version ${version}, which this release cannot read.`;
  if (version > LOCK_VERSION) throw new ContentError(tooNew, 'Update xunit2rst.', 1);
  if (version !== LOCK_VERSION) throw new ContentError('its first line does not give a format version.', RESTORE, 1);

  const lock = new Map<string, Confirmation>();
  for (const [index, line] of lines.entries()) {
    if (index === 0 || line.trim() === '') continue;
    const [, id = '', json = ''] = /^(.+?) (\{.*\})\s*$/s.exec(line) ?? [];
    const confirmation = parseJsonAs(CONFIRMATION, json);
    if (!confirmation)
      throw new ContentError('this line is damaged.', 'Delete the line, and confirm its item again.', index + 1);
    if (lock.has(id))
      throw new ContentError(`${id} has a second line here, as after a merge.`, 'Keep one of the two.', index + 1);
    lock.set(id, confirmation);
  }
  return lock;
}
