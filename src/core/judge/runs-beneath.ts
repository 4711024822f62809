import type { Run } from '../../model/run.js';
import { statusOf, worstFirst } from '../../model/set-aside.js';
import { type EvidenceGraph, uppersOf, type Vertex } from './evidence-graph.js';

/** Says what to keep of the runs beneath an item. A run is looked at once, and then added for each item above it. */
export interface Collector<Store> {
  create: () => Store;
  adderOf: (run: Run) => (store: Store) => void;
}

export interface Collected<Store> {
  values: Store;
  /** Some runs were left out, none of them worse than those that were kept. */
  hasMore: boolean;
}

/** One item's store, and those of the items above it. A search makes millions of steps, so it looks nothing up. */
interface Stop<Store> {
  values: Store;
  amount: number;
  /** The number of the last run that came by. */
  lastRun: number;
  aboveForPass: Stop<Store>[];
  aboveForOthers: Stop<Store>[];
}

export function listCollector<Value>(valueOf: (run: Run) => Value): Collector<Value[]> {
  return {
    create: () => [],
    adderOf: (run) => {
      const value = valueOf(run);
      return (values) => values.push(value);
    },
  };
}

/**
 * Collects for each item the runs beneath it at any depth: the worst first, and no more than `most`. It gives nothing
 * if all items together would get more than `mostInAll`.
 */
export function collectBeneath<Store>(
  graph: EvidenceGraph,
  runs: readonly Run[],
  { create, adderOf }: Collector<Store>,
  { most = Infinity, mostInAll = Infinity },
): Map<string, Collected<Store>> | undefined {
  const stops = new Map<Vertex, Stop<Store>>();
  for (const vertex of graph.vertices.values())
    stops.set(vertex, { values: create(), amount: 0, lastRun: -1, aboveForPass: [], aboveForOthers: [] });
  for (const [vertex, stop] of stops) {
    stop.aboveForOthers = uppersOf(vertex, false).flatMap((upper) => stops.get(upper) ?? []);
    stop.aboveForPass = uppersOf(vertex, true).flatMap((upper) => stops.get(upper) ?? []);
  }

  let total = 0;
  for (const [number, run] of worstFirst(runs).entries()) {
    const addTo = adderOf(run);
    const isPass = statusOf(run) === 'passed';
    const waiting = graph.entriesOf(run).map((vertex) => stops.get(vertex));
    for (let stop = waiting.pop(); stop; stop = waiting.pop()) {
      // All that lies above an overfull item is overfull too.
      if (stop.lastRun === number || stop.amount > most) continue;
      stop.lastRun = number;
      if (stop.amount < most) addTo(stop.values);
      stop.amount++;
      total++;
      for (const upper of isPass ? stop.aboveForPass : stop.aboveForOthers) waiting.push(upper);
    }
    if (total > mostInAll) return undefined;
  }
  return new Map([...stops].map(([{ item }, { values, amount }]) => [item.id, { values, hasMore: amount > most }]));
}
