import { stripEnd } from '../../../base/python/strings.js';
import type { LexicalRules } from './lexical-rules.js';
import type { Comment } from './token.js';

type Text = Pick<Comment, 'lines' | 'style'>;

export function textOfLineComment(written: string, { hasInnerDocs }: LexicalRules): Text {
  const marks = /^(?:\/\/+!?<?|#+)/.exec(written)?.[0] ?? '';
  return { lines: [written.slice(marks.length)], style: styleOf(marks, /^\/\/[/!]$/, hasInnerDocs) };
}

export function textOfBlockComment(written: string, { hasInnerDocs }: LexicalRules): Text {
  const marks = /^(?:\/\*+!?<?|=begin)/.exec(written)?.[0] ?? '';
  const inside = written.slice(marks.length, written.endsWith('*/') ? -2 : undefined);
  const lines = inside.split('\n').map((line, row) => (row === 0 ? line : line.replace(/^[ \t]*\*+/, '')));
  lines.push(stripEnd(lines.pop() ?? '', '*'));
  return { lines, style: styleOf(marks, /^\/\*[*!]$/, hasInnerDocs) };
}

function styleOf(marks: string, ofDoc: RegExp, hasInnerDocs = false): Comment['style'] {
  if (!ofDoc.test(marks)) return 'plain';
  return hasInnerDocs && marks.endsWith('!') ? 'inner doc' : 'doc';
}
