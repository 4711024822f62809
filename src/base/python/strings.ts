/** What Python's `\s` and `str.strip` take for white space, for use inside a character class. */
export const SPACE = String.raw`\t-\r\x1c-\x20\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000`;
/** Python's Unicode `\w`, for use inside a character class. */
export const WORD = String.raw`\p{L}\p{N}_`;

const TAB_SIZE = 8;
const NOT_SPACE = new RegExp(`[^${SPACE}]`);
const SPACES = new RegExp(`[${SPACE}]+`, 'g');
/** A line with its end, by the rule of `str.splitlines`, which docutils follows too. */
const LINE = /[^\n-\r\x1c-\x1e\x85\u2028\u2029]+(?:\r\n|[^])?/g;

export function isBlank(text: string): boolean {
  return !NOT_SPACE.test(text);
}

export function collapseSpaces(text: string): string {
  return text.replace(SPACES, ' ');
}

/** `str.rstrip`: without `characters`, white space goes. */
export function stripEnd(text: string, characters?: string): string {
  let end = text.length;
  while (end > 0 && (characters?.includes(text.charAt(end - 1)) ?? isBlank(text.charAt(end - 1)))) end--;
  return text.slice(0, end);
}

/** `len`: code points, not UTF-16 units. */
export function lengthOf(text: string): number {
  return text.length - (text.match(/[\udc00-\udfff]/g)?.length ?? 0);
}

export function expandTabs(line: string): string {
  return line.replace(/([^\t\r\n]*)([\t\r\n]|$)/g, (_, text: string, end: string) => {
    const padding = end === '\t' ? ' '.repeat(TAB_SIZE - (lengthOf(text) % TAB_SIZE)) : end;
    return text + padding;
  });
}

/** `textwrap.indent`. */
export function indent(text: string, margin: string): string {
  return text.replace(LINE, (line) => (isBlank(line) ? line : margin + line));
}

/** `textwrap.fill`, breaking at neither hyphens nor long words. */
export function fill(text: string, width: number): string {
  const spaced = (text.includes('\t') ? expandTabs(text) : text).replace(/[\n-\r]/g, ' ');
  const lines: string[] = [];
  let line: string[] = [];
  let length = 0;
  let isFresh = true;

  function endLine(): void {
    if (isBlank(line.at(-1) ?? '.')) line.pop();
    if (line.length > 0) lines.push(line.join(''));
    line = [];
    length = 0;
    isFresh = true;
  }

  for (const chunk of spaced.match(/ +|[^ ]+/g) ?? []) {
    const chunkLength = lengthOf(chunk);
    if (line.length > 0 && length + chunkLength > width) endLine();
    const isDropped = isFresh && lines.length > 0 && isBlank(chunk);
    isFresh = false;
    if (isDropped) continue;
    line.push(chunk);
    length += chunkLength;
  }
  endLine();
  return lines.join('\n');
}
