import { append, memoized, unique } from '../../../base/collections.js';
import { tokensOf } from '../sphinx/python-filter.js';
import type { Need, NeedSet } from './need-set.js';

const PLAIN_TEXT = /^(?:"[^"\\]*"|'[^'\\]*')$/;
const NAME = /^[a-z_]\w*$/;

interface FieldIndex {
  byText: Map<string, Need[]>;
  /** The needs whose value is of another kind, so that only the filter itself can judge them. */
  others: Need[];
}

/**
 * Narrows down the needs that a filter can choose, so that thousands of filters need not each look at all needs. It knows
 * `id == "R_7"`, `"g7" in tags` and `id in ["A", "B"]`, also joined by `and` and `or`.
 */
export class FilterIndex {
  private readonly indexes = {
    text: memoized((name: string) => this.indexOf(name, 'text')),
    list: memoized((name: string) => this.indexOf(name, 'list')),
  };

  constructor(private readonly set: NeedSet) {}

  candidatesFor(filter: string): Iterable<Need> {
    const alternatives = partsOf(tokensOf(filter), 'or').map((alternative) => {
      const lists = partsOf(alternative, 'and').map((term) => this.candidatesForTerm(term));
      return lists.filter((list) => list !== undefined).sort((left, right) => sizeOf(left) - sizeOf(right))[0];
    });
    if (alternatives.includes(undefined)) return this.set.needs.values();
    return unique(alternatives.flatMap((lists = []) => lists.flat()));
  }

  private candidatesForTerm(term: string[]): Need[][] | undefined {
    const [left = '', operator, ...rest] = term;
    const [right = ''] = rest;
    if (rest.length === 1 && operator === '==')
      return this.lookUp(left, 'text', [right]) ?? this.lookUp(right, 'text', [left]);
    if (operator !== 'in') return undefined;
    if (rest.length === 1) return this.lookUp(right, 'list', [left]);
    if (right !== '[' || rest.at(-1) !== ']') return undefined;
    const elements = partsOf(rest.slice(1, -1), ',').map((element) => element.join(' '));
    return this.lookUp(left, 'text', elements);
  }

  private lookUp(name: string, kind: 'text' | 'list', literals: string[]): Need[][] | undefined {
    if (!NAME.test(name) || !literals.every((literal) => PLAIN_TEXT.test(literal))) return undefined;
    const index = this.indexes[kind](name);
    return [index.others, ...literals.map((literal) => index.byText.get(literal.slice(1, -1)) ?? [])];
  }

  private indexOf(name: string, kind: 'text' | 'list'): FieldIndex {
    const index: FieldIndex = { byText: new Map(), others: [] };
    for (const need of this.set.needs.values()) {
      const value = this.set.namesOf(need)(name);
      if (kind === 'text' && value === null) continue;
      const texts: unknown = kind === 'text' ? [value] : value;
      if (Array.isArray(texts) && texts.every((text) => typeof text === 'string'))
        for (const text of texts) append(index.byText, text, need);
      else index.others.push(need);
    }
    return index;
  }
}

/** Splits at a token, except inside brackets. */
function partsOf(tokens: readonly string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(token === '(' || token === '[') - Number(token === ')' || token === ']');
    if (depth === 0 && token === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

function sizeOf(lists: readonly Need[][]): number {
  return lists.reduce((sum, { length }) => sum + length, 0);
}
