import path from 'node:path';
import * as v from 'valibot';
import { asMapping } from '../../../base/collections.js';
import { ContentError } from '../../../base/message.js';
import { checkCount } from '../../../host/limits.js';
import { mappingOf } from '../../../host/shape.js';
import type { Place } from '../../../model/place.js';
import { RECORD_MARKER } from '../../stored/marks.js';
import { parseRecord } from '../../stored/parse-record.js';
import { findSourceFolder } from '../export-file.js';
import { emptyDocument, type Entry, type SphinxDocument } from '../sphinx/sphinx-document.js';
import type { Need, NeedSet } from './need-set.js';
import { type Fields, LINK, textAt, valueOf } from './needs-fields.js';
import { NEED } from './needs-syntax.js';

const RECORD_COMMENT = new RegExp(String.raw`(?<=^\.\. )${RECORD_MARKER}.*\n.*`, 'gm');

const MAPPING = mappingOf(v.unknown());
const VERSION = v.object({
  needs: MAPPING,
  needs_defaults_removed: v.fallback(v.boolean(), false),
  needs_schema: v.fallback(v.optional(v.object({ properties: v.fallback(MAPPING, {}) })), undefined),
});

/** A need's fields as they are written, with the defaults that the file leaves out. Many may be null. */
type NeedRecord = Record<string, unknown>;
type Source = Pick<Need, 'entry' | 'origin'>;

export interface NeedsFile {
  records: Map<string, NeedRecord>;
  /** The fields and links that it declares, or shows. */
  fields: Fields;
}

/** Throws a `ContentError`. */
export function parseNeedsFile(json: unknown, wanted?: string): NeedsFile {
  const { versions, current_version: current } = asMapping(json);
  const names = Object.keys(asMapping(versions));
  const only = names.length === 1 ? names[0] : undefined;
  const version = wanted ?? names.find((name) => name === current) ?? only;
  const { success, output } = v.safeParse(VERSION, asMapping(versions)[version ?? '\0']);
  const sought = wanted === undefined ? 'its current version' : `the version "${wanted}"`;
  if (!success) throw new ContentError(`it has no needs of ${sought}`);

  const { needs, needs_schema: schema, needs_defaults_removed: omitsDefaults } = output;
  checkCount(Object.keys(needs).length, 'items');
  const properties = Object.entries(schema?.properties ?? {}).map(([name, one]) => [name, asMapping(one)] as const);
  const defaults = Object.fromEntries(
    omitsDefaults ? properties.map(([name, property]) => [name, property.default]) : [],
  );
  const records = new Map<string, NeedRecord>();
  for (const [id, need] of Object.entries(needs)) {
    // No default makes a need of an entry without a type.
    if (typeof asMapping(need).type !== 'string') throw new ContentError(`its entry ${id} is no need`);
    records.set(id, { ...defaults, ...asMapping(need) });
  }
  const fields: Fields = new Map();
  for (const [name, { field_type: role, type, default: empty = null }] of properties) {
    if (role === 'links') fields.set(name, LINK);
    if (role === 'extra') fields.set(name, { kind: String([type].flat()[0]), empty });
  }
  // Version 2 has no schema.
  if (!schema) {
    for (const record of records.values())
      for (const name of Object.keys(record)) if (`${name}_back` in record) fields.set(name, LINK);
    for (const name of ['result', 'verdict', 'asil']) fields.set(name, { kind: 'string', empty: '' });
  }
  return { records, fields };
}

export function needOfRecord(id: string, { records }: NeedsFile, source: Source, set: NeedSet, prefix = ''): Need {
  const record = asMapping(records.get(id));
  const type = textAt(record, 'type');
  // The prefix goes only on links that stay within the file.
  const linkTo = (link: string): string => (prefix && records.has(link.replace(/[.[].*/s, '')) ? prefix + link : link);
  const values = new Map<string, unknown>();
  for (const [name, field] of set.fieldsOf(type)) {
    const stated = record[name];
    const value = typeof stated === 'string' && field.kind !== 'string' ? valueOf(stated, field) : stated;
    if (Array.isArray(value)) {
      const texts = value.filter((element) => typeof element !== 'object').map(String);
      values.set(name, field.kind === 'link' ? texts.map(linkTo) : texts);
    } else if (value !== undefined && typeof value !== 'object') values.set(name, value);
  }
  const parts = new Map<string, string>();
  for (const [name, part] of Object.entries(asMapping(record.parts))) parts.set(name, textAt(part, 'content').trim());
  const content = textAt(record, 'content') || textAt(record, 'description');
  return { id: prefix + id, type, title: textAt(record, 'title'), content, values, parts, ...source };
}

/** Stands in for the directive that a need from JSON does not have. */
export function entryOfRecord(id: string, place: Place, document: string): Entry {
  const position = { place, document, documentLine: place.line };
  return { ...position, directive: NEED, id, caption: '', content: '', options: new Map() };
}

/** The needs of a needs.json, and a document for each page that it names. This teaches the config its types and fields. */
export function readNeedsExport(file: string, json: unknown, set: NeedSet): SphinxDocument[] {
  const { config, project } = set;
  const parsed = parseNeedsFile(json);
  // A build leaves the external needs out.
  for (const [name, field] of [...config.fields, ...parsed.fields])
    config.fields.set(name, { ...field, allowsDeadLinks: true });
  config.isHidden = false;
  set.hasExternals = true;

  const pageOf = (record: NeedRecord): string => textAt(record, 'docname') + (textAt(record, 'doctype') || '.rst');
  const onAPage = [...parsed.records.values()].find((record) => textAt(record, 'docname'));
  const folder = onAPage ? findSourceFolder(file, pageOf(onAPage), project.workspace) : path.dirname(file);
  const documents = new Map<string, SphinxDocument>();
  for (const [id, record] of parsed.records) {
    const name = textAt(record, 'docname');
    const document = documents.get(name) ?? emptyDocument(name, name ? path.join(folder, pageOf(record)) : file);
    documents.set(name, document);
    const place = { file: document.file, line: typeof record.lineno === 'number' ? record.lineno : 1 };
    const origin = record.is_external === true ? 'external' : 'page';
    const type = textAt(record, 'type');
    const prefix = config.types.get(type)?.prefix ?? '';
    config.types.set(type, { title: textAt(record, 'type_name'), prefix, fields: config.fields });
    const need = needOfRecord(id, parsed, { entry: entryOfRecord(id, place, name), origin }, set);
    set.add(need);
    for (const [comment] of need.content.matchAll(RECORD_COMMENT)) {
      const stored = parseRecord(comment.split('\n'));
      if (stored) document.records.push({ ...stored, place });
    }
  }
  return [...documents.values()];
}
