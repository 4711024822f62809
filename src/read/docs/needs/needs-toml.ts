import path from 'node:path';
import { asMapping } from '../../../base/collections.js';
import { causeOf, UserError } from '../../../base/errors.js';
import { MAX_MEGABYTES } from '../../../host/limits.js';
import { relativePath } from '../../../host/paths.js';
import type { Project } from '../dialect.js';
import { MAX_DEPTH } from '../sphinx/limits.js';

/** Lets the file that `needs_from_toml` names replace the settings of conf.py. */
export async function applyToml(project: Project): Promise<void> {
  const { values, confFolder, workspace } = project;
  const [name] = values.list('needs_from_toml') ?? [];
  if (!name) return;
  const file = path.resolve(confFolder, name);
  const shown = relativePath(workspace, file);
  const root = await readToml(file, 'needs_from_toml', project);
  const keys = values.list('needs_from_toml_table') ?? [];
  const { needs, variants } = asMapping(keys.reduce((table: unknown, key) => asMapping(table)[key], root));
  if (!needs && !variants)
    throw new UserError(
      `${shown} has no table [${[...keys, 'needs'].join('.')}]. Add it, or correct needs_from_toml_table.`,
    );
  const settings = [
    ...Object.entries(asMapping(needs)),
    ...Object.entries(asMapping(variants)).map(([key, value]): [string, unknown] => [`variant_${key}`, value]),
  ];
  values.overlay(
    shown,
    settings.map(([key, value]) => [
      `needs_${key}`,
      key === 'variant_data_file' && typeof value === 'string' ? path.resolve(path.dirname(file), value) : value,
    ]),
  );
}

/** `setting` is the one that names the file. */
export async function readToml(file: string, setting: string, { values, workspace, read }: Project): Promise<unknown> {
  const shown = relativePath(workspace, file);
  const { parse, TomlError } = await import('smol-toml');
  try {
    return parse(read(file, MAX_MEGABYTES.settings), { maxDepth: MAX_DEPTH });
  } catch (error) {
    throw new UserError(
      error instanceof TomlError
        ? `${shown}:${error.line}: this is not valid TOML, or nests deeper than ${MAX_DEPTH} levels (${error.message.split('\n')[0]}). Correct the file.`
        : `${values.placeOf(setting)}: ${shown} cannot be read: ${causeOf(error)}. Correct ${setting}, or generate the file before this step.`,
    );
  }
}
