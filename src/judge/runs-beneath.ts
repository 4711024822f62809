import { worstFirst } from '../model/runs.js';
import { type Run, statusOf } from '../model/test.js';
import { carries, type EvidenceGraph, type Vertex } from './evidence-graph.js';

/** One item's list, and those of the items above it. A search makes millions of steps, so it looks nothing up. */
interface List<Value> {
  values: Value[];
  /** The number of the last run that came by. */
  lastRun: number;
  aboveForPass: List<Value>[];
  aboveForOthers: List<Value>[];
}

/**
 * For each item, a value for each run beneath it at any depth: the worst first, and no more than `most`. It gives nothing
 * if all lists together would hold more than `mostInAll`.
 */
export function listBeneath<Value>(
  graph: EvidenceGraph,
  runs: readonly Run[],
  valueOf: (run: Run) => Value,
  { most = Infinity, mostInAll = Infinity },
): Map<string, Value[]> | undefined {
  const lists = new Map<Vertex, List<Value>>();
  for (const vertex of graph.vertices.values())
    lists.set(vertex, { values: [], lastRun: -1, aboveForPass: [], aboveForOthers: [] });
  for (const [{ up }, list] of lists) {
    list.aboveForOthers = up.flatMap(({ upper }) => lists.get(upper) ?? []);
    list.aboveForPass = up.flatMap(({ upper, weakness }) => (carries(weakness, true) ? (lists.get(upper) ?? []) : []));
  }

  let total = 0;
  for (const [number, run] of worstFirst(runs).entries()) {
    const [value, isPass] = [valueOf(run), statusOf(run) === 'passed'];
    const waiting = graph.entriesOf(run).map((vertex) => lists.get(vertex));
    for (let list = waiting.pop(); list; list = waiting.pop()) {
      // All that lies above a full item is full too.
      if (list.lastRun === number || list.values.length >= most) continue;
      list.lastRun = number;
      list.values.push(value);
      total++;
      for (const upper of isPass ? list.aboveForPass : list.aboveForOthers) waiting.push(upper);
    }
    if (total > mostInAll) return undefined;
  }
  return new Map([...lists].map(([{ item }, { values }]) => [item.id, values]));
}
