import { asMapping, isRecord } from '../../../base/collections.js';
import { ContentError } from '../../../base/errors.js';
import type { Place } from '../../../model/place.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import type { Need } from './need.js';
import { fieldsOf, type NeedsConfig } from './needs-config.js';
import { type Fields, LINK, valueOf } from './needs-fields.js';
import { NEED } from './needs-syntax.js';

type Json = Record<string, unknown>;

export interface NeedsFile {
  /** With the defaults that the file leaves out. */
  records: Map<string, Json>;
  /** The fields and links that it declares, or shows. */
  fields: Fields;
}

/** Throws a `ContentError`. */
export function parseNeedsFile(json: unknown, wanted?: string): NeedsFile {
  const { versions, current_version: current } = asMapping(json);
  const names = Object.keys(asMapping(versions));
  const version =
    wanted ??
    (typeof current === 'string' && names.includes(current) ? current : names.length === 1 ? names[0] : undefined);
  const {
    needs,
    needs_schema: schema,
    needs_defaults_removed: lacksDefaults,
  } = asMapping(asMapping(versions)[version ?? '\0']);
  if (!isRecord(needs))
    throw new ContentError(
      `it has no needs of ${wanted === undefined ? 'its current version' : `the version "${wanted}"`}`,
    );

  const properties = Object.entries(asMapping(asMapping(schema).properties)).map(
    ([name, property]) => [name, asMapping(property)] as const,
  );
  const defaults = Object.fromEntries(
    lacksDefaults ? properties.map(([name, property]) => [name, property.default]) : [],
  );
  const records = new Map(
    Object.entries(needs).map(([id, need]) => {
      if (typeof asMapping(need).type !== 'string') throw new ContentError(`its entry ${id} is no need`);
      return [id, { ...defaults, ...asMapping(need) }];
    }),
  );
  const fields: Fields = new Map();
  for (const [name, { field_type: role, type, default: empty = null }] of properties) {
    if (role === 'links') fields.set(name, LINK);
    if (role === 'extra') fields.set(name, { kind: String([type].flat()[0]), empty });
  }
  // Version 2 has no schema.
  for (const record of schema ? [] : records.values())
    for (const name of Object.keys(record)) if (`${name}_back` in record) fields.set(name, LINK);
  if (!schema) for (const name of ['result', 'verdict', 'asil']) fields.set(name, { kind: 'string', empty: '' });
  return { records, fields };
}

/** `linkTo` changes the target of each link. */
export function needOfRecord(
  id: string,
  record: Json,
  origin: Pick<Need, 'entry' | 'origin'>,
  config: NeedsConfig,
  linkTo = (link: string): string => link,
): Need {
  const type = textAt(record, 'type');
  const values = new Map<string, unknown>();
  for (const [name, field] of fieldsOf(type, config)) {
    const stated = record[name];
    const value = typeof stated === 'string' && field.kind !== 'string' ? valueOf(stated, field) : stated;
    if (Array.isArray(value)) {
      const texts = value.filter((element) => typeof element !== 'object').map(String);
      values.set(name, field.kind === 'link' ? texts.map(linkTo) : texts);
    } else if (value !== undefined && typeof value !== 'object') values.set(name, value);
  }
  const parts = Object.entries(asMapping(record.parts)).map(([name, part]): [string, string] => [
    name,
    textAt(asMapping(part), 'content').trim(),
  ]);
  const content = textAt(record, 'content') || textAt(record, 'description');
  return { id, type, title: textAt(record, 'title'), content, values, parts: new Map(parts), ...origin };
}

export function textAt(record: Json, key: string): string {
  const value = record[key];
  return typeof value === 'string' ? value : '';
}

/** Stands in for the directive that a need from JSON does not have. */
export function entryOfRecord(id: string, place: Place, document: string): Entry {
  return {
    directive: NEED,
    id,
    caption: '',
    content: '',
    options: new Map(),
    place,
    document,
    documentLine: place.line,
  };
}
