import { isRecord } from '../../../base/collections.js';
import { VERDICT_FIELD } from '../../../model/item.js';
import type { Notice } from '../../../model/notice.js';
import { RESULT_LINK, RESULT_PREFIX, RESULT_TYPE } from '../../stored/marks.js';
import { adviceToAdd, type WrittenReports } from '../dialect.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';
import type { NeedSet } from './need-set.js';
import type { NeedsConfig } from './needs-config.js';

const SAMPLE_HASHES = ['0A1B2C3D4E', 'A0B1C2D3E4', '0123456789', 'ABCDEFABCD'];

/** What the settings lack for `format: needs`, with the lines to paste. */
export function needsAdvice(written: WrittenReports | undefined, set: NeedSet): Notice[] {
  const { config } = set;
  const { values } = set.project;
  if (written?.format !== 'needs' || config.isHidden) return [];
  const fields = set.fieldsOf(RESULT_TYPE);
  const settings = values.conf.values;
  const tomlFile = settings.get('needs_types')?.file ?? [...settings.values()].find(({ file }) => file)?.file;
  const keys = values.list('needs_from_toml_table') ?? [];
  const table = tomlFile && [...keys, 'needs'].join('.');
  const undeclared = ['result', VERDICT_FIELD].filter((name) => !fields.has(name));
  const lines = [
    ...(config.types.has(RESULT_TYPE) ? [] : typeLines(values, config, table)),
    ...(fields.has(RESULT_LINK) ? [] : linkLines(values, table)),
    ...(fields.has('result') ? [] : fieldLines(values, undeclared, table)),
  ];
  const prefix = config.types.get(RESULT_TYPE)?.prefix ?? RESULT_PREFIX;
  const refused = SAMPLE_HASHES.find((hash) => config.idRegex?.test(prefix + hash) === false);
  const advice = adviceToAdd(lines, 'these reports', tomlFile);
  if (refused === undefined) return advice;
  const message = `${values.placeOf('needs_id_regex')}: needs_id_regex refuses the IDs of results, such as ${prefix}${refused}.`;
  return [...advice, { message, cure: `Add "|^${prefix}" to it.` }];
}

/** With a `table`, these lines are TOML. Without one, they are Python. */
function typeLines(values: ConfigValues, { types }: NeedsConfig, table?: string): string[] {
  const stated = values.peek('needs_types');
  // The setting replaces the default types.
  const all = [...(stated ? [] : types), [RESULT_TYPE, { title: 'Test result', prefix: RESULT_PREFIX }] as const];
  if (table) {
    const start = (name: string): string[] =>
      isRecord(stated) ? [`[${table}.types.${name}]`] : [`[[${table}.types]]`, `directive = "${name}"`];
    return all.flatMap(([name, { title, prefix }]) => [...start(name), `title = "${title}"`, `prefix = "${prefix}"`]);
  }
  if (isRecord(stated)) return [`needs_types["${RESULT_TYPE}"] = dict(title="Test result", prefix="TR_")`];
  const dicts = all.map(
    ([name, { title, prefix }]) => `dict(directive="${name}", title="${title}", prefix="${prefix}")`,
  );
  return addition(values, 'needs_types', `[${dicts.join(', ')}]`);
}

function linkLines(values: ConfigValues, table?: string): string[] {
  const texts = ['outgoing = "is evidence for"', 'incoming = "has results"'];
  if (table && isOld(values)) return [`[[${table}.extra_links]]`, `option = "${RESULT_LINK}"`, ...texts];
  if (table) return [`[${table}.links.${RESULT_LINK}]`, ...texts];
  const keywords = texts.join(', ').replaceAll(' = ', '=');
  if (isOld(values)) return addition(values, 'needs_extra_links', `[dict(option="${RESULT_LINK}", ${keywords})]`);
  return addition(values, 'needs_links', `{"${RESULT_LINK}": dict(${keywords})}`);
}

function fieldLines(values: ConfigValues, names: string[], table?: string): string[] {
  const list = JSON.stringify(names).replaceAll(',', ', ');
  if (table && isOld(values)) return [`# and add ${list.slice(1, -1)} to extra_options in [${table}]`];
  if (table)
    return names.flatMap((name) => [`[${table}.fields.${name}]`, `description = "${name}"`, 'schema.type = "string"']);
  if (isOld(values)) return addition(values, 'needs_extra_options', list);
  return addition(values, 'needs_fields', `{n: {"description": n, "schema": {"type": "string"}} for n in ${list}}`);
}

/** The line of Python that adds a list or a dict to a setting. */
function addition(values: ConfigValues, setting: string, added: string): string[] {
  const operator = added.startsWith('[') ? '+=' : '|=';
  return [`${setting} ${values.peek(setting) ? operator : '='} ${added}`];
}

/** Whether the project keeps to the settings from before version 7. */
function isOld(values: ConfigValues): boolean {
  const uses = (...names: string[]): boolean => names.some((name) => values.peek(name));
  return (
    uses('needs_extra_links', 'needs_extra_options', 'needs_global_options') && !uses('needs_links', 'needs_fields')
  );
}
