import { messageOf, UserError } from '../message.js';
import { SPACE, WORD } from './strings.js';

const UNICODE_SETS: Record<string, string> = { d: String.raw`\p{Nd}`, s: SPACE, w: WORD };
const ASCII_SETS: Record<string, string> = { d: '0-9', s: String.raw`\t-\r `, w: 'A-Za-z0-9_' };
const ESCAPE = String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|0[0-7]{0,2}|[1-3][0-7]{2}|[^])`;
const CLASS = String.raw`\[\^?\]?(?:\\[^]|[^\\\]])*\]`;
const GROUP = String.raw`\(\?(?:#[^)]*\)|P=\w+\)|P<|<[=!]|[^])`;
const TOKEN = new RegExp(String.raw`${ESCAPE}|${CLASS}|${GROUP}|\{(?:\d+|\d*,\d*)\}|[^]`, 'gu');
const CLASS_TOKEN = new RegExp(`${ESCAPE}|[^]`, 'gu');

/**
 * A JavaScript regex that matches as Python's `re.match` or `re.search` does, with Python's sense of `\w`, `$` and the
 * like. What JavaScript cannot express is refused.
 */
export function compilePythonRegex(pattern: string, method: 'match' | 'search' = 'match'): RegExp {
  const opening = /^(?:\(\?[aimsux]+\))*/.exec(pattern)?.[0] ?? '';
  const body = pattern.slice(opening.length);
  const tokens = opening.includes('x') ? verboseTokens(body) : (body.match(TOKEN) ?? []);
  const source = tokens.map((token) => translate(token, opening)).join('');
  const flags = opening.includes('i') ? 'iu' : 'u';
  try {
    // Checked on its own first, or the group around it could balance a stray parenthesis.
    return new RegExp(`${method === 'match' ? '^' : ''}(?:${new RegExp(source, flags).source})`, flags);
  } catch (error) {
    throw new UserError(
      `it is broken, or uses what JavaScript lacks:${messageOf(error).split(':').at(-1)?.toLowerCase()}`,
    );
  }
}

function verboseTokens(body: string): string[] {
  const tokens = body.match(new RegExp(`#.*|${TOKEN.source}`, 'gu')) ?? [];
  return tokens.filter((token) => !/^[#\t-\r ]/.test(token));
}

function translate(token: string, flags: string): string {
  const sets = flags.includes('a') ? ASCII_SETS : UNICODE_SETS;
  const isMultiline = flags.includes('m');
  if (token === '.') return flags.includes('s') ? '[^]' : String.raw`[^\n]`;
  if (token === '^') return isMultiline ? String.raw`(?<![^\n])` : '^';
  if (token === '$') return isMultiline ? String.raw`(?![^\n])` : String.raw`(?=\n?$)`;
  if (token === '{' || token === '}' || token === ']') return `\\${token}`;
  if (token.startsWith('{,')) return `{0${token.slice(1)}`;
  if (token.startsWith('(?')) return translateGroup(token);
  if (token.startsWith('[') && token.length > 1) return translateClass(token, sets);
  if (!token.startsWith('\\') || /^\\[1-9]$/.test(token)) return token;

  const letter = token.slice(1);
  if (letter === 'A') return '^';
  if (letter === 'Z' || letter === 'z') return '$';
  const word = `[${sets.w}]`;
  const boundary = `(?<=${word})(?!${word})|(?<!${word})(?=${word})`;
  if (letter === 'b') return `(?:${boundary})`;
  if (letter === 'B') return `(?!${boundary})`;
  return translateClass(`[${token}]`, sets);
}

function translateGroup(token: string): string {
  if (token.startsWith('(?#')) return '';
  if (token === '(?P<') return '(?<';
  if (token.startsWith('(?P=')) return `\\k<${token.slice(4, -1)}>`;
  if (['(?:', '(?=', '(?!', '(?<=', '(?<!'].includes(token)) return token;
  throw new UserError(`JavaScript cannot match the group "${token}" as Python does`);
}

function translateClass(token: string, sets: Record<string, string>): string {
  const isNegated = token[1] === '^';
  let members = '';
  const complements: string[] = [];
  for (const part of token.slice(isNegated ? 2 : 1, -1).match(CLASS_TOKEN) ?? []) {
    const letter = part.startsWith('\\') ? part.slice(1) : '';
    if (/^[DSW]$/.test(letter)) complements.push(`[^${sets[letter.toLowerCase()]}]`);
    else members += sets[letter] ?? (part === '-' ? part : literal(part));
  }
  // A JavaScript class cannot hold a complement of several sets.
  if (complements.length === 0) return `[${isNegated ? '^' : ''}${members}]`;
  const alternatives = [`[${members}]`, ...complements].join('|');
  return isNegated ? `(?:(?!${alternatives})[^])` : `(?:${alternatives})`;
}

const CONTROL_ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13 };

function literal(part: string): string {
  const text = part.startsWith('\\') ? part.slice(1) : part;
  let code = text.codePointAt(0);
  if (text !== part && /^[a-z\d]/i.test(text)) {
    if (/^[xuU]./.test(text)) code = parseInt(text.slice(1), 16);
    else code = /^[0-7]+$/.test(text) ? parseInt(text, 8) : CONTROL_ESCAPES[text];
  }
  if (code === undefined) throw new UserError(`the escape "${part}" is not supported`);
  return `\\u{${code.toString(16)}}`;
}
