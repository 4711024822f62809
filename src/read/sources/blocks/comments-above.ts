import type { Comment } from '../lexing/code.js';

/** The comments between two pieces of code, by whether they belong to the second. */
interface Split {
  above: Comment[];
  /** A blank line lies between. */
  detached: Comment[];
  /** They belong to a test that is commented out. */
  ofRemoved: Comment[];
}

const LOOKS_LIKE_CODE = /[{};]\s*$|^\s*end\s*$/;

/**
 * A blank line detaches a plain comment. It detaches a doc comment only from code that has another one. Of two whole
 * doc blocks only the second counts, as in Javadoc, since the first may be left over from a deleted test.
 */
export function splitAbove(comments: readonly Comment[], testStart: RegExp): Split {
  const [ofRemoved, rest] = splitAtRemovedTest(comments, testStart);
  const split: Split = { above: [], detached: [], ofRemoved };
  let [isAdjacent, hasDoc, hasBlock] = [true, false, false];
  for (const comment of rest.toReversed()) {
    const isDoc = comment.style === 'doc';
    const isBlock = isDoc && comment.lines.length > 2;
    isAdjacent &&= !comment.hasBlankLineAfter && !(isBlock && hasBlock);
    hasBlock ||= isBlock;
    if (isDoc && !hasDoc) isAdjacent = true;
    hasDoc ||= isDoc;
    (isAdjacent ? split.above : split.detached).push(comment);
  }
  split.above.reverse();
  return split;
}

function splitAtRemovedTest(comments: readonly Comment[], testStart: RegExp): [Comment[], readonly Comment[]] {
  const startsATest = (line: string): boolean => testStart.test(line);
  const showsAnExample = ({ lines }: Comment): boolean =>
    lines.some((line) => /^\s*([@\\](code|example)|```)/.test(line));
  const index = comments.findLastIndex((one) => one.lines.some(startsATest) && !showsAnExample(one));
  const comment = comments[index];
  if (!comment) return [[], comments];

  const { lines, line } = comment;
  const start = lines.findLastIndex(startsATest);
  const indentOf = (text = ''): number => text.search(/\S/);
  const isOfTest = (text: string, row: number): boolean =>
    row === start || (row > start && (LOOKS_LIKE_CODE.test(text) || indentOf(text) > indentOf(lines[start])));
  const end = lines.findLastIndex(isOfTest) + 1;
  return [
    [...comments.slice(0, index), { ...comment, lines: lines.slice(0, end) }],
    [{ ...comment, lines: lines.slice(end), line: line + end }, ...comments.slice(index + 1)],
  ];
}
