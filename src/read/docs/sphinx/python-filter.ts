import { isRecord, memoized } from '../../../base/collections.js';
import { compareText } from '../../../base/text.js';
import { attempt } from '../../../host/attempt.js';
import { MAX_DEPTH } from '../../../host/limits.js';

/** The value of a name, or `undefined` if there is no such name. */
export type Names = (name: string) => unknown;
type Expression = (names: Names) => unknown;

/** What `c.this_doc()` asks for. */
export const THIS_DOC = 'c.this_doc';

const TOKEN = /"(?:[^"\\]|\\["\\])*"|'(?:[^'\\]|\\['\\])*'|-?\d+(?:\.\d+)?|c\.this_doc\(\)|\w+|[=!<>]=|\S/g;
const CONSTANTS = new Map<string, unknown>([
  ['True', true],
  ['False', false],
  ['None', null],
]);
const MAX_TOKENS = 100_000;

/** Stands for the text of a field whose type we do not know, and which may be a number. */
export class Numeral {
  constructor(readonly text: string) {}
}

class OutsideSubset extends Error {}

const compiled = memoized((filter: string): Expression => attempt(() => new Parser(filter).whole()) ?? refuse);

/** Judges a Python filter, which is parsed and never run. Gives `undefined` if it is outside the subset, or faulty. */
export function holds(filter: string, names: Names): boolean | undefined {
  try {
    return isTrue(compiled(filter)(names));
  } catch (error) {
    if (!(error instanceof OutsideSubset)) throw error;
    return undefined;
  }
}

export function tokensOf(filter: string): string[] {
  return filter.match(TOKEN) ?? [];
}

function refuse(): never {
  throw new OutsideSubset();
}

function isTrue(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

function plain(value: unknown, other?: unknown): unknown {
  if (typeof value === 'boolean') return Number(value);
  if (!(value instanceof Numeral)) return value;
  return typeof other === 'number' ? Number(value.text) : value.text;
}

function isEqual(left: unknown, right: unknown): boolean {
  if (!Array.isArray(left) || !Array.isArray(right)) return plain(left, right) === plain(right, left);
  return left.length === right.length && left.every((element, index) => isEqual(element, right[index]));
}

function isIn(part: unknown, whole: unknown): boolean {
  if (Array.isArray(whole)) return whole.some((element) => isEqual(element, part));
  const [text, piece] = [plain(whole), plain(part)];
  return typeof text === 'string' && typeof piece === 'string' ? text.includes(piece) : refuse();
}

function difference(left: unknown, right: unknown): number {
  const [one, other] = [plain(left, right), plain(right, left)];
  if (typeof one === 'number' && typeof other === 'number') return one - other;
  return typeof one === 'string' && typeof other === 'string' ? compareText(one, other) : refuse();
}

const COMPARISONS: Record<string, (left: unknown, right: unknown) => boolean> = {
  '==': isEqual,
  '!=': (left, right) => !isEqual(left, right),
  '<=': (left, right) => difference(left, right) <= 0,
  '>=': (left, right) => difference(left, right) >= 0,
  '<': (left, right) => difference(left, right) < 0,
  '>': (left, right) => difference(left, right) > 0,
  'not in': (left, right) => !isIn(left, right),
  in: isIn,
  'is not': (left, right) => left !== right,
  is: (left, right) => left === right,
};

class Parser {
  /** From the end. */
  private readonly tokens: string[];
  private depth = 0;

  constructor(filter: string) {
    this.tokens = tokensOf(filter).reverse();
  }

  whole(): Expression {
    const expression = this.tokens.length > MAX_TOKENS ? refuse() : this.joined('or');
    return this.tokens.length > 0 ? refuse() : expression;
  }

  private takes(phrase: string): boolean {
    const words = phrase.split(' ');
    const isNext = words.every((word, index) => this.tokens.at(-1 - index) === word);
    if (isNext) this.tokens.length -= words.length;
    return isNext;
  }

  private joined(word: 'or' | 'and'): Expression {
    const operands: Expression[] = [];
    do operands.push(word === 'or' ? this.joined('and') : this.negated());
    while (this.takes(word));
    return (names) => {
      let value: unknown;
      for (const operand of operands) if (isTrue((value = operand(names))) === (word === 'or')) break;
      return value;
    };
  }

  private negated(): Expression {
    if (++this.depth > MAX_DEPTH) refuse();
    const negation = this.takes('not') && this.negated();
    const expression: Expression = negation ? (names) => !isTrue(negation(names)) : this.compared();
    this.depth--;
    return expression;
  }

  private compared(): Expression {
    const left = this.accessed();
    const [, compare] = Object.entries(COMPARISONS).find(([operator]) => this.takes(operator)) ?? [];
    if (!compare) return left;
    const right = this.accessed();
    return (names) => compare(left(names), right(names));
  }

  /** `var.board.cores` and `tags[0]`. */
  private accessed(): Expression {
    const base = this.single();
    const keys: string[] = [];
    for (;;) {
      const isIndex = this.takes('[');
      if (!isIndex && !this.takes('.')) break;
      keys.push(this.tokens.pop() ?? '');
      if (isIndex && !this.takes(']')) refuse();
    }
    const member = (owner: unknown, key: string): unknown =>
      (isRecord(owner) || (Array.isArray(owner) && /^\d+$/.test(key))) && Object.hasOwn(owner, key)
        ? Reflect.get(owner, key)
        : refuse();
    return keys.length > 0 ? (names) => keys.reduce(member, base(names)) : base;
  }

  private single(): Expression {
    const token = this.tokens.pop() ?? '';
    if (token === '(' || token === '[') return this.bracketed(token === '(' ? ')' : ']');
    if (/^["']./s.test(token)) return () => token.slice(1, -1).replace(/\\(.)/g, '$1');
    if (/^-?\d+(\.\d+)?$/.test(token)) return () => Number(token);
    if (CONSTANTS.has(token)) return () => CONSTANTS.get(token);
    const name = /^(?!(?:and|or|not|in|is|if|for)$)([\w.]+)(?:\(\))?$/.exec(token)?.[1] ?? refuse();
    return (names) => (names(name) === undefined ? refuse() : names(name));
  }

  private bracketed(end: string): Expression {
    const elements: Expression[] = [];
    while (!this.takes(end)) {
      const element = this.joined('or');
      if (end === ')' && elements.length === 0 && this.takes(end)) return element;
      elements.push(element);
      if (!this.takes(',') && this.tokens.at(-1) !== end) refuse();
    }
    return (names) => elements.map((element) => element(names));
  }
}
