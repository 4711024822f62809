import path from 'node:path';
import { asList, asMapping } from '../../../base/collections.js';
import { causeOf } from '../../../base/message.js';
import { parseJson } from '../../../host/json.js';
import { relativePath } from '../../../host/paths.js';
import type { Project } from '../dialect.js';
import { holds, type Names } from '../sphinx/python-filter.js';
import type { Entry, SphinxDocument } from '../sphinx/sphinx-document.js';
import { applyDefaults, partOf } from './create-need.js';
import { addToList, type NeedSet } from './need-set.js';
import { splitList, textAt } from './needs-fields.js';
import { entryOfRecord, needOfRecord, type NeedsFile, parseNeedsFile } from './needs-json.js';

const PART_IN_CONTENT = /[:{](?:np|need_part)[:}]`([^`]+)`/g;
const URL_START = /^\w+:\/\//;

/** Applies a `needimport`. */
export function importNeeds(entry: Entry, page: SphinxDocument, set: NeedSet): void {
  const { project } = set;
  const { caption, options, place } = entry;
  const key = asMapping(project.values.get('needs_import_keys'))[caption];
  const name = typeof key === 'string' ? key : caption;
  const file = name.startsWith('/') ? path.join(project.folder, name) : path.resolve(path.dirname(page.file), name);
  const source = URL_START.test(name) ? `${name} is not fetched` : open(file, options.get('version'), project);
  if (typeof source === 'string') return set.missNeeds(place, `The imported needs are missing: ${source}.`);

  const filter = options.get('filter');
  const ids = options.get('ids');
  const wanted = new Set(ids ? ids.split(',').map((id) => id.trim()) : source.records.keys());
  for (const [id, record] of source.records) {
    const names: Names = (field) => record[field] ?? (field in record ? null : set.config.filterData[field]);
    const isChosen = wanted.has(id) && (!filter || holds(filter, names));
    if (isChosen === undefined) return set.missNeeds(place, 'The filter of this needimport is more than we can judge.');
    if (!isChosen) continue;
    const need = needOfRecord(id, source, { entry, origin: 'import' }, set, options.get('id_prefix'));
    addToList(need, 'tags', splitList(options.get('tags') ?? ''));
    // The build finds the parts anew in the content, which a file need not list.
    for (const [, text = ''] of need.content.matchAll(PART_IN_CONTENT)) need.parts.set(...partOf({ text }));
    // The build finds a parent anew, by where the need stands.
    need.values.delete('parent_needs');
    applyDefaults(need, set);
    const cause = `"${need.type}" is no type here.`;
    if (set.config.types.has(need.type) || set.config.isHidden) set.add(need);
    else set.drop('invalid-directive', { ...entry, id: need.id }, cause, 'Add it to needs_types.');
  }
}

/** Adds the needs of `needs_external_needs`. */
export function addExternalNeeds(set: NeedSet): void {
  const { values, confFolder } = set.project;
  const name = 'needs_external_needs';
  const place = { file: path.join(confFolder, 'conf.py'), line: values.conf.values.get(name)?.line ?? 1 };
  const results = asList(values.peek(name)).map((setting) => {
    const file = textAt(setting, 'json_path');
    const source = file && open(path.resolve(confFolder, file), textAt(setting, 'version') || undefined, set.project);
    if (typeof source === 'string') return false;
    for (const id of source.records.keys()) {
      const entry = entryOfRecord(id, place, 'conf.py');
      set.add(needOfRecord(id, source, { entry, origin: 'external' }, set, textAt(setting, 'id_prefix')));
    }
    return true;
  });
  set.hasExternals ||= results.every(Boolean) && (results.length > 0 || values.isCertain(name));
}

/** Gives the file's needs, or a message that says why it cannot be read. */
function open(file: string, version: string | undefined, { read, workspace }: Project): NeedsFile | string {
  try {
    return parseNeedsFile(parseJson(read(file)), version);
  } catch (error) {
    return `${relativePath(workspace, file)} cannot be read, as ${causeOf(error)}`;
  }
}
