import path from 'node:path';
import { say } from '../../../base/message.js';
import { lineFinder } from '../../../base/text.js';
import { attempt } from '../../../host/attempt.js';
import { type Problem, unreadSource } from '../../../model/notice.js';
import { type FolderSetting, GIVE_AN_EXPORT } from './document-reader.js';

const STATEMENT = /\{%[-+]?\s*(\w+)\s*(?:["']([^"'\n]+)["'])?/g;
const EXPRESSION_IN_HEAD = /^\s*(?:\.\. [\w-]+::|[`:~]{3,}\{[\w-]+\}|:[\w+-]+:).*\{\{/m;
const READS_A_FILE = ['include', 'import', 'from', 'extends'];

/** Where conf.py may render pages as templates: the first place in a page at which that could change an item. */
export function jinjaProblems(
  file: string,
  text: string,
  { folder, grammar }: FolderSetting,
  read: (file: string) => string,
): Problem[] {
  function bringsItems(name: string | undefined): boolean {
    const other = name === undefined ? undefined : attempt(() => read(path.join(folder, name)));
    return other === undefined || grammar.mayHoldItems(other) || /\{%[-+]?\s*(include|import|from)/.test(other);
  }
  const hasItems = grammar.mayHoldItems(text);
  const statement = [...text.matchAll(STATEMENT)].find(([, word = '', name]) =>
    READS_A_FILE.includes(word) ? bringsItems(name) : hasItems && /^(for|if|macro)$/.test(word),
  );
  const index = statement?.index ?? (hasItems ? EXPRESSION_IN_HEAD.exec(text)?.index : undefined);
  const message = say`A source-read hook may render this template, which can change items.`;
  return index === undefined ? [] : [unreadSource({ file, line: lineFinder(text)(index) }, message, GIVE_AN_EXPORT)];
}
