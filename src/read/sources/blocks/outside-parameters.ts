// The parameters of a test may stand elsewhere in its file.
import { append, unique, without } from '../../../base/collections.js';
import { isWrittenIn } from '../../../model/language.js';
import type { Range, Token } from '../lexing/code.js';
import { type Block, blocksAround } from './block.js';

const TAKES_PARAMETERS = /^(parametrize|each|expand)$/;
const NAMES_A_METHOD = /^(MethodSource|MemberData|TestCaseSource|DynamicData)$/;
const INSTANTIATES = /^INSTANTIATE_\w+_P$/;

interface Tables {
  /** The value of each name that the file assigns at its margin. */
  byName: Map<string, Range[]>;
  /** What GoogleTest instantiates each suite with. */
  bySuite: Map<string, Range[]>;
  /** The arguments of each fixture of pytest that has `params`. */
  byFixture: Map<string, Range[]>;
}

const tablesOfFiles = new WeakMap<readonly Token[], Tables>();

/** What gives a test its values, apart from what is written on the test itself. */
export function parametersOutside(block: Block, tokens: readonly Token[]): Range[] {
  const { name, first, bracket = first } = block;
  if (name === 'TEST_P') return tablesIn(tokens).bySuite.get(tokens[bracket + 1]?.text ?? '') ?? [];
  const inherited = isWrittenIn(block.annotations.file, 'python') ? inheritedInPytest(block, tokens) : [];
  const lists = [...argumentsOfCalls(TAKES_PARAMETERS, block, tokens), ...inherited];
  const named = wordsIn(lists, tokens).flatMap((word) => tablesIn(tokens).byName.get(word) ?? []);
  return [...inherited, ...named, ...methodsWithValues(block, tokens)];
}

/** The values that it gets from its classes, from `pytestmark` and from the fixtures that it asks for. */
function inheritedInPytest(block: Block, tokens: readonly Token[]): Range[] {
  const { byName, byFixture } = tablesIn(tokens);
  const decorators = blocksAround(block).map(({ first, head }) => ({ first, end: head }));
  const marks = [...decorators, ...(byName.get('pytestmark') ?? [])];
  const signature = { first: block.head + 1, end: tokens[block.head + 1]?.close ?? 0 };
  return [
    ...marks.flatMap((range) => argumentsOfCalls(TAKES_PARAMETERS, range, tokens)),
    ...wordsIn([signature], tokens).flatMap((word) => byFixture.get(word) ?? []),
  ];
}

/** The methods of its class that `@MethodSource` or the like names. Without a name, that means the test's namesake. */
function methodsWithValues({ name, marks, parent, head }: Block, tokens: readonly Token[]): Range[] {
  const sources = marks.filter((mark) => NAMES_A_METHOD.test(tokens[mark]?.text ?? ''));
  if (!parent || sources.length === 0) return [];
  const stated = sources.flatMap((mark) => tokens.slice(mark + 1, tokens[mark + 1]?.close));
  const names = new Set([name, ...stated.map(({ text }) => text)]);
  // Kotlin keeps them in a companion object.
  const methods = parent.children.flatMap((child) => (child.role ? [] : [child, ...child.children]));
  return methods
    .filter((one) => names.has(one.name) && one.head !== head)
    .map((one) => ({ first: one.head + 1, end: one.end }));
}

function argumentsOfCalls(callee: RegExp, { first, end }: Range, tokens: readonly Token[]): Range[] {
  return tokens.slice(first, end).flatMap(({ kind, text }, offset) => {
    const opening = first + offset + 1;
    return kind !== 'string' && callee.test(text) ? { first: opening + 1, end: tokens[opening]?.close ?? 0 } : [];
  });
}

function wordsIn(ranges: readonly Range[], tokens: readonly Token[]): string[] {
  const within = ranges.flatMap(({ first, end }) => tokens.slice(first, end));
  return unique(within.flatMap(({ kind, text }) => (kind === 'word' ? text : [])));
}

function tablesIn(tokens: readonly Token[]): Tables {
  const known = tablesOfFiles.get(tokens);
  if (known) return known;
  const tables: Tables = { byName: new Map(), bySuite: new Map(), byFixture: new Map() };
  for (const [index, { text, indent }] of tokens.entries()) {
    const next = tokens[index + 1];
    if (INSTANTIATES.test(text) && next)
      append(tables.bySuite, tokens[index + 4]?.text ?? '', { first: index + 6, end: next.close });
    if (text === 'fixture' && next) {
      const stated = { first: index + 2, end: next.close };
      const [name] = without(wordsIn([{ first: next.close + 1, end: next.close + 4 }], tokens), ['async', 'def']);
      if (name && wordsIn([stated], tokens).includes('params')) append(tables.byFixture, name, stated);
    }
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
