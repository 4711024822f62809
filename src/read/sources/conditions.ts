// A test under a condition may be meant for some variants only.
import { isWrittenIn } from '../../model/language.js';
import type { Place } from '../../model/place.js';
import { type Block, blocksAround } from './blocks/block.js';

const OF_WHOLE_FILE = /^(\/\/ ?(go:build|\+build) |#!\[cfg\((?!test\)))/m;
const OF_RUST = /#\[cfg(_attr)?\((?!test\))/;
const BRANCH = /^[\s}]*(if|else|elif|unless|when|try)\b/;

export function standsUnderCondition(text: string, { file, line }: Place, block: Block | undefined): boolean {
  const lines = text.split(/\r\n?|\n/);
  const above = lines.slice(0, line - 1);
  const headers = (block ? [block, ...blocksAround(block)] : []).flatMap(({ firstLine, head, tokens }) =>
    lines.slice(firstLine - 1, tokens()[head]?.line ?? firstLine),
  );
  return (
    OF_WHOLE_FILE.test(text) ||
    headers.some((one) => OF_RUST.test(one)) ||
    (isWrittenIn(file, 'c', 'csharp') && isUnderPreprocessor(above)) ||
    isInBranch(above, lines[line - 1] ?? '')
  );
}

/** The guard of a header is no condition. */
function isUnderPreprocessor(above: readonly string[]): boolean {
  const open: boolean[] = [];
  for (const [index, line] of above.entries()) {
    const [, word, name] = /^\s*#\s*(if|ifdef|ifndef|endif)\b\s*(\w*)/.exec(line) ?? [];
    const isGuard = word === 'ifndef' && /^\s*#\s*define\s+(\w+)\s*$/.exec(above[index + 1] ?? '')?.[1] === name;
    if (word === 'endif') open.pop();
    else if (word) open.push(!isGuard);
  }
  return open.includes(true);
}

function isInBranch(above: readonly string[], own: string): boolean {
  let indent = own.search(/\S/);
  for (const line of above.toReversed()) {
    const itsIndent = line.search(/\S/);
    if (itsIndent < 0 || itsIndent >= indent || /^\s*(#|\/[/*]|\*)/.test(line)) continue;
    if (BRANCH.test(line)) return true;
    indent = itsIndent;
  }
  return false;
}
