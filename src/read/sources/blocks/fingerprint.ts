import { createHash } from 'node:crypto';
import { languageOf } from '../../../model/language.js';
import type { Range } from '../lexing/code.js';
import type { Block } from './block.js';
import { parametersOutside } from './outside-parameters.js';
import { withoutLayout } from './without-layout.js';

/**
 * It is equal for blocks that differ only in their names, comments, links and layout. Locks store it, so the way in
 * which it is made must never change.
 */
export function fingerprintOf(block: Block): string {
  const language = languageOf(block.annotations.file);
  const tokens = block.tokens();
  const own = withoutLayout(tokens, block, language, [block.title ?? nameOf(block), ...statingLinks(block)]);
  const outside = parametersOutside(block, tokens).map((range) => withoutLayout(tokens, range, language, []));
  return createHash('sha256')
    .update(JSON.stringify([own, outside]))
    .digest('hex');
}

function nameOf({ kind, head }: Block): Range {
  return kind === 'call' ? { first: -1, end: -1 } : { first: head, end: head + 1 };
}

function statingLinks({ annotations, inside, children }: Block): Range[] {
  return [...(annotations.tokens ?? []), ...(inside?.tokens ?? []), ...children.flatMap(statingLinks)];
}
