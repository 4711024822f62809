import { reach } from '../../base/collections.js';
import type { Item, Weakness } from '../../model/item.js';
import type { Run } from '../../model/run.js';
import { statusOf } from '../../model/set-aside.js';

/** An item, with what lies directly above and beneath it. */
export interface Vertex {
  item: Item;
  up: Edge[];
  down: Edge[];
  linkedRuns: LinkedRun[];
}

export interface Edge {
  lower: Vertex;
  upper: Vertex;
  weakness?: Weakness;
}

export interface LinkedRun {
  run: Run;
  weakness?: Weakness;
}

/** The shortest way from an item down to one of some ends. */
export interface Trail {
  vertex: Vertex;
  next?: Trail;
  /** The run at its end, unless the last item itself is open. */
  run?: Run;
  end: Vertex;
  /** How many items lie on it beneath the first, test cases aside. */
  height: number;
}

/** The items along which evidence flows, each with the runs that link to it. A withdrawn item takes no part. */
export class EvidenceGraph {
  readonly vertices = new Map<string, Vertex>();
  /** The items that have a run beneath them, at any depth. */
  readonly tested: ReadonlySet<Vertex>;

  constructor(items: readonly Item[], runs: readonly Run[]) {
    for (const item of items) this.vertices.set(item.id, { item, up: [], down: [], linkedRuns: [] });
    for (const lower of this.vertices.values()) {
      if (lower.item.role === 'withdrawn') continue;
      for (const { to, weakness } of lower.item.flows) {
        const upper = this.takingPart(to);
        if (!upper) continue;
        const edge = { lower, upper, weakness };
        lower.up.push(edge);
        upper.down.push(edge);
      }
    }
    for (const run of runs)
      for (const { to, weakness, setAside } of run.links)
        if (!setAside) this.takingPart(to)?.linkedRuns.push({ run, weakness });
    const starts = this.withLinkedRun(({ weakness }) => carries(weakness, true));
    this.tested = reach(starts, (vertex) => uppersOf(vertex, true));
  }

  withLinkedRun(isWanted: (linked: LinkedRun) => boolean): Vertex[] {
    return [...this.vertices.values()].filter(({ linkedRuns }) => linkedRuns.some(isWanted));
  }

  /** The items that a run's result enters directly. */
  entriesOf(run: Run): Vertex[] {
    const isPass = statusOf(run) === 'passed';
    const links = run.links.filter(({ weakness, setAside }) => !setAside && carries(weakness, isPass));
    return links.map(({ to }) => this.takingPart(to)).filter((vertex) => vertex !== undefined);
  }

  private takingPart(id: string): Vertex | undefined {
    const vertex = this.vertices.get(id);
    return vertex?.item.role === 'withdrawn' ? undefined : vertex;
  }
}

/** No pass takes an outdated link. */
function carries(weakness: Weakness | undefined, isPass: boolean): boolean {
  return !isPass || weakness !== 'outdated';
}

/**
 * Gives each item at or above some ends the shortest way down to one of them. If an item has two ends, the first
 * counts.
 */
export function trailsTo(ends: readonly { vertex: Vertex; run?: Run }[]): Map<Vertex, Trail> {
  const trails = new Map<Vertex, Trail>();
  for (const { vertex, run } of ends)
    if (!trails.has(vertex)) trails.set(vertex, { vertex, run, end: vertex, height: 0 });
  // A Map also iterates over what is added meanwhile, which makes this a breadth-first search.
  for (const [lower, next] of trails) {
    const height = next.height + (lower.item.role === 'test case' ? 0 : 1);
    for (const { upper } of lower.up)
      if (!trails.has(upper)) trails.set(upper, { vertex: upper, next, run: next.run, end: next.end, height });
  }
  return trails;
}

/** The items to which a result goes on from one. */
export function uppersOf({ up }: Vertex, isPass: boolean): Vertex[] {
  return up.filter(({ weakness }) => carries(weakness, isPass)).map(({ upper }) => upper);
}
