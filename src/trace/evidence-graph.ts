import { NONE } from '../base/collections.js';
import type { Flow, Role } from '../dialects/dialect.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { TestNode } from './test-nodes.js';

/** An item, by its ID, or a test, by its key. */
export class Vertex {
  up: Edge[] | undefined;
  down: Edge[] | undefined;
  test: TestNode | undefined;

  constructor(
    readonly key: string,
    readonly role: Role,
  ) {}
}

export interface Edge {
  lower: Vertex;
  upper: Vertex;
  weakness: Flow['weakness'];
}

/** The shortest way from an item down to one of some ends. */
export interface Trail {
  id: string;
  next?: Trail;
  end: string;
  length: number;
}

/** The graph along which evidence flows. Every search is linear, and ends in a cycle too. */
export class EvidenceGraph {
  private readonly vertices = new Map<string, Vertex>();

  constructor(private readonly model: ItemModel) {}

  find(key: string): Vertex | undefined {
    return this.vertices.get(key);
  }

  vertexOf(key: string, role?: Role): Vertex {
    let vertex = this.vertices.get(key);
    if (!vertex) this.vertices.set(key, (vertex = new Vertex(key, role ?? this.model.roleOf(key))));
    return vertex;
  }

  /** False if either end is withdrawn. */
  link(lower: Vertex, to: string, weakness: Flow['weakness']): boolean {
    const edge = { lower, upper: this.vertexOf(to), weakness };
    if (lower.role === 'withdrawn' || edge.upper.role === 'withdrawn') return false;
    if (!lower.up?.push(edge)) lower.up = [edge];
    if (!edge.upper.down?.push(edge)) edge.upper.down = [edge];
    return true;
  }
}

/** For all that lies above some ends, or is one, the way down to the nearest. */
export function trailsTo(ends: readonly Vertex[]): Map<Vertex, Trail> {
  const trails = new Map<Vertex, Trail>();
  for (const end of ends) trails.set(end, { id: end.key, next: undefined, end: end.key, length: 0 });
  // A Map also iterates over what is added meanwhile, which makes this a breadth-first search.
  trails.forEach((next, { up = NONE }) => {
    for (const { upper } of up)
      if (!trails.has(upper)) trails.set(upper, { id: upper.key, next, end: next.end, length: next.length + 1 });
  });
  return trails;
}

/** All that a result reaches from some starts, as far as `goesOn` lets it. No pass takes an outdated link. */
export function reachedFrom(
  starts: readonly Vertex[],
  isPass: boolean,
  goesOn?: (vertex: Vertex) => boolean,
): Set<Vertex> {
  const reached = new Set(starts);
  for (const vertex of reached) {
    if (goesOn?.(vertex) === false) continue;
    for (const { upper, weakness } of vertex.up ?? NONE) if (!isPass || weakness !== 'outdated') reached.add(upper);
  }
  return reached;
}
