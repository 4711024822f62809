// An incremental Sphinx build writes only the pages whose own files have changed. So a test case or a matrix on another
// page would keep showing a pass after a failure.
import path from 'node:path';
import { without } from '../../base/collections.js';
import { textOrEmpty } from '../../host/read.js';
import { isForeign, isNamedAs, walk } from '../../host/walk.js';
import { renewTime } from '../../host/write.js';
import { textIfAny } from '../../read/docs/sphinx/pages-with-items.js';
import { RESULT_TYPE } from '../../read/stored/marks.js';

const PAGE = /\.(rst|md|txt|inc)$/i;
/** The paragraphs of our pages that other pages can show. */
const WITH_RESULT = new RegExp(String.raw`^\s*\.\. (item|${RESULT_TYPE}|needextend|attribute-link)::`);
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
  const enters = (inner: string): boolean =>
    !isForeign(inner) && !isNamedAs('built', inner) && path.basename(inner) !== '_sources';
  const pages = [...walk(folder, { enters })]
    .filter((entry) => !entry.isFolder && PAGE.test(entry.name) && !own.has(entry.path))
    .map(({ path: file }) => ({ file, text: textIfAny(file) }));

  const relinks = pages.flatMap(({ text }) => text.match(RELINK) ?? []).map(wordsIn);
  for (const word of relinks.filter((words) => words.some((one) => changed.has(one))).flat()) changed.add(word);

  for (const { file, text } of pages) {
    const definesOne = [...text.matchAll(DEFINED_ID)].some(([, id = '']) => changed.has(id));
    if (definesOne || SHOWS_ITEMS.test(text) || (hasItemsInCode && READS_CODE.test(text))) renewTime(file);
  }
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
