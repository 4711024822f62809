import { append } from '../../../base/collections.js';
import { shorten, someOf } from '../../../base/text.js';
import type { Problem } from '../../../model/notice.js';
import type { DeadLink } from '../../../model/spec.js';
import { problemOf } from '../graph/traceability-error.js';
import { isLoss, type TraceableCollection } from '../graph/traceable-collection.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import { checkId, checkSources, findCycles } from './checks.js';
import type { DoxConfig } from './dox-config.js';
import { CATEGORIES, isSpecification, listOf, type Specification, specificationOf } from './specification.js';

/** The relation pair that `refs` become, whichever way they were written. */
export const UPSTREAM = 'upstream';
export const DOWNSTREAM = 'downstream';

const MAX_CAPTION_LENGTH = 120;

export interface DoxReading {
  collection: TraceableCollection;
  specifications: Map<string, Specification>;
  problems: Problem[];
  deadLinks: DeadLink[];
}

/** Adds the dox_trace directives among the entries to the collection, and runs dox_trace's checks. */
export function addSpecifications(
  collection: TraceableCollection,
  entries: readonly Entry[],
  config: DoxConfig,
  folder: string,
): DoxReading {
  const problems: Problem[] = [];
  // dox_trace ignores the letter case of IDs, and of two with one ID it keeps the last.
  const byLowerId = new Map<string, Specification>();
  for (const entry of entries.filter(isSpecification)) {
    const specification = specificationOf(entry, config, folder);
    const { id, place } = entry;
    const earlier = byLowerId.get(id.toLowerCase())?.entry;
    const message = `${id} is already defined in ${earlier?.document}, line ${earlier?.documentLine}.`;
    const cure = 'Give one of them another ID.';
    if (earlier)
      problems.push({ kind: 'duplicate-item', item: id, message, cure, place, losesItem: isLoss(entry, earlier) });
    problems.push(...checkId(entry, config), ...checkSources(specification, folder));
    byLowerId.set(id.toLowerCase(), specification);
  }

  if (byLowerId.size > 0) collection.addRelationPair(UPSTREAM, DOWNSTREAM);
  for (const { entry, attributes, text } of byLowerId.values()) {
    const add = (): void => {
      const item = collection.addItem(entry.id, { ...entry, caption: captionOf(text) });
      for (const [name, value] of attributes) item.attributes.set(name, value);
    };
    problems.push(...problemOf(entry.place, add));
  }
  const specifications = new Map(
    [...byLowerId.values()].map((specification) => [specification.entry.id, specification]),
  );
  const ofReferences = addReferences(collection, byLowerId, config);
  return { collection, specifications, problems: [...problems, ...ofReferences], deadLinks: deadReferences(byLowerId) };
}

function deadReferences(byLowerId: ReadonlyMap<string, Specification>): DeadLink[] {
  return [...byLowerId.values()].flatMap((source) => {
    function directionIf(meant: string): 'up' | 'down' | undefined {
      const target = byLowerId.get(meant.toLowerCase());
      return target && (isUpstream(target, source) ? 'up' : 'down');
    }
    const unknown = listOf(source.attributes.get('refs')).filter((id) => !byLowerId.has(id.toLowerCase()));
    return unknown.map((to) => ({ from: source.entry.id, to, place: source.entry.place, directionIf }));
  });
}

function isUpstream(target: Specification, source: Specification): boolean {
  return CATEGORIES.indexOf(target.category) > CATEGORIES.indexOf(source.category);
}

/** A specification has no caption, so the start of its text stands in. */
function captionOf(text: string): string {
  const paragraph = text.startsWith('.. ') ? '' : (text.split(/\n\n|\n(?=[=~^-]{3})/, 1)[0] ?? '');
  return shorten(paragraph.replace(/\*\*|``/g, '').replace(/\s+/g, ' '), MAX_CAPTION_LENGTH);
}

function addReferences(
  collection: TraceableCollection,
  byLowerId: ReadonlyMap<string, Specification>,
  config: DoxConfig,
): Problem[] {
  const problems: Problem[] = [];
  // Only references within one category can form a cycle.
  const peers = new Map<Entry, Entry[]>();
  for (const source of byLowerId.values()) {
    const { entry, category, attributes } = source;
    const { id, place } = entry;
    for (const written of listOf(attributes.get('refs'))) {
      const target = byLowerId.get(written.toLowerCase());
      if (!target) {
        const message = `${id} refers to ${written}, which is not defined.`;
        if (!config.allowUndefinedRefs)
          problems.push({ kind: 'undefined-item', item: written, message, place, namedBy: id });
        continue;
      }
      const targetId = target.entry.id;
      if (written !== targetId) {
        problems.push({
          kind: 'wrong-case',
          item: id,
          message: `${id} refers to ${written}. Write it as ${targetId}.`,
          place,
        });
      }
      if (target.category === category) append(peers, entry, target.entry);
      const [lower, upper] = isUpstream(target, source) ? [id, targetId] : [targetId, id];
      if (lower !== upper && !collection.getItem(lower)?.isRelated(UPSTREAM, upper))
        collection.addRelation(lower, UPSTREAM, upper, place);
    }
  }
  for (const cycle of findCycles(peers)) {
    const [{ id, place }] = cycle as [Entry];
    const message = `The references of ${someOf(
      cycle.map((entry) => entry.id),
      10,
    )} form a cycle. Remove one of them.`;
    problems.push({ kind: 'cycle', item: id, message, place });
  }
  return problems;
}
