import type { SyntaxNode } from '@lezer/common';
import { lineFinder } from '../../../../base/text.js';
import { type AddedDirective, addedDirectivesIn } from './added-directives.js';
import { childrenOf, COMPUTED, Literals, sum } from './python-literals.js';
import { parsePython } from './python-tree.js';

const SETUP_EXTENSION = /^[^#\n]*\.setup_extension\(\s*(?:["']([\w.]+))?/gm;
const MUTATION = /\.(append|extend|insert|update|setdefault|remove|pop|clear|add)$/;

const SETS_NAMES = /^(exec\(|globals\(\)|locals\(\))/;
/** In a function, `exec` and `locals` reach only the names of that function. */
const SETS_GLOBALS = /^globals\(\)/;

export interface ConfValue {
  /** What is known of the value. Parts of it may be `COMPUTED`. */
  value: unknown;
  line: number;
  /** Set if another file than conf.py states it. */
  file?: string;
  /** Whether code that we do not follow, such as an `if` block, may have changed it. */
  isUncertain: boolean;
}

export interface ConfPy {
  values: Map<string, ConfValue>;
  /** What may hide any setting from us. */
  obstacles: { line: number; cause: string }[];
  /** The directives that `setup` registers. */
  addedDirectives: AddedDirective[];
  /** The extensions that `setup` loads. A name that is computed is empty. */
  setUpExtensions: string[];
  /** The tags that it always adds. */
  tags: Set<string>;
  /** Whether it may change the text of pages before they are parsed. */
  hooksSources: boolean;
}

/** Reads the literal assignments of a conf.py, which is never run. Throws a `ContentError` beyond the limits. */
export function readConfPy(source: string): ConfPy {
  const tree = parsePython(source);
  const conf: ConfPy = {
    values: new Map(),
    obstacles: [],
    addedDirectives: addedDirectivesIn(tree, source),
    setUpExtensions: Array.from(source.matchAll(SETUP_EXTENSION), ([, name = '']) => name),
    tags: new Set(),
    hooksSources: /\.connect\(\s*["']source-read["']/.test(source),
  };
  const lineAt = lineFinder(source);
  const lineOf = (node: { from: number }): number => lineAt(node.from);
  const literals = new Literals(source, (name) => {
    const known = conf.values.get(name);
    return known && !known.isUncertain ? known.value : COMPUTED;
  });

  function change(name: string, addition: unknown, node: SyntaxNode): void {
    const { value = COMPUTED, isUncertain = false } = conf.values.get(name) ?? {};
    conf.values.set(name, { value: sum(value, addition), line: lineOf(node), isUncertain });
  }

  /** False if the statement is not one of the plain forms that we follow. */
  function follow(statement: SyntaxNode): boolean {
    const parts = childrenOf(statement).filter(({ name }) => name !== 'TypeDef' && name !== 'Comment');
    const [first, operator] = parts;
    const [owner, accessor, member] = first?.name === 'MemberExpression' ? childrenOf(first) : [];

    if (statement.name === 'AssignStatement' && parts.at(-2)?.name === 'AssignOp') {
      const targets = parts.slice(0, -1).filter(({ name }) => name !== 'AssignOp');
      const value = literals.evaluate(parts.at(-1));
      if (targets.every(({ name }) => name === 'VariableName')) {
        for (const target of targets)
          conf.values.set(literals.textOf(target), { value, line: lineOf(target), isUncertain: false });
        return true;
      }
      const key = literals.evaluate(accessor?.name === 'Subscript' ? childrenOf(accessor)[1] : member);
      if (owner?.name !== 'VariableName' || accessor?.name === '.' || typeof key !== 'string') return false;
      change(literals.textOf(owner), { [key]: value }, statement);
      return true;
    }
    const isAddition = statement.name === 'UpdateStatement' && /^[+|]=$/.test(literals.textOf(operator));
    if (isAddition && first?.name === 'VariableName') {
      change(literals.textOf(first), literals.evaluate(parts[2]), statement);
      return true;
    }
    return statement.name === 'ExpressionStatement' && first?.name === 'CallExpression' && followCall(first);
  }

  function followCall(call: SyntaxNode): boolean {
    const [callee, argumentList] = childrenOf(call);
    const [, name, method] = /^(\w+)\.(append|extend|update|add)$/.exec(literals.textOf(callee)) ?? [];
    if (!name || !argumentList) return false;
    const argument = literals.evaluate(childrenOf(argumentList)[1]);
    if (method === 'add') return name === 'tags' && typeof argument === 'string' && Boolean(conf.tags.add(argument));
    if (method === 'update') change(name, literals.mapping(argumentList), call);
    else change(name, method === 'append' ? [argument] : argument, call);
    return true;
  }

  function markUncertain(node: SyntaxNode, isInFunction = false): void {
    const text = literals.textOf(node);
    if (node.name === 'ImportStatement' && text.endsWith('*')) {
      conf.obstacles.push({ line: lineOf(node), cause: 'it imports all names of another module' });
    } else if (node.name === 'CallExpression' && (isInFunction ? SETS_GLOBALS : SETS_NAMES).test(text)) {
      conf.obstacles.push({ line: lineOf(node), cause: 'it sets names with code' });
    }
    if (node.name === 'CallExpression' && /^tags\.(remove|discard|clear)\b/.test(text)) conf.tags.clear();
    const [targets = ''] = literals.textOf(changedBy(node, literals)).split(/=(?![^[]*\])/);
    for (const name of targets.match(/\w+/g) ?? []) {
      conf.values.set(name, { value: conf.values.get(name)?.value ?? COMPUTED, line: lineOf(node), isUncertain: true });
    }
    for (const child of childrenOf(node)) markUncertain(child, isInFunction || node.name === 'FunctionDefinition');
  }

  let firstError: number | undefined;
  tree.iterate({ enter: (node) => void (firstError ??= node.type.isError ? lineOf(node) : undefined) });
  if (firstError !== undefined)
    conf.obstacles.push({ line: firstError, cause: 'this is not Python that we can parse' });
  for (const statement of childrenOf(tree.topNode)) {
    for (const single of statement.name === 'StatementGroup' ? childrenOf(statement) : [statement]) {
      if (!follow(single)) markUncertain(single);
    }
  }
  return conf;
}

/** The code whose names, up to its first `=`, a node may bind or change. */
function changedBy(node: SyntaxNode, literals: Literals): SyntaxNode | null {
  if (['AssignStatement', 'UpdateStatement', 'DeleteStatement', 'ImportStatement'].includes(node.name)) return node;
  if (node.name === 'FunctionDefinition') return node.getChild('VariableName');
  return node.name === 'CallExpression' && MUTATION.test(literals.textOf(node.firstChild)) ? node.firstChild : null;
}
