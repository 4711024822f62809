// Calls that take a title and a function, such as `it('stops', () => {…})` or `describe.each(table)('at %d', …)`.
import type { Code } from '../lexing/code.js';
import type { Syntax } from './statements.js';

const MOST_WORDS = 8;

/** The bracket of the title, if such a call starts at this token. */
export function titledCallAt(code: Code, { isKnownCall }: Syntax, head: number): number | undefined {
  const next = code.text(head + 1);
  if ((next !== '(' && next !== '.') || !code.word(head)) return undefined;
  if (code.text(head - 1) === '.' || code.word(head - 1) === 'function') return undefined;

  for (let index = head + 1, steps = 0; steps < MOST_WORDS; steps++) {
    const { kind, text } = code.at(index);
    if (kind === 'string') index++;
    else if (text === '.' && code.word(index + 1)) index = code.afterTypeArguments(index + 2);
    else if (text !== '(') return undefined;
    else if (code.text(code.after(index)) === '(') index = code.after(index);
    else if (hasTitleAndFunction(code, index)) return index;
    else if (isKnownCall?.(wordsOfCall(code, head, index)) && hasTitleOrBody(code, index)) return index;
    else return undefined;
  }
  return undefined;
}

/** `describe.each(table)(` gives `describe` and `each`. */
export function wordsOfCall(code: Code, head: number, bracket: number): string[] {
  const words = [code.word(head)];
  for (let index = head + 1; index < bracket; index = code.after(index))
    if (code.text(index) === '.') words.push(code.word(index + 1));
  return words;
}

function hasTitleOrBody(code: Code, bracket: number): boolean {
  return code.at(bracket + 1).kind === 'string' || code.argumentsOf(bracket).length > 1;
}

function hasTitleAndFunction(code: Code, bracket: number): boolean {
  if (code.at(bracket + 1).kind !== 'string') return false;
  const { close } = code.at(bracket);
  for (let index = bracket + 2; index < close; index = code.after(index)) {
    const isLambdaBody = code.text(index) === '{' && /^[)\]]$/.test(code.text(index - 1));
    if (isLambdaBody || code.isArrow(index)) return true;
  }
  return false;
}
