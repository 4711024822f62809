import { unique } from '../../../base/collections.js';
import { holds, tokensOf } from './python-filter.js';

/** Each unknown tag doubles the work. */
const MAX_UNKNOWN_TAGS = 10;
const MAX_TOKENS = 200;
const TAG = /\b(?!(?:and|or|not)\b)\w+/g;
/** Python has these, and Sphinx takes only tags, `and`, `or`, `not` and brackets. */
const REFUSED = /[^\w\s()]|\(\s*\)/;

export interface Tags {
  set: ReadonlySet<string>;
  /** If not, any other tag may be set too. */
  isComplete: boolean;
}

/** Whether the expression of an `only` directive is false, whatever the unknown tags are. */
export function isNeverBuilt(expression: string, { set, isComplete }: Tags): boolean {
  const unknown = isComplete ? [] : unique(expression.match(TAG) ?? []).filter((tag) => !set.has(tag));
  if (unknown.length > MAX_UNKNOWN_TAGS || tokensOf(expression).length > MAX_TOKENS || REFUSED.test(expression))
    return false;
  // A tag may be spelt like a word of Python.
  const filter = expression.replace(TAG, '_$&');
  return Array.from({ length: 2 ** unknown.length }, (_, bits) =>
    unknown.filter((_, index) => (bits >> index) & 1),
  ).every((more) => holds(filter, (name) => set.has(name.slice(1)) || more.includes(name.slice(1))) === false);
}
