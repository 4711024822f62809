// Calls that take a title and a function, such as `it('stops', () => {…})` or `describe.each(table)('at %d', …)`.
import type { Code } from '../lexing/code.js';
import type { Syntax } from './statements.js';

const MOST_STEPS = 10;

/** The bracket of the title, if such a call starts at this token. */
export function titledCallAt(code: Code, syntax: Syntax, head: number): number | undefined {
  if (!startsACall(code, head)) return undefined;
  let index = code.text(head) === '(' ? code.after(head) : code.afterTypeArguments(head + 1);
  for (let steps = 0; steps < MOST_STEPS; steps++) {
    const { kind, text } = code.at(index);
    if (kind === 'string') index++;
    else if (text === '.' && code.word(index + 1)) index = code.afterTypeArguments(index + 2);
    else if (text !== '(') return undefined;
    else if (code.text(code.after(index)) !== '(' && hasTitle(code, syntax, head, index)) return index;
    else index = code.after(index);
  }
  return undefined;
}

/** A name, or a choice such as `(onRig ? it : it.skip)`. */
function startsACall(code: Code, head: number): boolean {
  const next = code.text(code.after(head));
  if (next !== '(' && next !== '.' && next !== '<') return false;
  const before = code.text(head - 1);
  if (code.text(head) === '(') return next === '(' && (before === ';' || code.at(head).indent >= 0);
  return code.word(head) !== '' && before !== '.' && before !== 'function';
}

function hasTitle(code: Code, { isKnownCall, hasFunctionValues }: Syntax, head: number, bracket: number): boolean {
  const isString = code.at(bracket + 1).kind === 'string';
  if (isString && hasFunction(code, bracket)) return true;
  if (!isKnownCall || code.text(code.after(bracket)) === '.') return false;
  const hasBody = (): boolean => code.argumentsOf(bracket).length > 1;
  if (isKnownCall(wordsOfCall(code, head, bracket))) return isString || hasBody();
  // Any value may be a function, as in `rigTest('stops', checkStop)`.
  return hasFunctionValues === true && isString && code.at(head).indent >= 0 && hasBody();
}

/** `describe.each(table)(` gives `describe` and `each`. */
export function wordsOfCall(code: Code, head: number, bracket: number): string[] {
  const words = [code.word(head)];
  for (let index = head + 1; index < bracket; index = code.after(index))
    if (code.text(index) === '.') words.push(code.word(index + 1));
  return words;
}

export function hasFunction(code: Code, bracket: number): boolean {
  const { close } = code.at(bracket);
  for (let index = bracket + 2; index < close; index = code.after(index)) {
    const isLambdaBody = code.text(index) === '{' && /^[)\]]$/.test(code.text(index - 1));
    if (isLambdaBody || code.isArrow(index)) return true;
  }
  return false;
}
