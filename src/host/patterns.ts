const TOKEN = /\*\*?|\?|\[!?\]?[^\]]*\]|[^\w/]/g;

/** Whether a path matches one of Sphinx's patterns. No glob library lets `**` cross a slash wherever it stands. */
export function matcherFor(patterns: readonly string[]): (path: string) => boolean {
  const regexes = patterns.map((pattern) => new RegExp(`^${pattern.replace(TOKEN, translate)}$`));
  return (path) => regexes.some((regex) => regex.test(path));
}

/** Each pattern that includes, with the `!` patterns after it. A `#` starts a comment. */
export function inclusionsOf(lines: readonly string[]): { pattern: string; exclusions: string[] }[] {
  return lines.flatMap((pattern, index) =>
    /^([!#]|$)/.test(pattern)
      ? []
      : { pattern, exclusions: lines.slice(index).filter((later) => later.startsWith('!')) },
  );
}

/** A pattern that matches a path whose name may hold wildcards. */
export function literalPattern(file: string): string {
  return file.replace(/[*?[]/g, '[$&]');
}

function translate(token: string): string {
  if (token === '**') return '.*';
  if (token === '*') return '[^/]*';
  if (token === '?') return '[^/]';
  if (token.length === 1) return `\\${token}`;
  const members = token.slice(1, -1).replace(/[\\\]^]/g, '\\$&');
  // A range that runs backwards matches nothing.
  if ([...members.matchAll(/(.)-(.)/g)].some(([, from = '', to = '']) => from > to)) return '[]';
  return members.startsWith('!') ? `[^/${members.slice(1)}]` : `[${members}]`;
}
