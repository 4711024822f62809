// An incremental Sphinx build writes only the pages whose own files have changed. So a test case or a matrix on another
// page would keep showing a pass after a failure.
import path from 'node:path';
import { memoized, reach, without } from '../../base/collections.js';
import { textOrEmpty } from '../../host/read.js';
import { isForeign, walk } from '../../host/walk.js';
import { renewTime } from '../../host/write.js';
import { includedFile } from '../../read/docs/sphinx/include.js';
import { textIfAny } from '../../read/docs/sphinx/pages-with-items.js';
import { RESULT_TYPE } from '../../read/stored/marks.js';

const PAGE = /\.(rst|md|txt)$/i;
/** The paragraphs of our pages that other pages can show. */
const WITH_RESULT = new RegExp(String.raw`^\s*\.\. (item|${RESULT_TYPE}|needextend|attribute-link)::`);
const INCLUDE = /(?:\.\. include::|\{include\}) +(\S.*)/g;
const DEFINED_ID = /(?:item::|\{(?:checklist-)?item\}|\bid:) +(\S+)/g;
const RELINK = /item-relink(?:.*\S.*\r?\n?)+/g;
/** These show any items, or take theirs from other files. */
const SHOWS_ITEMS =
  /(?:\.\. |\{)(?:item-(?:list|matrix|2d-matrix|attributes-matrix|tree|piechart)|need(?!extend)[a-z]+|src-trace)(?:::|\})|[:{]need_(?:count|incoming)[:}]/;
const READS_CODE = /(?:\.\. |\{)(?:auto|doxygen)[a-z]+(?:::|\})/;

/** A page that a run has written, and what it held before. */
export interface Rewritten {
  file: string;
  before: string;
}

/** Renews the modification time of each page in a Sphinx folder that shows a result which has changed. */
export function renewPages(folder: string, rewritten: readonly Rewritten[], hasItemsInCode: boolean): void {
  const changed = new Set(rewritten.flatMap(changedWords));
  if (changed.size === 0) return;
  const own = new Set(rewritten.map(({ file }) => file));
  const enters = (inner: string): boolean => !isForeign(inner) && !/^_(build|sources)$/.test(path.basename(inner));
  const pages = [...walk(folder, { enters })]
    .filter((entry) => !entry.isFolder && PAGE.test(entry.name) && !own.has(entry.path))
    .map(({ path: file }) => ({ file, text: withIncludes(file, folder, own) }));

  const relinks = pages.flatMap(({ text }) => text.match(RELINK) ?? []).map(wordsIn);
  for (const word of relinks.filter((words) => words.some((one) => changed.has(one))).flat()) changed.add(word);

  for (const { file, text } of pages) {
    const definesOne = [...text.matchAll(DEFINED_ID)].some(([, id = '']) => changed.has(id));
    if (definesOne || SHOWS_ITEMS.test(text) || (hasItemsInCode && READS_CODE.test(text))) renewTime(file);
  }
}

/** Sphinx looks for every included file from the folder of the page. */
function withIncludes(page: string, folder: string, own: ReadonlySet<string>): string {
  const textOf = memoized((file: string) => (own.has(file) ? '' : textIfAny(file)));
  const includedBy = (file: string): string[] =>
    [...textOf(file).matchAll(INCLUDE)].map(([, name = '']) => includedFile(name.trim(), page, folder));
  return [...reach([page], includedBy)].map(textOf).join('\n\n');
}

function changedWords({ file, before }: Rewritten): string[] {
  const now = textOrEmpty(file);
  if (now === before) return [];
  const [old = [], current = []] = [before, now].map((text) =>
    text
      .replaceAll('\r', '')
      .split('\n\n')
      .filter((paragraph) => WITH_RESULT.test(paragraph)),
  );
  return [...without(old, current), ...without(current, old)].flatMap(wordsIn);
}

/** An ID may stand in a list, or escaped in a regex. */
function wordsIn(text: string): string[] {
  return text.replaceAll('\\', '').split(/[\s,|()$"']+|\?:/);
}
