import path from 'node:path';
import { UserError } from '../base/errors.js';
import { relativePath, statIfAny } from '../files/paths.js';
import type { Host } from '../options/host.js';
import type { Settings } from '../options/settings.js';
import { ConfigValues } from '../sphinx/conf/config-values.js';
import { readConfig } from '../sphinx/conf/source-settings.js';
import type { ReadingContext } from '../sphinx/rst/document-reader.js';
import { readSourceFolder, type FolderReading } from '../sphinx/source-folder.js';
import { doxSignatures } from './dox/specification.js';
import { readExport } from './mlx/export-reader.js';
import { mlxSignatures } from './mlx/mlx-items.js';

/** The user's docs, without what this run writes. */
export interface Docs extends FolderReading, Omit<ReadingContext, 'textOf'> {
  /** How the user knows them, for messages. */
  shownPath: string;
  /** False for a JSON export. */
  isFolder: boolean;
  warnings: string[];
}

export function readDocs(settings: Settings, generated: string[], host: Host): Docs {
  const { workspace } = host;
  const place = path.resolve(workspace, settings.docs);
  const shownPath = relativePath(workspace, place);
  const stats = statIfAny(place);
  if (!stats)
    throw new UserError(`${shownPath} does not exist. Give "docs" the Sphinx source folder, or a JSON export.`);

  const isFolder = stats.isDirectory();
  const folder = isFolder ? place : path.dirname(place);
  const values = new ConfigValues(isFolder ? path.join(folder, 'conf.py') : undefined, settings.traceConfig, workspace);
  const config = readConfig(values, folder, workspace);
  const exported = isFolder ? undefined : readExport(place, config.mlx, workspace);
  const signatures = new Map([
    ...(config.readsDox ? doxSignatures(config.dox) : []),
    ...(config.readsMlx ? mlxSignatures(config.mlx) : []),
  ]);
  const setting = { folder, workspace, config, signatures };
  const reading = exported
    ? { documents: exported, includers: new Map<string, string>() }
    : readSourceFolder(setting, generated, host);
  return { ...setting, ...reading, shownPath, isFolder, warnings: [...values.warnings] };
}
