// Spells a piece of code in a way that no formatter changes.
import type { SourceLanguage } from '../../../model/language.js';
import { Code, type Range, type Token } from '../lexing/code.js';

const CLOSES_A_LIST = /^[)\]}]$/;
const BEFORE_AN_EXPRESSION = /^(assert|return|if|elif|while|[,=])$/;
const AFTER_AN_EXPRESSION = /^[,;:)\]}]$/;

/** A word for each token that counts. In Python, each statement also has one for its depth. */
export function withoutLayout(
  tokens: Token[],
  range: Range,
  language: SourceLanguage | undefined,
  ignored: readonly Range[],
): string[] {
  const code = new Code({ tokens, comments: [], switchedOff: [] });
  const depths = language === 'python' ? depthsOfStatements(code, range) : new Map<number, number>();
  const endsAnExpression = (index: number): boolean =>
    index >= range.end || depths.has(index) || AFTER_AN_EXPRESSION.test(code.text(index));
  const joinsStrings = language === 'c' || language === 'python';
  const leftOut = new Set<number>();
  for (const { first, end } of ignored) for (let index = first; index < end; index++) leftOut.add(index);

  const words: string[] = [];
  for (let index = range.first; index < range.end; index++) {
    const token = code.at(index);
    // A condition above the first token is a part of the test's place.
    if (token.conditions && index > range.first) words.push(withoutSpaces(token.conditions));
    if (leftOut.has(index)) continue;
    if (depths.has(index)) words.push(`\n${depths.get(index)}`);
    if (code.text(index) === '(' && onlyWraps(code, index, endsAnExpression)) leftOut.add(token.close);
    else if (joinsStrings && token.kind === 'string' && words.at(-1)?.startsWith('"'))
      words.push(`${words.pop()}${spelled(token).slice(1)}`);
    else if (!isTrailingComma(code, index))
      words.push(...(language === 'javascript' ? inJavaScript(code, index) : [spelled(token)]));
  }
  return words;
}

function depthsOfStatements(code: Code, { first, end }: Range): Map<number, number> {
  const depths = new Map<number, number>();
  const indents: number[] = [];
  for (let index = first; index < end; index = code.after(index)) {
    const { indent } = code.at(index);
    if (indent < 0) continue;
    while (indent <= (indents.at(-1) ?? -1)) indents.pop();
    depths.set(index, indents.push(indent));
  }
  return depths;
}

/** Formatters put brackets around a long expression, and around the one parameter of an arrow function. */
function onlyWraps(code: Code, bracket: number, endsAnExpression: (index: number) => boolean): boolean {
  const { first, end } = code.inside(bracket);
  if (end === first + 1 && code.text(end + 1) === '=' && code.isArrow(end + 1)) return true;
  const before = code.text(bracket - 1);
  const isCompared = before === '=' && /^[=!<>]$/.test(code.text(bracket - 2));
  const startsAnExpression = (BEFORE_AN_EXPRESSION.test(before) && !isCompared) || code.isArrow(bracket - 2);
  // With a comma, it would be a tuple.
  const isOneValue = code.argumentsOf(bracket)[0]?.end === end;
  return startsAnExpression && isOneValue && endsAnExpression(end + 1);
}

function isTrailingComma(code: Code, index: number): boolean {
  return code.text(index) === ',' && CLOSES_A_LIST.test(code.text(index + 1));
}

/** Semicolons and the quotes of a key are a matter of style. A line break after `return` is not. */
function inJavaScript(code: Code, index: number): string[] {
  const token = code.at(index);
  if (code.text(index) === ';') return [];
  const returnsNothing =
    code.text(index) === 'return' && (/^[;}]$/.test(code.text(index + 1)) || code.at(index + 1).indent >= 0);
  if (returnsNothing) return ['return;'];
  const isKey = code.text(index + 1) === ':' && /^[{,]$/.test(code.text(index - 1));
  return [spelled(isKey ? { ...token, kind: 'word' } : token)];
}

function spelled({ kind, text, written }: Token): string {
  if (kind === 'string') return `"${written?.replaceAll("'", '"') ?? text}`;
  if (written) return withoutSpaces(written);
  return /^\d/.test(text) ? text.toLowerCase() : text;
}

function withoutSpaces(directive: string): string {
  return directive.replace(/\\\n|\s/g, '');
}
