import path from 'node:path';
import { compareText } from '../../base/text.js';
import { liesIn } from '../../host/walk.js';
import { languageOf, type SourceLanguage } from '../../model/language.js';
import { rstBlocksIn } from '../docs/sphinx/code/comment-blocks.js';
import { mayBeOfDocs, textIfAny } from '../docs/sphinx/pages-with-items.js';
import { isBelow, outermost, type Repository } from './repository.js';

const DEFINES_A_TEST: Record<SourceLanguage, RegExp> = {
  c: /^[ \t]*(?:[A-Z_]*TEST(?:_[FP]|_CASE\w*)?|SCENARIO|ZTEST\w*)[ \t]*\(|\bTEST_ASSERT|\bcmocka_unit_test/m,
  python: /^[ \t]*(?:async )?def test/m,
  rust: /^[ \t]*#\[(?:\w+::)*(?:rs)?test\b/m,
  go: /^func (?:\(.*\) )?Test/m,
  java: /^[ \t]*@(?:\w+\.)*(?:Parameterized|Repeated)?Test(?:Factory)?\b/m,
  javascript: /^[ \t]*(?:it|test|describe)(?:\.\w+)*\(\s*['"`[]/m,
  ruby: /^[ \t]*(?:RSpec\.)?describe\b/m,
  robot: /^\*+ ?(?:test cases?|tasks?)/im,
};
const ITEM_IN_A_COMMENT =
  /^[ \t*/!#]*\.\. (?:item::[ \t]+\S|[\w-]+::.*\r?\n(?:[ \t*/!#]*:[\w-]+:.*\r?\n){0,20}?[ \t*/!#]*:id: )/m;

/** `tests` are lines for that option: the folders of the tests, less the samples and vendored code in them. */
export function findCode({ workspace, files, ownFiles, onProgress }: Repository): {
  tests: string[];
  withItems: string[];
} {
  const [testFiles, withItems]: [string[], string[]] = [[], []];
  for (const file of ownFiles.filter((one) => languageOf(one) && !liesIn('samples', one))) {
    onProgress(`Looking for tests: ${file}`);
    const [language, text] = [languageOf(file), textIfAny(path.join(workspace, file))];
    if (language && DEFINES_A_TEST[language].test(text)) testFiles.push(file);
    else if (text.includes('::') && ITEM_IN_A_COMMENT.test(text) && mayBeOfDocs(file) && showsItems(file, text))
      withItems.push(file);
  }
  const folders = outermost(testFiles.map((file) => (file.includes('/') ? path.posix.dirname(file) : file)));
  const isInTests = (file: string): boolean => folders.some((folder) => isBelow(folder, file));
  const excluded = outermost(files.filter((file) => isInTests(file) && isForeignCode(file)).map(outermostForeign));
  return {
    tests: [...folders, ...excluded.map((folder) => `!${folder}`)],
    withItems: withItems.filter((file) => !isInTests(file)).sort(compareText),
  };
}

/** Only a docstring or a block for Breathe reaches the docs. */
function showsItems(file: string, text: string): boolean {
  try {
    return rstBlocksIn(file, text, false).some(({ lines }) => ITEM_IN_A_COMMENT.test(lines.join('\n')));
  } catch {
    // Reading it as `code-comments` says what is wrong with it.
    return true;
  }
}

function isForeignCode(file: string): boolean {
  return liesIn('samples', file) || liesIn('vendored', file);
}

function outermostForeign(file: string): string {
  const parts = file.split('/');
  return parts.slice(0, 1 + parts.findIndex((name) => isForeignCode(`${name}/`))).join('/');
}
