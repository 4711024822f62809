// The text of `xunit2rst.lock`. It is YAML, which we write ourselves so that no line is long and no library can change it.
import { naturalSort } from '../../base/python/natural-order.js';
import { shortHash } from '../../base/text.js';
import { LOCK_FILE } from '../../config/settings.js';
import type { Confirmation, Lock } from '../../model/lock.js';

export const LOCK_VERSION = 2;
const HEADER = `# ${LOCK_FILE} version ${LOCK_VERSION}. "xunit2rst confirm" writes a block for each item: its wording, and what verifies it.`;
const WIDTH = 120;
/** What YAML takes for text as it stands. */
const PLAIN = /^[\p{L}\p{N}_](?:[^\p{C}\p{Z}:#]|:(?=\S)|(?<! )#| (?=\S))*$/u;
const NOT_TEXT = /^(?:true|false|null|[\d_.:+-]+(?:e[+-]?\d+)?|0[xo][\da-f]+)$/i;
const FOLDABLE = /^[^\p{C}\p{Z}]{1,100}(?: [^\p{C}\p{Z}]{1,100})*$/u;

/** Each block depends on its item alone, and an unchanged line stands between two, so that git can merge them. */
export function renderLock(lock: Lock, lineEnd: string): string {
  const blocks = naturalSort([...lock.keys()]).map((id) => {
    const confirmation = lock.get(id) as Confirmation;
    return confirmation.written ?? blockOf(id, confirmation);
  });
  return `${[HEADER, ...blocks].join('\n\n')}\n`.replaceAll('\n', lineEnd);
}

export function blockOf(id: string, confirmation: Confirmation): string {
  const { caption, text, asil, criteria, files, tests, items, toRevisit, parents, by, on, isOfVersion1 } = confirmation;
  const ofTests = tests.flatMap(({ name, code, variants }) => [
    ...scalar('    - name: ', name, 8),
    ...fact('code', code, 6),
    ...list('variants', variants, 6),
  ]);
  const ofParents = [...parents].flatMap(([parent, hash]) => [
    ...scalar('    - id: ', parent, 8),
    ...fact('wording', hash, 6),
  ]);
  const [key = '', ...rest] = quotedIfNeeded('', id, 2);
  return [
    ...(rest.length > 0 || key.length >= WIDTH ? [...quotedIfNeeded('? ', id, 2), ':'] : [`${key}:`]),
    ...Object.entries({ caption, text, asil, criteria }).flatMap(([name, value]) => fact(name, value)),
    ...list('files', files.split('\n').filter(Boolean)),
    ...(ofTests.length > 0 ? ['  tests:', ...ofTests] : []),
    ...list('items', items),
    ...list('items-to-revisit', toRevisit),
    ...(ofParents.length > 0 ? ['  parents:', ...ofParents] : []),
    ...fact('confirmed-by', by),
    isOfVersion1 ? '  from-version: 1' : `  confirmed-on: ${on}`,
  ].join('\n');
}

/** Results files store these, so they stay the same for an item of version 1, whichever lock holds it. */
export function hashesOfBlocks(lock: Lock | undefined): Map<string, string> {
  function textOf(id: string, confirmation: Confirmation): string {
    if (!confirmation.isOfVersion1) return blockOf(id, { ...confirmation, toRevisit: [] });
    const { caption, text, asil, criteria, items } = confirmation;
    const parts = Object.entries({
      caption,
      text,
      asil,
      criteria,
      tests: confirmation.tests.map(({ name }) => name),
      items,
    });
    return `${id} ${JSON.stringify(Object.fromEntries(parts.filter(([, part]) => part.length > 0)))}`;
  }
  return new Map([...(lock ?? [])].map(([id, confirmation]) => [id, shortHash(textOf(id, confirmation))]));
}

function fact(name: string, value: string | undefined, indent = 2): string[] {
  return value ? scalar(`${' '.repeat(indent)}${name}: `, value, indent + 2) : [];
}

function list(name: string, values: readonly string[], indent = 2): string[] {
  const margin = ' '.repeat(indent);
  return values.length > 0
    ? [`${margin}${name}:`, ...values.flatMap((value) => scalar(`${margin}  - `, value, indent + 4))]
    : [];
}

/** `start` stands before the value, and its further lines have the `indent`. */
function scalar(start: string, value: string, indent: number): string[] {
  const lines = quotedIfNeeded(start, value, indent);
  const isBare = lines.length === 1 && !lines[0]?.includes('\\');
  if (isBare || !FOLDABLE.test(value)) return lines;
  const folded = value.match(new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)`, 'g')) ?? [];
  return [`${start}>-`, ...folded.map((line) => ' '.repeat(indent) + line)];
}

/** In quotes, a backslash lets a line end anywhere. */
function quotedIfNeeded(start: string, value: string, indent: number): string[] {
  if (PLAIN.test(value) && !NOT_TEXT.test(value) && start.length + value.length <= WIDTH) return [start + value];
  const escaped = JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g,
    (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const lines = [start];
  for (const [piece] of escaped.matchAll(/\\u.{4}|\\.|./gsu)) {
    const line = lines.pop() ?? '';
    if (line.length + piece.length < WIDTH) lines.push(line + piece);
    else lines.push(`${line}\\`, ' '.repeat(indent) + (piece === ' ' ? '\\ ' : piece));
  }
  return lines;
}
