import path from 'node:path';
import { asList, asMapping, isRecord, reach } from '../../../base/collections.js';
import { causeOf, messageOf, say, UserError } from '../../../base/message.js';
import { compilePythonRegex } from '../../../base/python/regex.js';
import { FILE_OF_RULES } from '../../../config/mention.js';
import { parseJson } from '../../../host/json.js';
import { MAX_DEPTH, MAX_MEGABYTES } from '../../../host/limits.js';
import { relativePath } from '../../../host/paths.js';
import type { Project } from '../dialect.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';
import { declare, FIELD_SETTINGS, type Fields, LINK, readFields, TEXT, textAt } from './needs-fields.js';

const DEFAULT_TYPES = [
  { directive: 'req', title: 'Requirement', prefix: 'R_' },
  { directive: 'spec', title: 'Specification', prefix: 'S_' },
  { directive: 'impl', title: 'Implementation', prefix: 'I_' },
  { directive: 'test', title: 'Test Case', prefix: 'T_' },
  { directive: 'need', title: 'Need', prefix: 'N_' },
];

interface NeedType {
  title: string;
  prefix: string;
  fields: Fields;
}

export interface NeedsConfig {
  /** Whether types, fields or links may be declared where we cannot see them. */
  isHidden: boolean;
  /** Whether conf.py names the extension. */
  isNamed: boolean;
  types: Map<string, NeedType>;
  fields: Fields;
  idRegex?: RegExp;
  /** The names that every filter can use. */
  filterData: Record<string, unknown>;
}

export async function readNeedsConfig(project: Project): Promise<NeedsConfig> {
  const { values } = project;
  await applyToml(project);
  const fields = readFields(values);
  const stated = values.get('needs_types');
  const isNamed = values.loads('sphinx_needs');
  const isHidden =
    (!isNamed && !stated) ||
    ['needs_types', 'needs_from_toml', ...FIELD_SETTINGS].some((name) => !values.isCertain(name));
  return {
    isHidden,
    isNamed,
    types: readTypes(stated ?? (isNamed ? DEFAULT_TYPES : []), fields),
    fields,
    idRegex: readIdRegex(values, isHidden),
    filterData: { ...asMapping(values.peek('needs_filter_data')), var: readVariantData(project) },
  };
}

function readTypes(stated: unknown, shared: Fields): Map<string, NeedType> {
  const named = isRecord(stated)
    ? Object.entries(stated)
    : asList(stated).map((type) => [textAt(type, 'directive'), type] as const);
  const settings = new Map(named.filter(([name]) => name).map(([name, type]) => [name, asMapping(type)]));
  const types = new Map<string, NeedType>();
  for (const [name, own] of settings) {
    const lineage = [...reach([own], (type) => [settings.get(textAt(type, 'inherits')) ?? type])];
    const declaring = lineage.toReversed().filter((type) => type.fields ?? type.links);
    const fields = declaring.length > 0 ? new Map(shared) : shared;
    for (const type of declaring) {
      declare(fields, type.fields, TEXT);
      declare(fields, type.links, LINK);
    }
    const withPrefix = lineage.find((type) => 'prefix' in type);
    types.set(name, { title: textAt(own, 'title'), prefix: textAt(withPrefix, 'prefix'), fields });
  }
  return types;
}

function readIdRegex(values: ConfigValues, isHidden: boolean): RegExp | undefined {
  const name = 'needs_id_regex';
  const [pattern = isHidden || !values.isCertain(name) ? '' : '^[A-Z0-9_]{5,}'] = values.list(name) ?? [];
  try {
    return compilePythonRegex(pattern);
  } catch (error) {
    values.warn(
      say`${values.placeOf(name)}: IDs are not checked against ${pattern} (${messageOf(error)}). Give a simpler ${name} in ${FILE_OF_RULES}.`,
    );
    return undefined;
  }
}

/** Nothing, unless all of it is known. */
function readVariantData({ values, confFolder, read }: Project): unknown {
  const name = values.peek('needs_variant_data_file');
  const inline = values.peek('needs_variant_data');
  if (!values.isCertain('needs_variant_data') || !values.isCertain('needs_variant_data_file')) return undefined;
  if (typeof name !== 'string') return inline;
  try {
    return merged(parseJson(read(path.resolve(confFolder, name), MAX_MEGABYTES.settings)), inline);
  } catch (error) {
    throw values.refusal('needs_variant_data_file', `a JSON file (${causeOf(error)})`);
  }
}

function merged(base: unknown, over: unknown): unknown {
  if (!isRecord(base) || !isRecord(over)) return over ?? base;
  const changes = Object.entries(over).map(([key, value]) => [key, merged(base[key], value)]);
  return { ...base, ...Object.fromEntries(changes) };
}

/** Lets the file that `needs_from_toml` names replace the settings of conf.py. */
async function applyToml(project: Project): Promise<void> {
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
  const settings = { ...asMapping(needs) };
  for (const [key, value] of Object.entries(asMapping(variants))) settings[`variant_${key}`] = value;
  for (const [key, value] of Object.entries(settings)) {
    const isPath = key === 'variant_data_file' && typeof value === 'string';
    values.overlay(`needs_${key}`, isPath ? path.resolve(path.dirname(file), value) : value, shown);
  }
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
