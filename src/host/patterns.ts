const TOKEN = /\*\*?|\?|\[!?\]?[^\]]*\]|[^\w/]/g;

/** Whether a path matches one of Sphinx's patterns, in which only `**` crosses a slash. */
export function matcherFor(patterns: readonly string[]): (path: string) => boolean {
  const regexes = patterns.map((pattern) => new RegExp(`^${pattern.replace(TOKEN, translate)}$`));
  return (path) => regexes.some((regex) => regex.test(path));
}

/** As the action's patterns match: `**` may also stand for no folder, and a folder matches all that is in it. */
export function globMatcher(patterns: readonly string[]): (path: string) => boolean {
  const regexes = patterns.map((pattern) => {
    const parts = (pattern === '.' ? '**' : pattern).split('**/').map((part) => part.replace(TOKEN, translate));
    return new RegExp(`^${parts.join('(?:.*/)?')}(?:/|$)`);
  });
  return (path) => regexes.some((regex) => regex.test(path));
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
