import type { SyntaxNode } from '@lezer/common';
import { isRecord } from '../../base/collections.js';

/** Stands for a value, or a part of one, that only running the code would give. */
export const COMPUTED = Symbol('computed');

const PUNCTUATION = new Set(['(', ')', '[', ']', '{', '}', ',', 'Comment']);
const ESCAPE = /\\(?:\r?\n|[\\'"abfnrtv]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|[0-7]{1,3})/g;
const SIMPLE_ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** Evaluates Python expressions that are made of literals and of names that are known to hold literals. */
export class Literals {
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
        return stringValue(this.textOf(node));
      case 'Number':
        return Number(this.textOf(node));
      case 'Boolean':
        return this.textOf(node) === 'True';
      case 'None':
        return null;
      case 'VariableName':
        return this.valueOfName(this.textOf(node));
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

  private entriesOf([first, second, third]: SyntaxNode[]): [string, unknown][] {
    if (third) {
      const key = second?.name === 'AssignOp' ? this.textOf(first) : this.evaluate(first);
      return [typeof key === 'string' ? [key, this.evaluate(third)] : ['', COMPUTED]];
    }
    const spread = this.evaluate(second ?? first);
    return isRecord(spread) ? Object.entries(spread) : [['', COMPUTED]];
  }

  private call([callee, argumentList]: SyntaxNode[]): unknown {
    const name = this.textOf(callee);
    if (name === 'dict' && argumentList) return this.mapping(argumentList);
    // Sphinx runs conf.py in its own folder, which is where we start a relative path anyway.
    const isPath = name === 'os.path.abspath' && argumentList;
    return isPath ? this.evaluate(childrenOf(argumentList)[1]) : COMPUTED;
  }
}

/** Python's `+` on strings and lists, and `|` on dicts. */
export function sum(left: unknown, right: unknown): unknown {
  if (typeof left === 'string' && typeof right === 'string') return left + right;
  if (Array.isArray(left) || Array.isArray(right)) return [left, right].flat();
  if (!isRecord(left)) return COMPUTED;
  return { ...left, ...(isRecord(right) ? right : { '': COMPUTED }) };
}

function stringValue(literal: string): string {
  const [, prefix = '', , body = ''] = /^(\w*)("""|'''|"|')([^]*)\2$/.exec(literal) ?? [];
  return /r/i.test(prefix) ? body : body.replace(ESCAPE, (escape) => unescape(escape.slice(1)));
}

function unescape(code: string): string {
  if (code.endsWith('\n')) return '';
  if (/^[xu]/.test(code)) return String.fromCharCode(parseInt(code.slice(1), 16));
  return /^\d/.test(code) ? String.fromCharCode(parseInt(code, 8)) : (SIMPLE_ESCAPES[code] ?? code);
}

export function holdsComputed(value: unknown): boolean {
  return (
    value === COMPUTED || (typeof value === 'object' && value !== null && Object.values(value).some(holdsComputed))
  );
}
