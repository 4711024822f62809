import path from 'node:path';
import { statIfAny } from '../../../host/paths.js';
import type { Problem } from '../../../model/notice.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import type { DoxConfig } from './dox-config.js';
import { isFromDim, listOf, type Specification } from './specification.js';

const PREFIXES: Record<string, string> = { srs: 'SRS', spec: 'SMD|SWA', unit: 'SMD', mod: 'SWA', interface: 'SWA' };

export function checkId(entry: Entry, config: DoxConfig): Problem[] {
  const { id, directive, place } = entry;
  if (id.includes('\n')) {
    const message = `The ID ${id.split('\n')[0]} runs on into the next line. Put a blank line before the content.`;
    return [{ kind: 'invalid-id', item: id, message, place }];
  }
  if (isFromDim(entry)) return [];

  const isTolerant = config.tolerantNaming && directive !== 'srs';
  const fits = (prefixes: string): boolean =>
    new RegExp(`^(${prefixes})${isTolerant ? '_[^_]' : '_[^_]+_[^_]+$'}`).test(id);
  const prefixes = PREFIXES[directive] ?? '';
  const isDeprecatedForm = directive !== 'srs' && fits('SMD|SWA');
  if (fits(prefixes) || (isDeprecatedForm && config.allowDeprecated)) return [];
  if (isDeprecatedForm) {
    const message = `The ${directive} ${id} has a deprecated prefix. Start its ID with ${prefixes}_, or set dox_trace_allow_deprecated.`;
    return [{ kind: 'deprecated', item: id, message, place }];
  }
  const form = `${prefixes}_<topic>${isTolerant ? '' : '_<name>'}`;
  return [{ kind: 'invalid-id', item: id, message: `The ID ${id} does not have the form ${form}. Rename it.`, place }];
}

/** A source is looked for from the module's root, which holds the `doc` folder, and then from the document. */
export function checkSources({ entry, attributes }: Specification, folder: string): Problem[] {
  if (isFromDim(entry)) return [];
  const name = `/${entry.document}`;
  const starts = [
    path.posix.dirname(name),
    ...(name.includes('/doc/') ? [name.slice(0, name.lastIndexOf('/doc/'))] : []),
  ];
  return listOf(attributes.get('sources'))
    .filter((source) => !starts.some((start) => statIfAny(path.join(folder, start, source))?.isFile()))
    .map((source) => ({
      kind: 'missing-source',
      item: entry.id,
      message: `The source "${source}" of ${entry.id} does not exist. Give its path from the module's root or from the document.`,
      place: entry.place,
    }));
}

/** Finds the cycles in a graph, without recursion, since a chain can be longer than the stack. */
export function findCycles<Node>(downstream: ReadonlyMap<Node, readonly Node[]>): Node[][] {
  const cycles: Node[][] = [];
  const finished = new Set<Node>();
  for (const start of downstream.keys()) {
    const trail = finished.has(start) ? [] : [{ node: start, visited: 0 }];
    const depths = new Map([[start, 0]]);
    for (let step = trail.at(-1); step; step = trail.at(-1)) {
      const next = downstream.get(step.node)?.[step.visited++];
      if (next === undefined) {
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
