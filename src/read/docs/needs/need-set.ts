import { unique } from '../../../base/collections.js';
import { joinSentences, say } from '../../../base/message.js';
import { option } from '../../../config/mention.js';
import { type Problem, type ProblemKind, unreadSource } from '../../../model/notice.js';
import type { Place } from '../../../model/place.js';
import type { Project } from '../dialect.js';
import { duplicateItem } from '../graph/traceable-collection.js';
import { type Names, Numeral, THIS_DOC } from '../sphinx/python-filter.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import type { NeedsConfig } from './needs-config.js';
import { type Fields, isComputed, type NeedLink, parseLink } from './needs-fields.js';

export const SEE_NEEDS_JSON = say`Run "sphinx-build -b needs", and give ${option('docs')} the needs.json that it writes.`;

export interface Need {
  id: string;
  type: string;
  title: string;
  content: string;
  /** The directive that defines or imports it. */
  entry: Entry;
  origin: 'page' | 'import' | 'external';
  /** Each link is a list of texts, as they are written. */
  values: Map<string, unknown>;
  /** The text of each part, by its name. */
  parts: Map<string, string>;
}

export interface UnknownField {
  field: string;
  cause: string;
  place: Place;
  /** Absent if it may concern any need. */
  needs?: Set<Need>;
}

/** The needs of a project while they are being read, and what is wrong with them or unknown. */
export class NeedSet {
  readonly needs = new Map<string, Need>();
  readonly problems: Problem[] = [];
  /** The first place at which each cause keeps us from knowing a field. That matters only for some fields. */
  readonly unknownFields = new Map<string, UnknownField>();
  /** Whether a build has needs that we do not see. */
  isPartial = false;
  /** Whether all external needs are known. */
  hasExternals = false;

  constructor(
    readonly config: NeedsConfig,
    readonly project: Project,
  ) {}

  fieldsOf(type: string): Fields {
    return this.config.types.get(type)?.fields ?? this.config.fields;
  }

  /** False if its ID is taken. */
  add(need: Need): boolean {
    const { id, entry } = need;
    const first = this.needs.get(id);
    const isAdded = !first || (first.origin === 'external' && need.origin !== 'external');
    if (isAdded) this.needs.set(id, need);
    if (!first) return true;
    // A needs.json that the docs import may have been built from the same source code.
    const isSame = (first.entry.isInCode || entry.isInCode) && (first.origin !== 'page' || need.origin !== 'page');
    if (!isSame) {
      const where = first.origin === 'external' ? 'needs_external_needs' : first.entry;
      this.problems.push(duplicateItem(id, where, entry.place, !isAdded));
    }
    return isAdded;
  }

  /** The need that a link leads to, also by way of a part. */
  targetOf(address: string): Need | undefined {
    const [id = '', part = ''] = address.split(/\.(.*)/s);
    const owner = this.needs.get(id);
    return this.needs.get(address) ?? (owner?.parts.has(part) ? owner : undefined);
  }

  note(kind: ProblemKind, item: string, { place }: Entry, message: string, cure?: string): void {
    this.problems.push({ kind, item, message, cure, place });
  }

  drop(kind: ProblemKind, { id: item, place, writtenAs = 'need' }: Entry, cause: string, cure: string): undefined {
    const message = `Sphinx drops the ${`${writtenAs} ${item}`.trimEnd()}: ${cause}`;
    this.problems.push({ kind, item, message, cure, place, losesItem: true });
  }

  missNeeds(place: Place, cause: string, firstCure?: string): undefined {
    this.isPartial = true;
    this.problems.push(unreadSource(place, cause, joinSentences([firstCure, SEE_NEEDS_JSON])));
  }

  noteUnknown(field: string, place: Place, cause: string, need?: Need): void {
    const key = `${field} ${cause}`;
    if (!this.unknownFields.has(key)) this.unknownFields.set(key, { field, cause, place, needs: need && new Set() });
    if (need) this.unknownFields.get(key)?.needs?.add(need);
  }

  /** What a filter on a need can name. `document` is where the filter stands. */
  namesOf(need: Need, document?: string): Names {
    const { types, filterData } = this.config;
    return (name) => {
      const field = this.fieldsOf(need.type).get(name);
      const value = need.values.get(name);
      if (field?.kind === 'link') return linksAt(need, name).map(({ target }) => target);
      if (typeof value === 'string' && isComputed(value)) return undefined;
      if (typeof value === 'string' && !field?.kind && /^\d+(\.\d+)?$/.test(value)) return new Numeral(value);
      if (value !== undefined) return value;
      switch (name) {
        case 'id':
        case 'title':
        case 'content':
        case 'type':
          return need[name];
        case 'type_name':
          return types.get(need.type)?.title;
        case 'docname':
          return need.origin === 'external' ? null : need.entry.document;
        case 'is_external':
          return need.origin === 'external';
        case 'is_import':
          return need.origin === 'import';
        case 'is_need':
          return true;
        case 'is_part':
          return false;
        case 'parent_need':
          return listAt(need, 'parent_needs')[0] ?? null;
        case THIS_DOC:
          return document === undefined ? undefined : need.entry.document === document;
      }
      if (field) return field.empty;
      return Object.hasOwn(filterData, name) ? filterData[name] : undefined;
    };
  }
}

export function listAt({ values }: Need, name: string): string[] {
  const value = values.get(name);
  return Array.isArray(value) ? value.map(String) : [];
}

export function addToList(need: Need, name: string, added: unknown[]): void {
  need.values.set(name, unique([...listAt(need, name), ...added]));
}

export function linksAt(need: Need, name: string): NeedLink[] {
  return listAt(need, name).map((text) => parseLink(text) ?? { target: text });
}
