import { ContentError, systemCause, UserError } from '../base/errors.js';
import { readText } from '../files/decode.js';
import { isInside, pathKey, realPath, relativePath } from '../files/paths.js';
import { matcherFor } from '../files/patterns.js';
import { filesBelow } from '../files/walk.js';
import type { Host } from '../options/host.js';
import { readInto, type ReadingContext } from './rst/document-reader.js';
import { emptyDocument, type SphinxDocument } from './sphinx-document.js';

const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];
const MYST_DIRECTIVE = /^[ \t>*-]*[`:~]{3,}\{([\w-]+)\}/gm;

export interface FolderReading {
  documents: SphinxDocument[];
  /** For each file that this run writes, the document that includes it, if any. */
  includers: Map<string, string>;
}

/** Reads the documents of a Sphinx source folder. The old text of the files that this run writes is not read. */
export function readSourceFolder(
  setting: Omit<ReadingContext, 'textOf'>,
  generated: string[],
  host: Host,
): FolderReading {
  const { folder, config, grammar } = setting;
  const generatedKeys = new Map(generated.map((file) => [pathKey(realPath(file)), file]));
  const allowed = [host.workspace, folder].map(realPath);
  const includers = new Map<string, string>();

  function textOf(file: string, document: SphinxDocument): string {
    const real = realPath(file);
    const replacement = generatedKeys.get(pathKey(real));
    if (replacement !== undefined) {
      includers.set(replacement, document.name);
      return '';
    }
    if (host.confined && !allowed.some((root) => isInside(root, real)))
      throw new ContentError('it lies outside the workspace');
    const text = readText(file);
    if (text.includes('\0')) throw new ContentError('it is not text');
    if (!file.endsWith('.md')) return text;
    const mayHoldItems = ['eval-rst', ...grammar.itemDirectives];
    if ([...text.matchAll(MYST_DIRECTIVE)].some(([, name = '']) => mayHoldItems.includes(name)))
      throw new ContentError('items in Markdown are only seen in the JSON export of a build');
    return '';
  }

  const isIncluded = matcherFor(config.includePatterns);
  const files = sourceFiles(folder, config.excludePatterns, host.workspace).filter((file) =>
    isIncluded(relativePath(folder, file)),
  );
  const documents = files.flatMap((file) => {
    const suffix = config.sourceSuffixes.find((candidate) => file.endsWith(candidate));
    if (suffix === undefined) return [];
    const document = emptyDocument(relativePath(folder, file).slice(0, -suffix.length), file);
    host.onProgress?.(`Reading the docs: ${document.name}`);
    readInto(document, file, { ...setting, textOf });
    return document;
  });
  return { documents, includers };
}

function sourceFiles(folder: string, excludePatterns: string[], workspace: string): string[] {
  const isExcluded = matcherFor([...excludePatterns, ...ALWAYS_EXCLUDED]);
  try {
    return filesBelow(folder, (file) => isExcluded(relativePath(folder, file)));
  } catch (error) {
    throw new UserError(
      `${relativePath(workspace, folder)} cannot be searched: ${systemCause(error)}. Check its permissions.`,
    );
  }
}
