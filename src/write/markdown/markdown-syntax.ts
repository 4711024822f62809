const WORD_JOINER = '\u2060';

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

export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

function backticksLongerThanIn(text: string, least: number): string {
  const runs: string[] = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), least));
}
