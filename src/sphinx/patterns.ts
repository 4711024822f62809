/** Whether a path matches one of Sphinx's patterns, in which only `**` crosses a slash. */
export function matcherFor(patterns: readonly string[]): (path: string) => boolean {
  const regexes = patterns.map(
    (pattern) => new RegExp(`^${pattern.replace(/\*\*?|\?|\[!?\]?[^\]]*\]|[^\w/]/g, translate)}$`),
  );
  return (path) => regexes.some((regex) => regex.test(path));
}

function translate(token: string): string {
  if (token === '**') return '.*';
  if (token === '*') return '[^/]*';
  if (token === '?') return '[^/]';
  if (token.length === 1) return `\\${token}`;
  const members = token.slice(1, -1).replace(/[\\\]^]/g, '\\$&');
  return members.startsWith('!') ? `[^/${members.slice(1)}]` : `[${members}]`;
}
