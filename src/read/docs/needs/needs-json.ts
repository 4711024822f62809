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
const TEXT = v.fallback(v.string(), '');

const VERSION = v.object({
  needs: MAPPING,
  needs_defaults_removed: v.fallback(v.boolean(), false),
  needs_schema: v.fallback(v.optional(v.object({ properties: v.fallback(MAPPING, {}) })), undefined),
});

/** The extension writes null for much of this. */
const NEED_RECORD = v.object({
  type: v.string(),
  type_name: TEXT,
  title: TEXT,
  content: TEXT,
  description: TEXT,
  docname: TEXT,
  doctype: TEXT,
  lineno: v.fallback(v.number(), 1),
  is_external: v.fallback(v.boolean(), false),
  parts: v.fallback(MAPPING, {}),
});

interface NeedRecord extends v.InferOutput<typeof NEED_RECORD> {
  /** All its fields as they are written, with the defaults that the file leaves out. */
  stated: Record<string, unknown>;
}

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
  const records = new Map(
    Object.entries(needs).map(([id, need]) => {
      // No default makes a need of an entry without a type.
      const stated = { ...defaults, type: undefined, ...asMapping(need) };
      const record = v.safeParse(NEED_RECORD, stated);
      if (!record.success) throw new ContentError(`its entry ${id} is no need`);
      return [id, { ...record.output, stated }];
    }),
  );
  const fields: Fields = new Map();
  for (const [name, { field_type: role, type, default: empty = null }] of properties) {
    if (role === 'links') fields.set(name, LINK);
    if (role === 'extra') fields.set(name, { kind: String([type].flat()[0]), empty });
  }
  // Version 2 has no schema.
  for (const { stated } of schema ? [] : records.values())
    for (const name of Object.keys(stated)) if (`${name}_back` in stated) fields.set(name, LINK);
  if (!schema) for (const name of ['result', 'verdict', 'asil']) fields.set(name, { kind: 'string', empty: '' });
  return { records, fields };
}

/** `linkTo` changes the target of each link. */
export function needOfRecord(
  id: string,
  record: NeedRecord,
  origin: Pick<Need, 'entry' | 'origin'>,
  set: NeedSet,
  linkTo = (link: string): string => link,
): Need {
  const { type, title, content, description } = record;
  const values = new Map<string, unknown>();
  for (const [name, field] of set.fieldsOf(type)) {
    const stated = record.stated[name];
    const value = typeof stated === 'string' && field.kind !== 'string' ? valueOf(stated, field) : stated;
    if (Array.isArray(value)) {
      const texts = value.filter((element) => typeof element !== 'object').map(String);
      values.set(name, field.kind === 'link' ? texts.map(linkTo) : texts);
    } else if (value !== undefined && typeof value !== 'object') values.set(name, value);
  }
  const parts = new Map(Object.entries(record.parts).map(([name, part]) => [name, textAt(part, 'content').trim()]));
  return { id, type, title, content: content || description, values, parts, ...origin };
}

/** Stands in for the directive that a need from JSON does not have. */
export function entryOfRecord(id: string, place: Place, document: string): Entry {
  const position = { place, document, documentLine: place.line };
  return { ...position, directive: NEED, id, caption: '', content: '', options: new Map() };
}

/** The needs of a needs.json, and a document for each page that it names. This teaches the config its types and fields. */
export function readNeedsExport(file: string, json: unknown, set: NeedSet): SphinxDocument[] {
  const { config } = set;
  const { workspace } = set.project;
  const parsed = parseNeedsFile(json);
  for (const [name, field] of parsed.fields) config.fields.set(name, field);
  // A build leaves the external needs out.
  for (const [name, field] of config.fields) config.fields.set(name, { ...field, allowsDeadLinks: true });
  config.isHidden = false;
  set.hasExternals = true;

  const pageOf = ({ docname, doctype }: NeedRecord): string => docname + (doctype || '.rst');
  const onAPage = [...parsed.records.values()].find(({ docname }) => docname);
  const folder = onAPage ? findSourceFolder(file, pageOf(onAPage), workspace) : path.dirname(file);
  const documents = new Map<string, SphinxDocument>();
  for (const [id, record] of parsed.records) {
    const { type, type_name: title, docname: name, lineno: line } = record;
    config.types.set(type, { title, prefix: config.types.get(type)?.prefix ?? '', fields: config.fields });
    const document = documents.get(name) ?? emptyDocument(name, name ? path.join(folder, pageOf(record)) : file);
    documents.set(name, document);
    const place = { file: document.file, line };
    const entry = entryOfRecord(id, place, name);
    const need = needOfRecord(id, record, { entry, origin: record.is_external ? 'external' : 'page' }, set);
    set.add(need);
    for (const [comment] of need.content.matchAll(RECORD_COMMENT)) {
      const stored = parseRecord(comment.split('\n'));
      if (stored) document.records.push({ ...stored, place });
    }
  }
  return [...documents.values()];
}
