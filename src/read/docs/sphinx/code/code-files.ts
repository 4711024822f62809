import path from 'node:path';
import { unique } from '../../../../base/collections.js';
import { say } from '../../../../base/message.js';
import { compareText, someOf } from '../../../../base/text.js';
import { FILE_OF_RULES, option } from '../../../../config/mention.js';
import { globMatcher } from '../../../../host/glob.js';
import { isInside, pathKey, realPath, relativePath } from '../../../../host/paths.js';
import { isNamedAs } from '../../../../host/walk.js';
import { type FileLanguage, isWrittenIn } from '../../../../model/language.js';
import { type Problem, unreadSource } from '../../../../model/notice.js';
import type { Block } from '../block.js';
import type { ConfigValues } from '../conf/config-values.js';
import { type FolderSetting, readComments } from '../document-reader.js';
import type { Grammar } from '../grammar.js';
import { searchFolder, type SourceReader } from '../source-folder.js';
import { emptyDocument, type SphinxDocument } from '../sphinx-document.js';
import { rstBlocksIn } from './comment-blocks.js';

/** Those whose comments autodoc or Doxygen reads. */
const DOCUMENTED: FileLanguage[] = ['python', 'pythonStub', 'c', 'java', 'csharp', 'otherDoxygen'];
const COMPUTED_DOCSTRING = 'This code may put items into docstrings, which only a build sees.';
const CURE_OF_COMPUTED = say`Give ${option('docs')} the JSON export of a build, or leave the file out of "code-comments" in ${FILE_OF_RULES}.`;
const READS_CODE = ['sphinx.ext.autodoc', 'sphinx.ext.autosummary', 'autoapi.extension', 'breathe', 'exhale'];

/**
 * The source files that `code-comments` names, and those of `tests`. Without that key, also a document that only says
 * where there are more.
 */
export function readCodeFiles(
  pages: readonly SphinxDocument[],
  values: ConfigValues,
  setting: FolderSetting,
  read: SourceReader,
  testFiles: readonly string[],
): SphinxDocument[] {
  const { workspace, grammar } = setting;
  const shown = (file: string): string => relativePath(workspace, file);
  const testKeys = new Set(testFiles.map(pathKey));
  function documentOf(file: string): SphinxDocument {
    const document = emptyDocument(shown(file), file);
    readComments(document, { ...setting, textOf: (wanted) => read(wanted) }, () => {
      const text = read(file);
      if (!/::|:`/.test(text) || !(patterns || grammar.mayHoldItems(text))) return [];
      const blocks = rstBlocksIn(file, text, testKeys.has(pathKey(file)));
      if (text.includes('__doc__')) document.problems.push(...computedDocstrings(file, text, blocks, grammar));
      return blocks;
    });
    for (const entry of document.entries) entry.isInCode = true;
    return { ...document, toctreeEntries: [] };
  }

  function ofTests(besides: readonly string[]): SphinxDocument[] {
    const listed = new Set(besides.map(pathKey));
    // A file without items says nothing of the docs, and reading its tests tells if it cannot be read.
    const documents = testFiles.filter((file) => !listed.has(pathKey(file))).map(documentOf);
    return documents.filter(({ entries }) => entries.length > 0);
  }

  const patterns = values
    .list('code-comments')
    ?.map((pattern) => path.posix.normalize(pattern.replaceAll('\\', '/')).replace(/\/$/, ''));
  if (patterns) {
    const pageFiles = new Set(pages.map(({ file }) => file));
    const files = patterns.length > 0 ? repositoryFiles(workspace).filter((file) => !pageFiles.has(file)) : [];
    const matched = patterns.flatMap((pattern) => {
      const matches = globMatcher([pattern]);
      // A folder also holds files that are no source code.
      const found = files.filter(
        (file) => matches(shown(file)) && (isWrittenIn(file, ...DOCUMENTED) || /\.\w+$/.test(pattern)),
      );
      const expected = `patterns that match source files, from the workspace: "${pattern}" matches none`;
      if (found.length === 0) throw values.refusal('code-comments', expected);
      return found;
    });
    return [...unique(matched).map(documentOf), ...ofTests(matched)];
  }

  if (!pages.some(({ readsCode }) => readsCode) && !READS_CODE.some((name) => values.loads(name))) return ofTests([]);
  const documents = repositoryFiles(workspace)
    .filter((file) => isWrittenIn(file, ...DOCUMENTED) && !testKeys.has(pathKey(file)))
    .map(documentOf);
  const problems = documents.flatMap((one) => one.problems).filter(({ message }) => message === COMPUTED_DOCSTRING);
  const places = documents.flatMap(({ entries }) => entries[0]?.place ?? []);
  if (places[0]) {
    const files = places.map(({ file }) => shown(file));
    const message = `The comments of ${someOf(files, 3)} hold items, which are not read.`;
    const cure = say`List such files under "code-comments" in ${FILE_OF_RULES}, or give it [] if the docs show none of them.`;
    problems.unshift(unreadSource(places[0], message, cure));
  }
  if (problems.length === 0) return ofTests([]);
  return [...ofTests([]), { ...emptyDocument('code-comments', workspace), problems }];
}

/** A decorator can add items to the docstring of what it wraps. */
function computedDocstrings(file: string, text: string, blocks: readonly Block[], grammar: Grammar): Problem[] {
  const isRead = (line: number): boolean =>
    blocks.some(({ firstLine, lines }) => line >= firstLine && line < firstLine + lines.length);
  const index = text.split(/\r\n?|\n/).findIndex((line, row) => grammar.mayHoldItems(line) && !isRead(row + 1));
  return index < 0 ? [] : [unreadSource({ file, line: index + 1 }, COMPUTED_DOCSTRING, CURE_OF_COMPUTED)];
}

function repositoryFiles(workspace: string): string[] {
  const root = realPath(workspace);
  const isForeign = (file: string): boolean => isNamedAs('hiddenOrInstalled', file) || !isInside(root, realPath(file));
  return searchFolder(workspace, 'The workspace cannot be searched for source files', isForeign).sort(compareText);
}
