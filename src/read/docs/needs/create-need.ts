import { createHash } from 'node:crypto';
import type { ConfigValues } from '../sphinx/conf/config-values.js';
import { holdsComputed } from '../sphinx/conf/python-literals.js';
import { holds } from '../sphinx/python-filter.js';
import type { Entry, Mention } from '../sphinx/sphinx-document.js';
import { addToList, listAt, type Need, type NeedSet } from './need-set.js';
import { valueOf } from './needs-fields.js';

/** The need that a directive defines, unless Sphinx drops it. */
export function createNeed(entry: Entry, parts: Need['parts'], set: NeedSet): Need | undefined {
  const { config } = set;
  const { values } = set.project;
  const { writtenAs: type = '', content } = entry;
  if (!config.types.has(type) && !(config.isHidden && entry.id)) {
    const cause = `"${type}" is not in needs_types, so ${entry.id || 'this need'} is missing.`;
    return set.missNeeds(entry.place, cause, 'Correct it, or if an extension adds that type:');
  }
  const given = new Map<string, unknown>();
  for (const [name, text] of entry.options) {
    if (name === 'id') continue;
    const field = set.fieldsOf(type).get(name) ?? (config.isHidden ? { empty: null } : undefined);
    if (!field) {
      const message = `The option "${name}" of ${entry.id || type} is unknown.`;
      set.note('unknown-option', entry.id, entry, message, 'Correct it, or declare it in needs_fields or needs_links.');
      continue;
    }
    const value = valueOf(text, field);
    if (value === undefined)
      return set.drop('invalid-attribute', entry, `"${text}" does not fit "${name}".`, 'Correct the value.');
    given.set(name, value);
  }
  if (given.get('delete') === true) return undefined;

  const isTitleInContent = given.get('title_from_content') ?? values.peek('needs_title_from_content');
  const title = entry.caption || (isTitleInContent ? content.replace(/[.\n][^]*/, '') : '');
  if (!entry.id && (entry.options.has('id') || values.get('needs_id_required')))
    return set.drop('invalid-id', entry, 'it has no ID.', 'Give it an ":id:".');
  const id = entry.id || (config.types.get(type)?.prefix ?? '') + generatedId(title, content, values);
  if (config.idRegex?.test(id) === false)
    return set.drop('invalid-id', entry, `${id} does not match needs_id_regex.`, 'Correct one of them.');
  const need: Need = { id, type, title, content, entry, origin: 'page', values: given, parts };
  applyDefaults(need, set);
  return need;
}

/** A default counts only where the option is absent, and its filter sees the need as it is written. */
export function applyDefaults(need: Need, set: NeedSet): void {
  const names = set.namesOf({ ...need, values: new Map(need.values) });
  const fields = set.fieldsOf(need.type);
  const { place } = need.entry;
  for (const [name, field] of fields) {
    if (field.isDerived && need.origin === 'page') set.noteUnknown(name, place, 'a "derive" rule', need);
    if (need.values.has(name) || (!field.predicates && field.default === undefined)) continue;
    const applying = field.predicates?.find(
      ({ filter }) => holds(filter, names) ?? set.noteUnknown(name, place, `the predicate ${filter}`, need),
    );
    const { value = field.default } = applying ?? {};
    if (holdsComputed(value)) set.noteUnknown(name, place, 'a default that conf.py computes', need);
    else if (value !== undefined) need.values.set(name, typeof value === 'string' ? valueOf(value, field) : value);
  }
  for (const [name, { isCopied }] of fields)
    if (isCopied && need.values.has(name)) addToList(need, 'links', listAt(need, name));
}

function generatedId(title: string, content: string, values: ConfigValues): string {
  const readable = values.get('needs_id_from_title') ? `${title.toUpperCase().replaceAll(' ', '_')}_` : '';
  return [...(readable + sha1(title || content))].slice(0, Number(values.get('needs_id_length') ?? 5)).join('');
}

export function partOf({ text }: Pick<Mention, 'text'>): [name: string, text: string] {
  const [, name = sha1(text).slice(0, 3), rest = text] = /^\(([\p{L}\p{N}_-]+)\)(.*)/su.exec(text) ?? [];
  return [name, rest.trim()];
}

function sha1(text: string): string {
  return createHash('sha1').update(text).digest('hex').toUpperCase();
}
