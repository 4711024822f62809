import { blockOf } from '../block.js';
import type { Markup } from '../markup.js';
import { parseDirective } from './directive.js';
import { scanRst } from './rst-scanner.js';

/** Directives whose first line is already content. */
const ADMONITION =
  /^(attention|caution|danger|error|hint|important|note|tip|warning|seealso|todo|compound|epigraph|highlights|pull-quote|version\w+|deprecated)$/;

export const RST: Markup = {
  blockOf,
  scan: scanRst,
  split: parseDirective,
  bodyOf: (name, block, { content }) =>
    name === 'only' || (block.lines[0] !== '' && !ADMONITION.test(name)) ? content : block,
  rolesIn(paragraph, names) {
    if (!paragraph.includes(':`')) return [];
    const uses = paragraph.matchAll(/``.*?``|(?<![\w`]):([\w-]+):`((?:[^`\\]|\\.)+)`/gs);
    return [...uses].flatMap(([, role = '', text = '']): [string, string][] =>
      names.includes(role) ? [[role, text]] : [],
    );
  },
  isTolerant: false,
};
