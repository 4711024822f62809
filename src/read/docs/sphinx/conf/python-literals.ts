import type { SyntaxNode } from '@lezer/common';
import { isRecord } from '../../../../base/collections.js';
import { ContentError } from '../../../../base/message.js';
import { MAX_DEPTH, tooDeep } from '../../../../host/limits.js';

/** Stands for a value, or a part of one, that only running the code would give. */
export const COMPUTED = Symbol('computed');

const MAX_WEIGHT = 10_000_000;
const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export function childrenOf(node: SyntaxNode | null): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node?.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** Evaluates Python expressions that are made of literals and of names that are known to hold literals. */
export class Literals {
  private readonly loopVariables = new Map<string, unknown>();
  private weight = 0;

  constructor(
    private readonly source: string,
    private readonly valueOfName: (name: string) => unknown,
  ) {}

  textOf(node: SyntaxNode | null | undefined): string {
    return node ? this.source.slice(node.from, node.to) : '';
  }

  evaluate(node: SyntaxNode | undefined): unknown {
    if (!node) return COMPUTED;
    const parts = childrenOf(node).filter(({ name }) => !PUNCTUATION.has(name));
    const values = (): unknown[] => parts.map((part) => this.evaluate(part));
    switch (node.name) {
      case 'String':
        return stringValue(this.textOf(node), ESCAPE, unescape);
      case 'Number':
        return Number(this.textOf(node));
      case 'Boolean':
        return this.textOf(node) === 'True';
      case 'None':
        return null;
      case 'VariableName':
        return this.named(this.textOf(node));
      case 'ArrayComprehensionExpression':
      case 'DictionaryComprehensionExpression':
        return this.comprehension(parts);
      case 'ParenthesizedExpression':
        return parts.length === 1 ? values()[0] : COMPUTED;
      case 'ContinuedString':
        return values().reduce(sum);
      case 'ArrayExpression':
      case 'TupleExpression':
      case 'SetExpression':
        return values();
      case 'DictionaryExpression':
        return this.mapping(node);
      case 'BinaryExpression':
        return ['+', '|'].includes(this.textOf(parts[1]))
          ? sum(this.evaluate(parts[0]), this.evaluate(parts[2]))
          : COMPUTED;
      case 'CallExpression':
        return this.call(parts);
      default:
        return COMPUTED;
    }
  }

  /** The entries of `{…}`, or of the arguments of `dict(…)` or `update(…)`. */
  mapping(node: SyntaxNode): Record<string, unknown> {
    const entries: SyntaxNode[][] = [[]];
    for (const child of childrenOf(node)) {
      if (child.name === ',') entries.push([]);
      else if (!PUNCTUATION.has(child.name)) entries.at(-1)?.push(child);
    }
    return Object.fromEntries(entries.filter((entry) => entry.length > 0).flatMap((entry) => this.entriesOf(entry)));
  }

  /** Each use of a name is a copy, and a few lines that double a value would fill the memory. */
  private named(name: string): unknown {
    const weigh = (value: unknown, depth: number): void => {
      this.spend(typeof value === 'string' ? value.length + 1 : 10);
      if (depth > MAX_DEPTH) throw tooDeep();
      if (typeof value === 'object' && value !== null) for (const part of Object.values(value)) weigh(part, depth + 1);
    };
    const value = this.loopVariables.has(name) ? this.loopVariables.get(name) : this.valueOfName(name);
    weigh(value, 0);
    return value;
  }

  private spend(weight: number): void {
    if ((this.weight += weight) > MAX_WEIGHT) throw new ContentError('its values grow beyond the limit of 10 MB');
  }

  /** Only with one variable, over a list, and without a condition. */
  private comprehension(parts: SyntaxNode[]): unknown {
    const [loop, variable, , source] = parts.slice(-4);
    const [first, colon, second] = parts.slice(0, -4);
    const isSimple = parts.length === 5 || (parts.length === 7 && colon?.name === ':');
    if (!first || !isSimple || loop?.name !== 'for') return COMPUTED;
    const elements = this.evaluate(source);
    if (!Array.isArray(elements)) return COMPUTED;
    const results = elements.map((element: unknown): [unknown, unknown] => {
      this.spend(loop.from - first.from);
      this.loopVariables.set(this.textOf(variable), element);
      return [this.evaluate(first), this.evaluate(second)];
    });
    this.loopVariables.delete(this.textOf(variable));
    if (!second) return results.map(([value]) => value);
    return Object.fromEntries(results.map(([key, value]) => (typeof key === 'string' ? [key, value] : ['', COMPUTED])));
  }

  private entriesOf([first, second, third]: SyntaxNode[]): [string, unknown][] {
    if (third) {
      const key = second?.name === 'AssignOp' ? this.textOf(first) : this.evaluate(first);
      return [typeof key === 'string' ? [key, this.evaluate(third)] : ['', COMPUTED]];
    }
    const spread = this.evaluate(second ?? first);
    return isRecord(spread) ? Object.entries(spread) : [['', COMPUTED]];
  }

  private call([callee, argumentList]: SyntaxNode[]): unknown {
    if (!argumentList) return COMPUTED;
    const name = this.textOf(callee);
    if (name === 'dict') return this.mapping(argumentList);
    // Sphinx runs conf.py in its own folder, which is where we start a relative path anyway.
    return name === 'os.path.abspath' ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
  }
}

/** Python's `+` on strings and lists, and `|` on dicts. */
export function sum(left: unknown, right: unknown): unknown {
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  if (Array.isArray(left) || Array.isArray(right)) return [left, right].flat();
  if (!isRecord(left)) return COMPUTED;
  return { ...left, ...(isRecord(right) ? right : { '': COMPUTED }) };
}

/** What stands between the quotes. Unless the string is raw, its escapes are replaced. */
export function stringValue(literal: string, escapes: RegExp, meaningOf: (escape: string) => string): string {
  const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
  return /r/i.test(prefix) ? body : body.replace(escapes, meaningOf);
}

function unescape(escape: string): string {
  const code = escape.slice(1);
  if (code.endsWith('\n')) return '';
  if (/^[xu]/.test(code)) return String.fromCharCode(parseInt(code.slice(1), 16));
  return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (SIMPLE_ESCAPES[code] ?? code);
}

export function holdsComputed(value: unknown): boolean {
  return (
    value === COMPUTED || (typeof value === 'object' && value !== null && Object.values(value).some(holdsComputed))
  );
}
