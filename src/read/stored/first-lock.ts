// Version 1 of `xunit2rst.lock`, which has a line of JSON for each item.
import * as v from 'valibot';
import { ContentError } from '../../base/message.js';
import { parseJsonAs } from '../../host/shape.js';
import type { Confirmation, Lock } from '../../model/lock.js';

const TEXT = v.optional(v.string(), '');
const LIST = v.optional(v.array(v.string()), []);
const LINE = v.object({ caption: TEXT, text: TEXT, asil: TEXT, criteria: TEXT, tests: LIST, items: LIST });

/** `lines` hold the header too. */
export function parseFirstLock(lines: readonly string[]): Lock {
  const lock = new Map<string, Confirmation>();
  for (const [index, line] of lines.entries()) {
    if (index === 0 || line.trim() === '') continue;
    const [, id = '', json = ''] = /^(.+?) (\{.*\})\s*$/s.exec(line) ?? [];
    const facts = parseJsonAs(LINE, json);
    if (!facts)
      throw new ContentError('this line is damaged.', 'Delete the line, and confirm its item again.', index + 1);
    if (lock.has(id))
      throw new ContentError(`${id} has a second line here, as after a merge.`, 'Keep one of the two.', index + 1);
    const tests = facts.tests.map((name) => ({ name, variants: [] }));
    lock.set(id, { ...facts, files: '', tests, parents: new Map(), toRevisit: [], isOfVersion1: true });
  }
  return lock;
}
