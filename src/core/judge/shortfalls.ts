import { isRequirement } from '../../model/item.js';
import type { Edge, EvidenceGraph, Vertex } from './evidence-graph.js';
import { lackFinder, type RequiredTests } from './required-tests.js';

/** What is wrong with each item that holds others back although no run beneath it does, as words to follow its ID. */
export function findShortfalls(
  graph: EvidenceGraph,
  tested: ReadonlySet<Vertex>,
  requiredTests: readonly RequiredTests[],
): Map<Vertex, string> {
  const lackOf = lackFinder(graph, requiredTests);

  function shortfallOf(vertex: Vertex): string | undefined {
    if (!tested.has(vertex)) return 'is untested';
    const lack = isRequirement(vertex.item) && lackOf(vertex);
    if (lack) return lack;
    return isVerifiedInFull(vertex, tested) ? undefined : 'is verified only in part';
  }

  const shortfalls = new Map<Vertex, string>();
  for (const vertex of graph.vertices.values()) {
    const shortfall = (isRequirement(vertex.item) || vertex.item.role === 'test case') && shortfallOf(vertex);
    if (shortfall) shortfalls.set(vertex, shortfall);
  }
  return shortfalls;
}

function isVerifiedInFull({ down, linkedRuns }: Vertex, tested: ReadonlySet<Vertex>): boolean {
  const isTested = ({ lower }: Edge): boolean => tested.has(lower);
  if (linkedRuns.some(({ weakness }) => !weakness) || down.some((edge) => !edge.weakness && isTested(edge)))
    return true;
  const parts = down.filter(({ weakness }) => weakness === 'is part of');
  return parts.length > 0 && parts.every(isTested);
}
