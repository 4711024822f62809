import path from 'node:path';
import type { DirectiveParts } from './markup.js';
import type { ToctreeEntry } from './sphinx-document.js';

const NO_PAGE = /^(self|genindex|modindex|search|py-modindex)$|^[a-z][a-z+.-]*:\/\/|^mailto:/i;

export function toctreeEntriesOf({ options, content }: DirectiveParts, document: string, file: string): ToctreeEntry[] {
  return content.lines.flatMap((line, index) => {
    const target = /<([^<>]+)>$/.exec(line.trim())?.[1] ?? line.trim();
    if (!target || NO_PAGE.test(target)) return [];
    const name = path.posix.join('/', target.startsWith('/') ? '' : path.posix.dirname(document), target).slice(1);
    const isPattern = options.has('glob') && /[*?[]/.test(target);
    return { name, isPattern, place: { file, line: content.firstLine + index } };
  });
}
