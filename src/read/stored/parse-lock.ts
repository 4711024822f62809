// Version 2 of `xunit2rst.lock`. Each block is read alone, so that `confirm` can leave the others as they are.
import * as v from 'valibot';
import { parse } from 'yaml';
import { asMapping } from '../../base/collections.js';
import { ContentError } from '../../base/message.js';
import { attempt } from '../../host/attempt.js';
import type { Confirmation, Lock } from '../../model/lock.js';

const TEXT = v.optional(v.string(), '');
const LIST = v.optional(v.array(v.string()), []);
const BLOCK = v.pipe(
  v.strictObject({
    caption: TEXT,
    text: TEXT,
    asil: TEXT,
    criteria: TEXT,
    files: LIST,
    tests: v.optional(v.array(v.strictObject({ name: v.string(), code: v.optional(v.string()), variants: LIST })), []),
    items: LIST,
    'items-to-revisit': LIST,
    parents: v.optional(v.array(v.strictObject({ id: v.string(), wording: v.string() })), []),
    'confirmed-by': v.optional(v.string()),
    'confirmed-on': v.optional(v.pipe(v.string(), v.isoDate())),
    'from-version': v.optional(v.literal('1')),
  }),
  // One of these ends each block, so a block without them was cut short.
  v.check((block) => Boolean(block['confirmed-on'] ?? block['from-version'])),
);

/** `lines` hold the header too. */
export function parseBlocks(lines: readonly string[]): Lock {
  const starts = lines.flatMap((line, index) => (/^[^\s#:]/.test(line) ? index : []));
  const lock = new Map<string, Confirmation>();
  for (const [index, start] of starts.entries()) {
    const written = lines
      .slice(start, starts[index + 1])
      .join('\n')
      .trimEnd();
    const blocks = attempt(() => parse(written, { schema: 'failsafe', logLevel: 'error' }) as unknown);
    const [[id, facts] = ['']] = Object.entries(asMapping(blocks));
    const block = v.safeParse(BLOCK, facts);
    if (!block.success)
      throw new ContentError('this block is damaged.', 'Delete the block, and confirm its item again.', start + 1);
    if (lock.has(id))
      throw new ContentError(`${id} has a second block here, as after a merge.`, 'Keep one of the two.', start + 1);
    lock.set(id, { ...confirmationOf(block.output), written });
  }
  return lock;
}

function confirmationOf(block: v.InferOutput<typeof BLOCK>): Confirmation {
  const { caption, text, asil, criteria, tests, items } = block;
  return {
    caption,
    text,
    asil,
    criteria,
    tests,
    items,
    files: block.files.join('\n'),
    parents: new Map(block.parents.map(({ id, wording }) => [id, wording])),
    toRevisit: block['items-to-revisit'],
    by: block['confirmed-by'],
    on: block['confirmed-on'],
    isOfVersion1: block['from-version'] !== undefined,
  };
}
