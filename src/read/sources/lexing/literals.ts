import { UNKNOWN_PART } from './code.js';
import type { Literal } from './lexical-rules.js';

const ESCAPE = /\\(?:u\{?([\da-fA-F]{4})\}?|\n|([^]))/g;
const ESCAPED: Record<string, string> = { n: '\n', t: '\t', r: '\r' };
const CODE_IN_A_STRING: Record<string, RegExp> = { format: /\{[^{}]*\}/g, template: /(?<!\\)\$[A-Za-z_]\w*/g };
const OPENING_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{', '>': '<' };

/** A literal's value, and the position after it. Gives nothing if it is not closed. */
export function scanLiteral(
  text: string,
  start: number,
  closing: string,
  literal: Literal,
): { value: string; end: number } | undefined {
  const { backslash, isOneLine, hole, form } = literal;
  const nestedOpening = OPENING_OF[closing];
  let value = '';
  let from = start;
  let depth = 0;
  let isInClass = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '\\' && backslash !== 'nothing') at++;
    else if (character === '\n' && isOneLine) return undefined;
    else if (form === 'regex' && (isInClass || character === '[')) isInClass = character !== ']';
    else if (form === 'verbatim' && character === closing && text[at + 1] === closing) at++;
    else if (hole && text.startsWith(hole, at)) {
      value += valueOf(text.slice(from, at), literal) + UNKNOWN_PART;
      from = endOfHole(text, at + hole.length);
      at = from - 1;
    } else if (character === nestedOpening) depth++;
    else if (character === closing[0] && text.startsWith(closing, at) && depth-- === 0)
      return { value: value + valueOf(text.slice(from, at), literal), end: at + closing.length };
  }
  return undefined;
}

function valueOf(written: string, { backslash, form }: Literal): string {
  const code = form && CODE_IN_A_STRING[form];
  const text = code ? written.replace(code, UNKNOWN_PART) : written;
  if (backslash !== 'escapes' || !text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, code?: string, character: string = '') =>
    code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPED[character] ?? character),
  );
}

const IN_CODE = /[{}`]|"(?:[^"\\\n]|\\.){0,999}"|'(?:[^'\\\n]|\\.){0,999}'|(?<=[(,=] ?)\/(?:[^/\\\n]|\\.){1,200}\//g;
const IN_TEMPLATE = /\\[^]|`|\$\{/g;

/** The position after the `}` that ends code within a string. That code may hold strings and templates of its own. */
function endOfHole(text: string, start: number): number {
  const open = ['{'];
  let at = start;
  while (open.length > 0) {
    const pattern = open.at(-1) === '`' ? IN_TEMPLATE : IN_CODE;
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    if (found === undefined) return text.length;
    at = pattern.lastIndex;
    if (found === '}' || (found === '`' && pattern === IN_TEMPLATE)) open.pop();
    else if (found === '`' || found === '{' || found === '${') open.push(found);
  }
  return at;
}
