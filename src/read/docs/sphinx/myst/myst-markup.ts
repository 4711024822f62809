import markdownIt, { type MarkdownIt, type StateBlock, type Token } from 'markdown-it';
import { asMapping } from '../../../../base/collections.js';
import { attempt } from '../../../../host/attempt.js';
import { MAX_DEPTH, tooDeep } from '../../../../host/limits.js';
import { parseYaml } from '../../../../host/yaml.js';
import { type Block, dedented, sliceOf } from '../block.js';
import type { SourceSettings } from '../conf/source-settings.js';
import type { DirectiveParts, Markup, MarkupListener } from '../markup.js';
import { substitutionsIn } from '../substitutions.js';

const CODE_INDENT = 4;
const FRONT_MATTER = /^---+\n[^]*?\n---+(?=\n|$)/;
const OPENER = /^(?:[\s:~]|\[\^[^\]]*\]:|:[^:]+:)*?(?:`{3,}|~{3,}|:{3,})\{([\w-]+)\}/;
/** Starts a definition, a footnote or a field, whose indented blocks the parser takes for code. */
const HOLDS_BLOCKS = /^(?:[:~]|\[\^[^\]]+\]:|:[^:\n]+:)(?:\s|$)/m;
const OPTION_LINE = /^\s*:(?!::)/;
const KEY = /^(?:"([^"]*)"|'([^']*)'|([^\s#].*?))\s*:(?:\s|$)/;
const ROLE_OR_CODE = /\\.|(?:\{([\w:-]+)\})?(?<!`)(`+)(?!`)(.+?)(?<!`)\2(?!`)/gs;

/** MyST as a project has set it up. A page may turn colon fences on for itself. */
export function mystFor({ hasColonFences, fenceDirectives }: SourceSettings): (page: string) => Markup {
  const [without, withColons] = [myst(false, fenceDirectives), myst(true, fenceDirectives)];
  return (page) => (hasColonFences || frontMatterOf(page).includes('colon_fence') ? withColons : without);
}

function frontMatterOf(page: string): string {
  return FRONT_MATTER.exec(page.replaceAll('\r', ''))?.[0] ?? '';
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
    rolesIn(paragraph) {
      const uses = paragraph.includes('}`') ? [...paragraph.matchAll(ROLE_OR_CODE)] : [];
      return uses.map(([, role = '', , text = '']) => ({ role, text: text.replaceAll('\n', ' ') }));
    },
    substitutionsOf,
    isTolerant: true,
  };
}

function substitutionsOf(page: string): [string, string][] {
  const matter = frontMatterOf(page);
  if (!matter.includes('substitutions')) return [];
  // MyST ignores front matter that it cannot read, and goes on with the page.
  const settings = asMapping(attempt(() => parseYaml(matter.replace(/^-+|-+$/g, '')).value));
  return substitutionsIn(asMapping(settings.myst).substitutions ?? settings.substitutions);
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

function scanFence({ info, markup }: Token, block: Block, parser: MarkdownIt, listener: MarkupListener): void {
  const { lines, firstLine } = block;
  const [, name, argument = ''] = /^\{(\S+)\}(?:\s+(.*))?$/s.exec(info.trim()) ?? [];
  const inner = { lines, firstLine: firstLine + 1 };
  if (name === 'eval-rst' && markup.startsWith(':')) listener.droppedRst(block);
  else if (name) listener.directive(name, { lines: [argument, ...lines], firstLine });
  else if (markup.startsWith(':')) listener.descend(inner, () => scan(inner, parser, listener));
}

function scanText({ lines, firstLine }: Block, listener: MarkupListener): void {
  listener.paragraph({ lines: lines.filter((line) => !line.startsWith('%')), firstLine });
  for (const [index, line] of lines.entries()) {
    const [, name] = (line.includes('{') && OPENER.exec(line.slice(0, 200))) || [];
    if (!name) continue;
    const [cause, cure] = line.startsWith(':::')
      ? ['Sphinx shows it as text.', 'Add "colon_fence" to myst_enable_extensions.']
      : ['We read none in a definition, a field or a footnote.', 'Move it out.'];
    listener.strayDirective(name, firstLine + index, cause, cure);
  }
}

/** A block rule of markdown-it: MyST's `:::`, which opens and closes as a code fence does. */
function colonFence(state: StateBlock, start: number, end: number, isOnlyAsked: boolean): boolean {
  const textOf = (line: number): string =>
    state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line]);
  const indentOf = (line: number): number => (state.sCount[line] ?? 0) - state.blkIndent;
  const [, marker, info = ''] = /^(:{3,})(.*)/s.exec(textOf(start)) ?? [];
  if (!marker || indentOf(start) >= CODE_INDENT) return false;
  if (isOnlyAsked) return true;

  const closes = (line: number): boolean =>
    indentOf(line) < CODE_INDENT && textOf(line).startsWith(marker) && /^:+\s*$/.test(textOf(line));
  const isInside = (line: number): boolean => line < end && (indentOf(line) >= 0 || state.isEmpty(line));
  let last = start + 1;
  while (isInside(last) && !closes(last)) last++;
  state.line = isInside(last) ? last + 1 : last;
  const content = state.getLines(start + 1, last, state.sCount[start] ?? 0, true);
  Object.assign(state.push('fence', 'code', 0), { info, content, markup: marker, map: [start, state.line] });
  return true;
}

/** Splits a fence's argument and lines as myst-parser does. */
function splitMystDirective(block: Block): DirectiveParts {
  const { lines } = block;
  const isYaml = lines[1]?.startsWith('---');
  const stop = lines.findIndex((line, index) =>
    isYaml ? index > 1 && line.startsWith('---') : index > 0 && !OPTION_LINE.test(line),
  );
  const end = stop < 0 ? lines.length : stop;
  const written = isYaml ? dedented(lines.slice(2, end)) : lines.slice(1, end).map((line) => line.trimStart().slice(1));
  // The parser joins the lines after ":key:" options and splits them again, which loses a last empty one.
  const body = isYaml ? sliceOf(block, end + 1) : sliceOf(block, end, end > 1 && lines.at(-1) === '' ? -1 : undefined);
  const options = readOptions(written);
  return {
    argument: lines[0] ?? '',
    options: options ?? new Map<string, string>(),
    content: body.lines[0]?.trim() ? body : sliceOf(body, 1),
    fault: options ? undefined : 'its options are not "key: value" lines',
  };
}

/** They look like YAML, but every value is a string, even `[A, B]`. */
function readOptions(lines: readonly string[]): Map<string, string> | undefined {
  const written = new Map<string, string[]>();
  let current: string[] | undefined;
  for (const line of lines) {
    const key = KEY.exec(line);
    if (key) written.set(key[1] ?? key[2] ?? key[3] ?? '', (current = [line.slice(key[0].length)]));
    else if (current && /^(\s|$)/.test(line)) current.push(line);
    else if (!/^\s*(#|$)/.test(line)) return undefined;
  }
  return attempt(() => new Map([...written].map(([name, value]) => [name, scalarOf(value)])));
}

function scalarOf(lines: string[]): string {
  const text = lines.join('\n');
  if (/^\s*["'|>]/.test(text)) return (parseYaml(`key: ${text}\n`, 'failsafe').value as { key: string }).key;
  return lines
    .map((line) => line.replace(/(^|\s)#.*/, '').trim())
    .filter(Boolean)
    .join(' ');
}
