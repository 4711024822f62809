import path from 'node:path';
import { causeOf } from '../../../base/errors.js';
import { relativePath } from '../../../host/paths.js';
import { RECORD_MARKER } from '../../stored/marks.js';
import { parseRecord } from '../../stored/parse-record.js';
import { exportRefusal, findSourceFolder } from '../export-file.js';
import { emptyDocument, type SphinxDocument } from '../sphinx/sphinx-document.js';
import type { NeedSet } from './need-set.js';
import { entryOfRecord, needOfRecord, type NeedRecord, type NeedsFile, parseNeedsFile } from './needs-json.js';

const RECORD_COMMENT = new RegExp(String.raw`(?<=^\.\. )${RECORD_MARKER}.*\n.*`, 'gm');

/** The needs of a needs.json, and a document for each page that it names. This teaches the config its types and fields. */
export function readNeedsExport(file: string, json: unknown, set: NeedSet, workspace: string): SphinxDocument[] {
  const { config } = set;
  let parsed: NeedsFile;
  try {
    parsed = parseNeedsFile(json);
  } catch (error) {
    throw exportRefusal(relativePath(workspace, file), `cannot be used: ${causeOf(error)}`);
  }
  for (const [name, field] of parsed.fields) config.fields.set(name, field);
  // A build leaves the external needs out.
  for (const [name, field] of config.fields) config.fields.set(name, { ...field, allowsDeadLinks: true });
  config.isHidden = false;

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
    const need = needOfRecord(id, record, { entry, origin: record.is_external ? 'external' : 'page' }, config);
    set.add(need);
    for (const [comment] of need.content.matchAll(RECORD_COMMENT)) {
      const stored = parseRecord(comment.split('\n'));
      if (stored) document.records.push({ ...stored, place });
    }
  }
  return [...documents.values()];
}
