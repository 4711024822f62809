import { createHash } from 'node:crypto';
import { isWrittenIn } from '../../../model/language.js';
import type { Range, Token } from '../lexing/code.js';
import type { Block } from './block.js';
import { parametersOutside } from './outside-parameters.js';

const CLOSES_A_LIST = /^[)\]}]$/;

/**
 * Locks store this, so the way in which it is made must never change. It is equal for blocks that do the same. Their names, comments, links, layout, style of quotes and trailing commas do not
 * count. In Python, the depth of each statement does.
 */
export function fingerprintOf(block: Block): string {
  const isIndented = isWrittenIn(block.annotations.file, 'python');
  const tokens = block.tokens();
  const ignored = new Map([block.title ?? nameOf(block), ...statingLinks(block)].map(({ first, end }) => [first, end]));
  const hash = createHash('sha256');
  const indents: number[] = [];
  let closedAt = -1;
  for (let index = block.first; index < block.end; index++) {
    const token = tokens[index];
    const skipTo = ignored.get(index);
    if (skipTo !== undefined) index = Math.max(index, skipTo - 1);
    if (!token || skipTo !== undefined) continue;
    if (isTrailingComma(tokens, index)) continue;
    if (isIndented && token.indent >= 0 && index > closedAt) {
      while (token.indent <= (indents.at(-1) ?? -1)) indents.pop();
      hash.update(`\n${indents.push(token.indent)}`);
    }
    closedAt = Math.max(closedAt, token.close);
    hash.update(wordsOf(token));
  }
  for (const { first, end } of parametersOutside(block, tokens))
    for (let index = first; index < end; index++)
      if (!isTrailingComma(tokens, index)) hash.update(wordsOf(tokens[index] as Token));
  return hash.digest('hex');
}

function wordsOf({ kind, text, written = text }: Token): string {
  return JSON.stringify([kind, written]);
}

function isTrailingComma(tokens: readonly Token[], index: number): boolean {
  const [token, next] = [tokens[index], tokens[index + 1]];
  return token?.kind === 'mark' && token.text === ',' && next?.kind === 'mark' && CLOSES_A_LIST.test(next.text);
}

function nameOf({ kind, head }: Block): Range {
  return kind === 'call' ? { first: -1, end: -1 } : { first: head, end: head + 1 };
}

function statingLinks({ annotations, inside, children }: Block): Range[] {
  return [...(annotations.tokens ?? []), ...(inside?.tokens ?? []), ...children.flatMap(statingLinks)];
}
