import markdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import { asMapping } from '../../../../base/collections.js';
import { ContentError } from '../../../../base/errors.js';
import { parseYaml } from '../../../../host/yaml.js';
import type { Block } from '../block.js';
import type { SourceSettings } from '../conf/source-settings.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import type { Markup, MarkupListener } from '../markup.js';
import { substitutionsIn } from '../substitutions.js';
import { colonFence } from './colon-fence.js';
import { splitMystDirective } from './myst-directive.js';

const FRONT_MATTER = /^---+\n[^]*?\n---+(?=\n|$)/;
const OPENER = /^(?:[\s:~]|\[\^[^\]]*\]:|:[^:]+:)*?(`{3,}|~{3,}|:{3,})\{([\w-]+)\}/;
/** Starts a definition, a footnote or a field, whose indented blocks the parser takes for code. */
const HOLDS_BLOCKS = /^(?:[:~]|\[\^[^\]]+\]:|:[^:\n]+:)(?:\s|$)/m;
const ROLE_OR_CODE = /\\.|(?:\{([\w:-]+)\})?(?<!`)(`+)(?!`)(.+?)(?<!`)\2(?!`)/gs;

/** MyST as a project has set it up. A page may turn colon fences on for itself. */
export function mystFor({ hasColonFences, fenceDirectives }: SourceSettings): (page: string) => Markup {
  const [without, withColons] = [myst(false, fenceDirectives), myst(true, fenceDirectives)];
  return (page) =>
    hasColonFences || FRONT_MATTER.exec(page.replaceAll('\r', ''))?.[0].includes('colon_fence') ? withColons : without;
}

function myst(hasColonFences: boolean, fenceDirectives: readonly string[]): Markup {
  // The parser drops silently what lies deeper, so its limit is above ours.
  const parser = markdownIt('commonmark', { maxNesting: MAX_DEPTH + 3 }).enable('table');
  parser.core.ruler.enableOnly(['normalize', 'block']);
  parser.core.ruler.push('fence_as_directive', ({ tokens }) => {
    for (const token of tokens)
      token.info = token.info.replace(/\S+/, (word) => (fenceDirectives.includes(word) ? `{${word}}` : word));
  });
  if (hasColonFences)
    parser.block.ruler.before('fence', 'colon_fence', colonFence, {
      alt: ['paragraph', 'reference', 'blockquote', 'list'],
    });
  return {
    blockOf: (text, firstLine = 1) => ({
      lines: text
        .replace(/\r\n?/g, '\n')
        .replace(FRONT_MATTER, (matter) => matter.replace(/.+/g, ''))
        .split('\n'),
      firstLine,
    }),
    scan: (block, listener) => listener.descend(block, () => scan(block, parser, listener)),
    split: splitMystDirective,
    bodyOf: (_name, _block, { content }) => content,
    rolesIn: (paragraph, names) =>
      [...(paragraph.includes('}`') ? paragraph.matchAll(ROLE_OR_CODE) : [])].flatMap(
        ([, role = '', , text = '']): [string, string][] =>
          names.includes(role) ? [[role, text.replaceAll('\n', ' ')]] : [],
      ),
    substitutionsOf,
    isTolerant: true,
  };
}

function substitutionsOf(page: string): [string, string][] {
  const matter = FRONT_MATTER.exec(page.replaceAll('\r', ''))?.[0] ?? '';
  if (!matter.includes('substitutions')) return [];
  try {
    const settings = asMapping(parseYaml(matter.replace(/^-+|-+$/g, '')).value);
    return substitutionsIn(asMapping(settings.myst).substitutions ?? settings.substitutions);
  } catch (error) {
    // MyST ignores front matter that it cannot read, and goes on with the page.
    if (error instanceof ContentError) return [];
    throw error;
  }
}

function scan({ lines, firstLine }: Block, parser: MarkdownIt, listener: MarkupListener): void {
  let isInDefinition = false;
  for (const token of parser.parse(lines.join('\n'), {})) {
    const block = { lines: token.content.replace(/\n$/, '').split('\n'), firstLine: firstLine + (token.map?.[0] ?? 0) };
    if (token.level > MAX_DEPTH) throw tooDeep(block.firstLine);
    if (token.type === 'fence') scanFence(token, block, parser, listener);
    if (token.type === 'inline') isInDefinition = HOLDS_BLOCKS.test(token.content);
    if (token.type === 'inline' || (token.type === 'code_block' && isInDefinition)) scanText(block, listener);
  }
}

function scanFence(
  { info, markup }: Token,
  { lines, firstLine }: Block,
  parser: MarkdownIt,
  listener: MarkupListener,
): void {
  const [, name, argument = ''] = /^\{(\S+)\}(?:\s+(.*))?$/s.exec(info.trim()) ?? [];
  const inner = { lines, firstLine: firstLine + 1 };
  if (name === 'eval-rst' && markup.startsWith(':')) listener.droppedRst({ lines, firstLine });
  else if (name) listener.directive(name, { lines: [argument, ...lines], firstLine });
  else if (markup.startsWith(':')) listener.descend(inner, () => scan(inner, parser, listener));
}

function scanText({ lines, firstLine }: Block, listener: MarkupListener): void {
  listener.paragraph({ lines: lines.filter((line) => !line.startsWith('%')), firstLine });
  for (const [index, line] of lines.entries()) {
    const [, marker, name] = (line.includes('{') && OPENER.exec(line.slice(0, 200))) || [];
    const [cause, cure] =
      marker && line.startsWith(':::')
        ? ['Sphinx shows it as text.', 'Add "colon_fence" to myst_enable_extensions.']
        : ['We read none in a definition, a field or a footnote.', 'Move it out.'];
    if (name) listener.strayDirective(name, firstLine + index, cause, cure);
  }
}
