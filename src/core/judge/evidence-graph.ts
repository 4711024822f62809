import { NONE } from '../../base/collections.js';
import type { Item, Weakness } from '../../model/item.js';
import { ownLinks } from '../../model/runs.js';
import { type Link, type Run, statusOf } from '../../model/test.js';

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
  /** The run at its end, unless the last item itself falls short. */
  run?: Run;
  end: Vertex;
  /** How many items lie on it beneath the first, test cases aside. */
  height: number;
}

/** The items along which evidence flows, each with the runs that link to it. A withdrawn item takes no part. */
export class EvidenceGraph {
  readonly vertices = new Map<string, Vertex>();

  private readonly itemOf = (id: string): Item | undefined => this.vertices.get(id)?.item;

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
      for (const { to, weakness } of this.linksOf(run)) this.takingPart(to)?.linkedRuns.push({ run, weakness });
  }

  /** The items that a run's result enters directly. */
  entriesOf(run: Run): Vertex[] {
    const isPass = statusOf(run) === 'passed';
    const links = this.linksOf(run).filter(({ weakness }) => carries(weakness, isPass));
    return links.flatMap(({ to }) => this.takingPart(to) ?? []);
  }

  /** A withdrawn test proves nothing. If it did not pass, it still counts against what it names beyond its test case. */
  private linksOf(run: Run): readonly Link[] {
    if (!isWithdrawn(run, this.itemOf)) return run.links;
    if (run.result === 'passed' || run.doubt) return NONE;
    const ofTestCases = run.links.flatMap(({ to, via }) => (via === 'test case' ? (this.itemOf(to)?.flows ?? []) : []));
    return ownLinks(run).filter((link) => !ofTestCases.some(({ to }) => to === link.to));
  }

  private takingPart(id: string): Vertex | undefined {
    const vertex = this.vertices.get(id);
    return vertex?.item.role === 'withdrawn' ? undefined : vertex;
  }
}

/** A test is withdrawn together with the test case that it found. One that only names a withdrawn item is not. */
export function isWithdrawn({ links }: Run, itemOf: (id: string) => Item | undefined): boolean {
  return links.some(({ to, via }) => via === 'test case' && itemOf(to)?.role === 'withdrawn');
}

/** No pass takes an outdated link. */
export function carries(weakness: Weakness | undefined, isPass: boolean): boolean {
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

/** All that a result reaches from some starts, as far as `goesOn` lets it. The search is linear, and ends in a cycle too. */
export function reachedFrom(
  starts: readonly Vertex[],
  isPass: boolean,
  goesOn?: (vertex: Vertex) => boolean,
): Set<Vertex> {
  const reached = new Set(starts);
  for (const vertex of reached) {
    if (goesOn?.(vertex) === false) continue;
    for (const { upper, weakness } of vertex.up) if (carries(weakness, isPass)) reached.add(upper);
  }
  return reached;
}

/** The items that have a run of some kind beneath them, at any depth. */
export function itemsAbove(graph: EvidenceGraph, isWanted: (run: Run) => boolean): Set<Vertex> {
  const starts = [...graph.vertices.values()].filter(({ linkedRuns }) =>
    linkedRuns.some(({ run, weakness }) => carries(weakness, true) && isWanted(run)),
  );
  return reachedFrom(starts, true);
}
