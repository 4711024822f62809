import type { Tree } from '@lezer/common';
import { parser } from '@lezer/python';
import { lineFinder } from '../../../../base/text.js';
import { MAX_DEPTH, tooDeep } from '../../../../host/limits.js';

/** A sum of many terms is a deep tree without any bracket. */
const MAX_TREE_DEPTH = 5 * MAX_DEPTH;
const BRACKET_OR_TEXT = /"""[^]*?"""|'''[^]*?'''|"[^"\n]*"|'[^'\n]*'|#.*|[([{]|[)\]}]|^[ \t]{800}/gm;

/** Throws a `ContentError` for code that nests too deep to parse quickly, or to walk. */
export function parsePython(source: string): Tree {
  const lineAt = lineFinder(source);
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(BRACKET_OR_TEXT)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth = Math.max(0, depth - 1);
    if (depth > MAX_DEPTH || token.trim() === '') throw tooDeep(lineAt(index));
  }
  const tree = parser.parse(`${source}\n`);
  depth = 0;
  tree.iterate({
    enter({ from }) {
      if (++depth > MAX_TREE_DEPTH) throw tooDeep(lineAt(from));
    },
    leave: () => void depth--,
  });
  return tree;
}
