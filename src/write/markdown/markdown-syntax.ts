import { count, shorten } from '../../base/text.js';

const WORD_JOINER = '\u2060';
const MAX_NAME_LENGTH = 200;

function oneLine(text: string): string {
  return text.replace(/[\s\x00-\x1f\x85]+/g, ' ').trim();
}

/** Prose. GitHub finds mentions, issue numbers, emoji and links after it has parsed escapes, so a joiner breaks those. */
export function escapeMarkdown(text: string): string {
  return oneLine(text)
    .replace(/[\\`*[\]<>&|~$]|#(?!\w)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|^[-+=]|(?<=^\d+)[.)]/gu, '\\$&')
    .replace(
      /@|#(?=\w)|:(?=\/\/|(?:[\w+-]{0,40}[a-z][\w+-]{0,40}|[+-]1|100|1234):)|www(?=\.)|GH(?=-\d)/gi,
      `$&${WORD_JOINER}`,
    );
}

/** Names, IDs and messages. GitHub looks for nothing inside a code span. */
export function codeSpan(text: string): string {
  const line = oneLine(text);
  const fence = backticksLongerThanIn(line, 1);
  const padding = line.startsWith('`') || line.endsWith('`') ? ' ' : '';
  return line ? `${fence}${padding}${line}${padding}${fence}` : '';
}

export function shortProse(text: string, most = MAX_NAME_LENGTH): string {
  return escapeMarkdown(shorten(text, most));
}

export function shortName(text: string): string {
  return codeSpan(shorten(text, MAX_NAME_LENGTH));
}

export function codeBlock(text: string, language = 'text'): string {
  const fence = backticksLongerThanIn(text, 3);
  return `${fence}${language}\n${text.replace(/\r\n?/g, '\n')}\n${fence}`;
}

/** Each cell is Markdown. Columns from `firstNumber` on are set flush right. */
export function table(header: string[], rows: string[][], firstNumber = header.length): string {
  // A table takes a bare pipe for the end of a cell even inside a code span.
  const cell = (markdown: string): string =>
    markdown.replace(/(`+).*?\1|\\./g, (part) => (part[0] === '`' ? part.replaceAll('|', '\\|') : part));
  const rule = header.map((_, index) => (index < firstNumber ? '---' : '--:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.map(cell).join(' | ')} |`).join('\n');
}

/** `label` is our own text, never a report's. */
export function folded(label: string, markdown: string): string {
  return `<details><summary>${label}</summary>\n\n${markdown}\n\n</details>`;
}

/** A fold with a label such as `⚠️ 3 warnings`. Nothing, if there are none. */
export function foldOf(start: string, amount: number, noun: string, markdown: string): string | false {
  return amount > 0 && folded(`${start} ${count(amount, noun)}`, markdown);
}

/** Nothing, if it has no content. */
export function section(heading: string, ...parts: string[]): string {
  const content = blocks(...parts);
  return content && `### ${heading}\n\n${content}`;
}

/** One of GitHub's coloured boxes. Nothing, if it has no content. */
export function alert(kind: 'NOTE' | 'IMPORTANT' | 'WARNING' | 'CAUTION', markdown: string): string {
  return markdown && `[!${kind}]\n${markdown}`.replace(/^/gm, '> ');
}

export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function backticksLongerThanIn(text: string, least: number): string {
  const runs: string[] = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), least));
}
