// The parameters of a test may stand elsewhere in its file.
import { append, unique } from '../../../base/collections.js';
import type { Range, Token } from '../lexing/code.js';
import type { Block } from './block.js';

const TAKES_PARAMETERS = /^(parametrize|each|expand)$/;
const INSTANTIATES = /^INSTANTIATE_\w+_P$/;

interface Tables {
  /** The value of each name that the file assigns at its margin. */
  byName: Map<string, Range[]>;
  /** What GoogleTest instantiates each suite with. */
  bySuite: Map<string, Range[]>;
}

const tablesOfFiles = new WeakMap<readonly Token[], Tables>();

/** The lists that its `parametrize` or `each` names, and for GoogleTest the values of its suite. */
export function parametersOutside({ first, end, name, bracket = first }: Block, tokens: readonly Token[]): Range[] {
  if (name === 'TEST_P') return tablesIn(tokens).bySuite.get(tokens[bracket + 1]?.text ?? '') ?? [];
  const names = tokens.slice(first, end).flatMap(({ kind, text }, offset) => {
    const opening = first + offset + 1;
    return kind !== 'string' && TAKES_PARAMETERS.test(text) ? tokens.slice(opening, tokens[opening]?.close) : [];
  });
  return unique(names.flatMap(({ kind, text }) => (kind === 'string' ? [] : text))).flatMap(
    (one) => tablesIn(tokens).byName.get(one) ?? [],
  );
}

function tablesIn(tokens: readonly Token[]): Tables {
  const known = tablesOfFiles.get(tokens);
  if (known) return known;
  const tables: Tables = { byName: new Map(), bySuite: new Map() };
  for (const [index, { text, indent }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (INSTANTIATES.test(text) && next)
      append(tables.bySuite, tokens[index + 4]?.text ?? '', { first: index + 6, end: next.close });
    const isDeclared = indent === 0 || /^(const|let|var)$/.test(tokens[index - 1]?.text ?? '');
    if (isDeclared && next?.text === '=')
      append(tables.byName, text, { first: index + 2, end: endOfValue(tokens, index + 2) });
  }
  tablesOfFiles.set(tokens, tables);
  return tables;
}

function endOfValue(tokens: readonly Token[], first: number): number {
  let end = first;
  for (let token = tokens[end]; token && token.text !== ';' && (end === first || token.indent < 0); token = tokens[end])
    end = Math.max(end, token.close) + 1;
  return end;
}
