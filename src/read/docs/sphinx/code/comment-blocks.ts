import type { SyntaxNode } from '@lezer/common';
import { lineFinder } from '../../../../base/text.js';
import { isWrittenIn } from '../../../../model/language.js';
import { type Block, blockOf, dedented } from '../block.js';
import { stringValue } from '../conf/python-literals.js';
import { parsePython } from '../conf/python-tree.js';

type LineAt = (position: number) => number;

const DOXYGEN_RST = /[\\@](?:rst\w*|verbatim\s+embed:rst[\w:-]*)([^]*?)(?:[\\@]end(?:rst|verbatim)|$)/g;
const COMMENT_MARGIN = /^\s*(?:\*|\/\/[/!]?<?|##?|--!|!>|!!)/;

/**
 * The RST in a source file: Python's docstrings, and the blocks that Breathe takes from Doxygen comments. In the source
 * of a test, also any other comment that holds a directive.
 */
export function rstBlocksIn(file: string, source: string, hasTests: boolean): Block[] {
  const text = source.replace(/\r\n?/g, '\n');
  const lineAt = lineFinder(text);
  const isPython = isWrittenIn(file, 'python', 'pythonStub');
  const ofPython = isPython ? [...docstrings(text, lineAt), ...attributeComments(text, lineAt)] : [];
  const ofTests = hasTests ? plainComments(text, isWrittenIn(file, 'python', 'ruby', 'robot'), lineAt) : [];
  return [...(ofPython.length > 0 ? ofPython : doxygenBlocks(text, lineAt)), ...ofTests];
}

/** The first line has no indentation of its own. An empty one keeps the indentation of the next ones as it is. */
function commentBlock(body: string, firstLine: number): Block {
  const [head = '', ...rest] = blockOf(body).lines;
  return { lines: [head.trimStart(), ...dedented(rest)], firstLine };
}

function docstrings(text: string, lineAt: LineAt): Block[] {
  const found: Block[] = [];
  parsePython(text).iterate({
    enter({ name, node, from, to }) {
      if (name !== 'String' || !isDocstring(node)) return;
      const value = stringValue(text.slice(from, to), /\\./g, (pair) => (pair === '\\n' ? '\n' : pair));
      found.push(commentBlock(value, lineAt(from)));
    },
  });
  return found;
}

/** autodoc's `#:` lines. */
function attributeComments(text: string, lineAt: LineAt): Block[] {
  const comments = [...text.matchAll(/(?:^[ \t]*#:.*\n)+/gm)];
  return comments.map(({ index, 0: lines }) =>
    commentBlock(`\n${lines.replace(/^[ \t]*#: ?/gm, '')}`, lineAt(index) - 1),
  );
}

function plainComments(text: string, hasHashes: boolean, lineAt: LineAt): Block[] {
  const pattern = hasHashes
    ? /(?:^[ \t]*#(?!:).*\n){1,999}/gm
    : /(?:^[ \t]*\/\/.*\n){1,999}|^[ \t]*\/\*[^]*?(?:\*\/|$(?![^]))/gm;
  return [...text.matchAll(pattern)].flatMap(({ index, 0: comment }) => {
    if (!comment.includes('::') || comment.search(DOXYGEN_RST) >= 0) return [];
    const lines = comment.replace(/\*\/$/, '').split('\n');
    const body = lines.map((line) => line.replace(/^(\s*)\/\*[*!]?/, '').replace(COMMENT_MARGIN, '')).join('\n');
    return /^\s*\.\. [\w:-]+::/m.test(body) ? commentBlock(`\n${body}`, lineAt(index) - 1) : [];
  });
}

/** The first statement of a module, class or function, or the one after an assignment. */
function isDocstring({ parent }: SyntaxNode): boolean {
  if (parent?.name === 'ParenthesizedExpression') return isDocstring(parent);
  if (parent?.name !== 'ExpressionStatement') return false;
  let before = parent.prevSibling;
  while (before?.name === 'Comment') before = before.prevSibling;
  return !before || [':', 'AssignStatement'].includes(before.name);
}

function doxygenBlocks(text: string, lineAt: LineAt): Block[] {
  return [...text.matchAll(DOXYGEN_RST)].map(({ index, 1: body = '' }) => {
    const [head = '', ...rest] = body.split('\n');
    const hasMargin = rest.slice(0, -1).every((line) => !line.trim() || COMMENT_MARGIN.test(line));
    const lines = rest.map((line, row) =>
      hasMargin || row === rest.length - 1 ? line.replace(COMMENT_MARGIN, '') : line,
    );
    return commentBlock([head, ...lines].join('\n'), lineAt(index));
  });
}
