import { unique } from '../../../base/collections.js';
import { ContentError, systemCause, UnreadDocsError } from '../../../base/message.js';
import type { Host } from '../../../host/host.js';
import { MAX_MEGABYTES } from '../../../host/limits.js';
import { isInside, pathKey, realPath, relativePath } from '../../../host/paths.js';
import { matcherFor } from '../../../host/patterns.js';
import { readBounded } from '../../../host/read.js';
import { filesBelow, type IsExcluded } from '../../../host/walk.js';
import type { SourceSettings } from './conf/source-settings.js';
import { type FolderSetting, readPage } from './document-reader.js';
import { jinjaProblems } from './jinja.js';
import { emptyDocument, type SphinxDocument } from './sphinx-document.js';

const ALWAYS_EXCLUDED = ['**/_sources', '.#*', '**/.#*', '*.lproj/**', '.git'];

export interface FolderReading {
  documents: SphinxDocument[];
  /** For each file that this run writes, the document that includes it, or else its own old version. */
  includers: Map<string, string>;
}

/** Reads the files of the docs, within the limits of size and place. Throws a `ContentError` or a system error. */
export type SourceReader = (file: string, megabytes?: number) => string;

export function sourceReader(folders: readonly string[], host: Host): SourceReader {
  const allowed = [host.workspace, ...folders].map(realPath);
  return (file, megabytes = MAX_MEGABYTES.docs) => {
    if (host.confined && !allowed.some((root) => isInside(root, realPath(file))))
      throw new ContentError('it lies outside the workspace');
    const text = readBounded(file, megabytes);
    if (text.includes('\0')) throw new ContentError('it is not text');
    return text;
  };
}

/** Reads the documents of Sphinx source folders. The old text of the files that this run writes is not read. */
export async function readSourceFolders(
  folders: readonly string[],
  setting: FolderSetting,
  generated: string[],
  read: SourceReader,
  host: Host,
): Promise<FolderReading> {
  const { config } = setting;
  const generatedKeys = new Map(generated.map((file) => [pathKey(realPath(file)), file]));
  const includers = new Map<string, string>();

  function textOf(file: string, document: SphinxDocument): string {
    const replacement = generatedKeys.get(pathKey(realPath(file)));
    if (replacement !== undefined) {
      if (file !== document.file || !includers.has(replacement)) includers.set(replacement, document.name);
      return '';
    }
    const text = read(file);
    if (config.mayUseJinja) document.problems.push(...jinjaProblems(file, text, setting, read));
    return text;
  }

  const files = unique(folders.flatMap((folder) => sourceFiles(folder, config, host.workspace)));
  const hasMarkdown =
    config.loadsMyst || files.some((file) => config.markdownSuffixes.some((suffix) => file.endsWith(suffix)));
  const myst = hasMarkdown ? (await import('./myst/myst-markup.js')).mystFor(config) : undefined;
  const documents = files.map((file) => {
    const suffix = config.sourceSuffixes.find((candidate) => file.endsWith(candidate)) ?? '';
    const document = emptyDocument(relativePath(setting.folder, file).slice(0, -suffix.length), file);
    host.onProgress?.(`Reading the docs: ${document.name}`);
    readPage(document, { ...setting, myst, textOf });
    return document;
  });
  return { documents, includers };
}

/** Whether Sphinx would read a file of a source folder as a page. */
export function isPage(file: string, { folder, config }: FolderSetting): boolean {
  const name = relativePath(folder, file);
  const withFolders = name.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
  const { isIncluded, isExcluded } = pageRules(config);
  return isInside(folder, file) && isIncluded(name) && !withFolders.some(isExcluded);
}

/** They take paths below the source folder. An excluded folder is not entered. */
function pageRules(config: SourceSettings): Record<'isIncluded' | 'isExcluded', (name: string) => boolean> {
  const fitsAPattern = matcherFor(config.includePatterns);
  return {
    isIncluded: (name) => config.sourceSuffixes.some((suffix) => name.endsWith(suffix)) && fitsAPattern(name),
    isExcluded: matcherFor([...config.excludePatterns, ...ALWAYS_EXCLUDED]),
  };
}

function sourceFiles(folder: string, config: SourceSettings, workspace: string): string[] {
  const { isIncluded, isExcluded } = pageRules(config);
  return searchFolder(folder, `${relativePath(workspace, folder)} cannot be searched`, (file, isFolder) => {
    const name = relativePath(folder, file);
    return isExcluded(name) || !(isFolder || isIncluded(name));
  });
}

export function searchFolder(folder: string, failure: string, isLeftOut: IsExcluded): string[] {
  try {
    return filesBelow(folder, isLeftOut);
  } catch (error) {
    throw new UnreadDocsError(`${failure}: ${systemCause(error)}.`, 'Check its permissions.');
  }
}
