import { groupBy, unique } from '../../../base/collections.js';
import { type Flow, VERDICT_FIELD } from '../../../model/item.js';
import type { Problem } from '../../../model/notice.js';
import type { Result } from '../../../model/report-row.js';
import { holdsRecord } from '../../stored/record.js';
import type { Declaration } from '../dialect.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import { TraceableItem } from '../graph/traceable-item.js';
import type { Entry, SphinxDocument } from '../sphinx/sphinx-document.js';
import type { EvidenceFlow } from './evidence-flow.js';
import { type NeedRole, resultOf } from './need-roles.js';
import { linksAt, type Need, type NeedSet } from './need-set.js';
import { DISPLAY_FIELDS } from './needs-fields.js';
import { NEED } from './needs-syntax.js';

/** A need or a part, once all directives have been applied. */
export interface NeedEntry extends Entry {
  need: Need;
  role: NeedRole;
  flows: Flow[];
}

export function isNeedEntry(entry: Entry): entry is NeedEntry {
  return 'need' in entry;
}

/** The documents, each with its needs in place of the directives that made them. */
export function withNeedEntries(
  documents: readonly SphinxDocument[],
  set: NeedSet,
  { flows, modelOf }: EvidenceFlow,
): SphinxDocument[] {
  function entriesOf(need: Need): NeedEntry[] {
    const { id, title, content, entry, parts } = need;
    const whole: NeedEntry = {
      ...entry,
      directive: NEED,
      parent: undefined,
      options: new Map(),
      need,
      id,
      caption: title.replaceAll('\n', ' '),
      isCaptionOfText: entry.caption === '' && content.startsWith(title),
      content,
      ownText: content === entry.content ? entry.ownText : undefined,
      role: modelOf(need).role,
      flows: flows.get(id) ?? [],
    };
    const ofParts = [...parts].map(([name, caption]): NeedEntry => ({
      ...whole,
      id: `${id}.${name}`,
      caption,
      content: '',
      ownText: undefined,
      role: 'informative',
      flows: [{ to: id, weakness: 'is part of' }],
    }));
    return [whole, ...ofParts];
  }
  const byDocument = groupBy(set.needs.values(), ({ entry }) => entry.document);
  return documents.map((document) => ({
    ...document,
    entries: [
      ...document.entries.filter(({ directive }) => directive !== NEED),
      ...(byDocument.get(document.name) ?? []).flatMap(entriesOf),
    ],
  }));
}

/** The same entry, if evidence flows otherwise than it did when the docs were read. A part stays as it is. */
export function withFlow(entry: NeedEntry, { flows, modelOf }: EvidenceFlow): NeedEntry {
  const { id, need } = entry;
  const [role, ownFlows] = [modelOf(need).role, flows.get(id) ?? []];
  const isSame = role === entry.role && (ownFlows === entry.flows || ownFlows.length + entry.flows.length === 0);
  return id !== need.id || isSame ? entry : { ...entry, role, flows: ownFlows };
}

export function declarationOfNeed({ id, caption, role, need, flows }: NeedEntry): Declaration {
  const declaration = {
    // The extension takes what follows a dot for a part, so nothing can link to such a need.
    reference: { role: need.id.includes('.') ? 'literal' : NEED, target: id },
    titleOfTest: role === 'test case' ? caption : undefined,
  };
  if (role !== 'report') return declaration;
  const reported: Record<Result, string[]> = { passed: [], failed: [], skipped: [] };
  const result = resultOf(need);
  // One that we wrote holds a record, which says more.
  for (const { to, weakness } of holdsRecord(need.content) ? [] : flows)
    if (!weakness || result !== 'passed') reported[result].push(to);
  return { ...declaration, reported };
}

/** Adds an entry's item, with a need's fields as attributes and its links as relations. A problem ends this. */
export function addNeedItem(entry: Entry, collection: TraceableCollection, set: NeedSet): Problem | undefined {
  const { id, place } = entry;
  const item = collection.addItem(id, entry);
  if (!(item instanceof TraceableItem)) return item;
  if (!isNeedEntry(entry) || id !== entry.need.id) return undefined;
  const { need } = entry;
  for (const [name, value] of need.values) {
    if (set.fieldsOf(need.type).get(name)?.kind === 'link') {
      for (const target of unique(linksAt(need, name).map((link) => link.target))) {
        collection.addRelationPair(name, `${name}_back`);
        const [problem] = target === id ? [] : collection.addRelation(id, name, target, place);
        if (problem) return problem;
      }
    } else if (!Object.hasOwn(DISPLAY_FIELDS, name) && name !== VERDICT_FIELD) {
      const elements = [value ?? ''].flat().map(String);
      const text = elements.join(', ');
      if (text) item.attributes.set(name, text);
      if (elements.length > 1) (item.lists ??= new Map()).set(name, elements);
    }
  }
  item.attributes.set('type', need.type);
  return undefined;
}
