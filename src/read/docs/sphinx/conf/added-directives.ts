import type { SyntaxNode, Tree } from '@lezer/common';
import { reach } from '../../../../base/collections.js';
import { childrenOf } from './python-literals.js';

const ADD_DIRECTIVE = /^(?:\w+\.add_directive|(?:\w+\.)*register_directive)\(\s*["']([\w-]+)["']\s*,\s*(?:\w+\.)*(\w+)/;

/** A directive that conf.py registers. */
export interface AddedDirective {
  name: string;
  /** Its class, then that one's base, and so on. A plain class changes nothing of its base's work. */
  ancestry: { className: string; isPlain: boolean }[];
}

export function addedDirectivesIn(tree: Tree, source: string): AddedDirective[] {
  const textOf = (node: SyntaxNode | null): string => (node ? source.slice(node.from, node.to) : '');
  const classes = new Map<string, { base: string; isPlain: boolean }>();
  const calls: RegExpExecArray[] = [];
  tree.iterate({
    enter({ name, node }) {
      const call = name === 'CallExpression' && ADD_DIRECTIVE.exec(textOf(node));
      if (call) calls.push(call);
      if (name === 'ImportStatement')
        for (const [, base = '', alias = ''] of textOf(node).matchAll(/(\w+)\s+as\s+(\w+)/g))
          classes.set(alias, { base, isPlain: true });
      if (name !== 'ClassDefinition') return;
      const base = /(\w+)[\s,]*\)$/.exec(textOf(node.getChild('ArgList')))?.[1] ?? '';
      const body = childrenOf(node.getChild('Body'));
      const statements = body.filter((child) => !/^(Comment|ExpressionStatement)$/.test(child.name));
      const isPlain = !statements.some((statement) => /\b(def|option_spec)\b/.test(textOf(statement)));
      classes.set(textOf(node.getChild('VariableName')), { base, isPlain });
    },
  });
  return calls.map(([, name = '', own = '']) => {
    const names = [...reach([own], (className) => [classes.get(className)?.base ?? className])];
    const ancestry = names.map((className) => ({ className, isPlain: classes.get(className)?.isPlain ?? true }));
    return { name, ancestry };
  });
}
