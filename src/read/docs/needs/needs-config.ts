import path from 'node:path';
import { asList, asMapping, isRecord, unique } from '../../../base/collections.js';
import { causeOf, messageOf } from '../../../base/errors.js';
import { say } from '../../../base/message.js';
import { compilePythonRegex } from '../../../base/python/regex.js';
import { FILE_OF_RULES } from '../../../config/mention.js';
import { parseJson } from '../../../host/json.js';
import { MAX_MEGABYTES } from '../../../host/limits.js';
import type { Project } from '../dialect.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';
import { declareAll, FIELD_SETTINGS, type Fields, readFields } from './needs-fields.js';

const DEFAULT_TYPES = [
  { directive: 'req', title: 'Requirement', prefix: 'R_' },
  { directive: 'spec', title: 'Specification', prefix: 'S_' },
  { directive: 'impl', title: 'Implementation', prefix: 'I_' },
  { directive: 'test', title: 'Test Case', prefix: 'T_' },
  { directive: 'need', title: 'Need', prefix: 'N_' },
];

export interface NeedType {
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

export function readNeedsConfig(project: Project): NeedsConfig {
  const { values } = project;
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

export function fieldsOf(type: string, config: NeedsConfig): Fields {
  return config.types.get(type)?.fields ?? config.fields;
}

/** Every name that is a link for some type. */
export function linkNames({ fields, types }: NeedsConfig): string[] {
  const all = unique([fields, ...[...types.values()].map((type) => type.fields)]);
  return unique(all.flatMap((some) => [...some].flatMap(([name, { kind }]) => (kind === 'link' ? name : []))));
}

function readTypes(stated: unknown, shared: Fields): Map<string, NeedType> {
  const settings = new Map(
    (isRecord(stated) ? Object.entries(stated) : asList(stated).map((type) => [asMapping(type).directive, type]))
      .map(([name, type]): [unknown, Record<string, unknown>] => [name, asMapping(type)])
      .filter((type): type is [string, Record<string, unknown>] => typeof type[0] === 'string' && type[0] !== ''),
  );
  const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');
  return new Map(
    [...settings].map(([name, own]) => {
      const lineage = new Set([own]);
      for (const type of lineage) lineage.add(settings.get(textOf(type.inherits)) ?? type);
      const declaring = [...lineage].reverse().filter((type) => type.fields ?? type.links);
      const fields = declaring.length > 0 ? new Map(shared) : shared;
      for (const type of declaring) declareAll(fields, type.fields, type.links);
      return [
        name,
        { title: textOf(own.title), prefix: textOf([...lineage].find((type) => 'prefix' in type)?.prefix), fields },
      ];
    }),
  );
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
  const [name, inline] = [values.peek('needs_variant_data_file'), values.peek('needs_variant_data')];
  if (!values.isCertain('needs_variant_data') || !values.isCertain('needs_variant_data_file')) return undefined;
  const merged = (base: unknown, over: unknown): unknown =>
    isRecord(base) && isRecord(over)
      ? { ...base, ...Object.fromEntries(Object.entries(over).map(([key, value]) => [key, merged(base[key], value)])) }
      : (over ?? base);
  try {
    return typeof name === 'string'
      ? merged(parseJson(read(path.resolve(confFolder, name), MAX_MEGABYTES.settings)), inline)
      : inline;
  } catch (error) {
    throw values.refusal('needs_variant_data_file', `a JSON file (${causeOf(error)})`);
  }
}
