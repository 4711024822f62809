import path from 'node:path';
import { firstAnswer } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import { relativePath, statIfAny } from '../files/paths.js';
import type { Host } from '../options/host.js';
import type { Settings } from '../options/settings.js';
import { ConfigValues } from '../sphinx/conf/config-values.js';
import { readSourceSettings } from '../sphinx/conf/source-settings.js';
import { grammarOf } from '../sphinx/grammar.js';
import type { ReadingContext } from '../sphinx/rst/document-reader.js';
import { readSourceFolder, type FolderReading } from '../sphinx/source-folder.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import type { Declaration, Dialect, Extension, Project } from './dialect.js';
import { EXTENSIONS } from './extensions.js';

/** The user's docs, without what this run writes. */
export interface Docs extends FolderReading, Omit<ReadingContext, 'textOf'> {
  /** How the user knows them, for messages. */
  shownPath: string;
  /** False for a JSON export. */
  isFolder: boolean;
  values: ConfigValues;
  dialects: Dialect[];
}

export async function readDocs(settings: Settings, generated: string[], host: Host): Promise<Docs> {
  const { workspace } = host;
  const place = path.resolve(workspace, settings.docs);
  const shownPath = relativePath(workspace, place);
  const stats = statIfAny(place);
  if (!stats)
    throw new UserError(`${shownPath} does not exist. Give "docs" the Sphinx source folder, or a JSON export.`);

  const isFolder = stats.isDirectory();
  const folder = isFolder ? place : path.dirname(place);
  const values = new ConfigValues({
    confFile: isFolder ? path.join(folder, 'conf.py') : undefined,
    traceConfig: settings.traceConfig,
    workspace,
    settingPrefixes: EXTENSIONS.map(({ settingPrefix }) => settingPrefix),
  });
  const loaded = loadedExtensions(values);
  const dialects = await openDialects(loaded, { values, folder, workspace, shownPath });
  const config = readSourceSettings(values);
  // An export can teach a dialect new options, so it is read before the syntax is asked for.
  const exported = isFolder ? undefined : firstAnswer(dialects, (dialect) => dialect.readExport?.(place));
  const grammar = grammarOf(
    dialects.map((dialect) => dialect.syntax()),
    loaded.flatMap(({ itemDirectives }) => itemDirectives),
  );
  const setting = { folder, workspace, config, grammar };
  const reading = exported
    ? { documents: exported, includers: new Map<string, string>() }
    : readSourceFolder(setting, generated, host);
  return { ...setting, ...reading, shownPath, isFolder, values, dialects };
}

/** Nothing, unless the directive defines an item. */
export function declarationIn({ dialects }: Docs, entry: Entry): Declaration | undefined {
  return firstAnswer(dialects, (dialect) => dialect.declarationOf(entry));
}

/** Where conf.py does not say, any of them may be loaded. */
function loadedExtensions(values: ConfigValues): readonly Extension[] {
  const named = EXTENSIONS.filter(({ name }) => [values.peek('extensions')].flat().includes(name));
  return values.isCertain('extensions') && named.length > 0 ? named : EXTENSIONS;
}

async function openDialects(
  loaded: readonly Extension[],
  project: Omit<Project, 'isLoaded' | 'isAlone'>,
): Promise<Dialect[]> {
  const dialects: Dialect[] = [];
  for (const extension of EXTENSIONS) {
    const isLoaded = loaded.includes(extension);
    dialects.push(
      (await extension.load()).openDialect({ ...project, isLoaded, isAlone: isLoaded && loaded.length === 1 }),
    );
  }
  return dialects;
}
