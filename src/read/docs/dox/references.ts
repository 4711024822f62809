import { append } from '../../../base/collections.js';
import { someOf } from '../../../base/text.js';
import type { DeadLink } from '../../../model/item.js';
import type { Problem } from '../../../model/notice.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import type { DoxConfig } from './dox-config.js';
import { CATEGORIES, listOf, type Specification } from './specification.js';

/** The relation pair that `refs` become, whichever way they were written. */
export const UPSTREAM = 'upstream';
export const DOWNSTREAM = 'downstream';

/** Links the specifications by their `refs`, and checks those as dox_trace does. */
export function addReferences(
  collection: TraceableCollection,
  byLowerId: ReadonlyMap<string, Specification>,
  config: DoxConfig,
): { problems: Problem[]; deadLinks: DeadLink[] } {
  const problems: Problem[] = [];
  const deadLinks: DeadLink[] = [];
  // Only references within one category can form a cycle.
  const peers = new Map<Entry, Entry[]>();
  collection.addRelationPair(UPSTREAM, DOWNSTREAM);
  for (const { entry, category, attributes } of byLowerId.values()) {
    const { id, place } = entry;
    function directionIf(meant: string): 'up' | 'down' | undefined {
      const target = byLowerId.get(meant.toLowerCase());
      return target && (CATEGORIES.indexOf(target.category) > CATEGORIES.indexOf(category) ? 'up' : 'down');
    }
    for (const written of listOf(attributes.get('refs'))) {
      const target = byLowerId.get(written.toLowerCase());
      if (!target) {
        deadLinks.push({ from: id, to: written, place, directionIf });
        const message = `${id} refers to ${written}, which is not defined.`;
        if (!config.allowUndefinedRefs)
          problems.push({ kind: 'undefined-item', item: written, message, place, namedBy: id });
        continue;
      }
      const targetId = target.entry.id;
      if (written !== targetId) {
        const message = `${id} refers to ${written}. Write it as ${targetId}.`;
        problems.push({ kind: 'wrong-case', item: id, message, place });
      }
      if (target.category === category) append(peers, entry, target.entry);
      const [lower, upper] = directionIf(written) === 'up' ? [id, targetId] : [targetId, id];
      if (lower !== upper && !collection.getItem(lower)?.isRelated(UPSTREAM, upper))
        collection.addRelation(lower, UPSTREAM, upper, place);
    }
  }
  for (const cycle of findCycles(peers)) {
    const [{ id, place }] = cycle as [Entry];
    const ids = cycle.map((entry) => entry.id);
    const message = `The references of ${someOf(ids, 10)} form a cycle. Remove one of them.`;
    problems.push({ kind: 'cycle', item: id, message, place });
  }
  return { problems, deadLinks };
}

/** Finds the cycles in a graph, without recursion, since a chain can be longer than the stack. */
function findCycles(downstream: ReadonlyMap<Entry, Entry[]>): Entry[][] {
  const cycles: Entry[][] = [];
  const finished = new Set<Entry>();
  for (const start of downstream.keys()) {
    const trail = finished.has(start) ? [] : [{ node: start, visited: 0 }];
    const depths = new Map([[start, 0]]);
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const next = downstream.get(step.node)?.[step.visited++];
      if (!next) {
        finished.add(step.node);
        depths.delete(step.node);
        trail.pop();
      } else if (depths.has(next)) {
        cycles.push(trail.slice(depths.get(next)).map(({ node }) => node));
      } else if (!finished.has(next)) {
        depths.set(next, trail.push({ node: next, visited: 0 }) - 1);
      }
    }
  }
  return cycles;
}
