// Tells at a glance, without parsing, where a repository keeps its items.
import path from 'node:path';
import { attempt } from '../../../host/attempt.js';
import { readBounded } from '../../../host/read.js';
import { isNamedAs, liesIn } from '../../../host/walk.js';

const PAGE = /\.(rst|md)$/i;
const DEFINES_AN_ITEM =
  /^(?:\.\. (?:item|requirement|srs)::\s|[`:]{3,}\{item\}|(?:\.\. [\w-]+::|[`:]{3,}\{[\w-]+\}).*\r?\n(?:[ \t]*(?::[\w-]+:|---).*\r?\n){0,20}?[ \t]*:?id: )/m;
const OF_TESTS = /^(?:tests?|testing|specs?_?data|.*[-_]tests?|test[-_].*)$/i;
const MAX_PAGE_MEGABYTES = 5;

/** What lies above a file, whose path starts at the workspace. */
const foldersOf = (file: string): string[] => file.split('/').slice(0, -1);

/** Whether a page or a conf.py may belong to the project's own docs. Within `docs`, a folder of tests holds their specification. */
export function mayBeOfDocs(file: string): boolean {
  const folders = foldersOf(file);
  const docs = folders.findIndex((name) => /^docs?$/i.test(name));
  const above = docs < 0 ? folders : folders.slice(0, docs);
  return !liesIn('vendored', file) && !above.some((name) => OF_TESTS.test(name) || isNamedAs('samples', name));
}

/** The text of a page that seems to define items. Nothing for any other file. */
export function textWithItems(file: string, workspace: string): string | undefined {
  const text = PAGE.test(file) && mayBeOfDocs(file) ? textIfAny(path.join(workspace, file)) : '';
  return DEFINES_AN_ITEM.test(text) ? text : undefined;
}

/** The folder that a build would mount for a page: the nearest `docs` above it, or else its own. */
export function mountOf(page: string): string {
  const folders = foldersOf(page);
  const docs = folders.findLastIndex((name) => /^docs?$/i.test(name));
  return folders.slice(0, docs < 0 ? undefined : docs + 1).join('/');
}

export function definesId(text: string, id: string): boolean {
  return [`id: ${id}`, `:: ${id}`, `} ${id}`].some((words) => {
    const at = text.indexOf(words);
    return at >= 0 && !/[\w-]/.test(text.charAt(at + words.length));
  });
}

/** A file that cannot be read, or is very large, is no clue. */
export function textIfAny(file: string): string {
  return attempt(() => readBounded(file, MAX_PAGE_MEGABYTES)) ?? '';
}
