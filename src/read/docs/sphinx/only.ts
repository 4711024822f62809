import { unique } from '../../../base/collections.js';

/** Each unknown tag doubles the work. */
const MAX_UNKNOWN_TAGS = 10;
const MAX_TOKENS = 200;

export interface Tags {
  set: ReadonlySet<string>;
  /** If not, any other tag may be set too. */
  isComplete: boolean;
}

/** Whether the expression of an `only` directive is false, whatever the unknown tags are. */
export function isNeverBuilt(expression: string, { set, isComplete }: Tags): boolean {
  const tokens = expression.match(/\w+|\S/g) ?? [];
  const unknown = isComplete
    ? []
    : unique(tokens).filter((name) => /^(?!(and|or|not)$)\w/.test(name) && !set.has(name));
  if (unknown.length > MAX_UNKNOWN_TAGS || tokens.length > MAX_TOKENS) return false;
  return Array.from({ length: 2 ** unknown.length }, (_, bits) =>
    unknown.filter((_, index) => (bits >> index) & 1),
  ).every((more) => evaluate(tokens.toReversed(), new Set([...set, ...more])) === false);
}

/** Takes the tokens from the end. Gives `undefined` if they are not an expression of names, and, or and not. */
function evaluate(tokens: string[], tags: ReadonlySet<string>): boolean | undefined {
  let isValid = true;
  const takes = (token: string): boolean => tokens.at(-1) === token && Boolean(tokens.pop());

  function either(): boolean {
    let value = both();
    while (takes('or')) value = both() || value;
    return value;
  }

  function both(): boolean {
    let value = single();
    while (takes('and')) value = single() && value;
    return value;
  }

  function single(): boolean {
    if (takes('not')) return !single();
    if (takes('(')) {
      const value = either();
      isValid &&= takes(')');
      return value;
    }
    const name = tokens.pop() ?? '';
    isValid &&= /^(?!(and|or)$)\w+$/.test(name);
    return tags.has(name);
  }

  const value = either();
  return isValid && tokens.length === 0 ? value : undefined;
}
