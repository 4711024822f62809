import { unique } from '../base/collections.js';
import { isRequirement } from '../model/item.js';
import type { TestType } from '../model/test-type.js';
import type { Run } from '../model/test.js';
import { carries, type Edge, type EvidenceGraph, reachedFrom, type Vertex } from './evidence-graph.js';

/** The requirements whose ID matches need a test of each type beneath them. */
export interface RequiredTests {
  id: RegExp;
  types: TestType[];
}

/** The items that have a run of some kind beneath them, at any depth. */
export function itemsAbove(graph: EvidenceGraph, isWanted: (run: Run) => boolean): Set<Vertex> {
  const starts = [...graph.vertices.values()].filter(({ linkedRuns }) =>
    linkedRuns.some(({ run, weakness }) => carries(weakness, true) && isWanted(run)),
  );
  return reachedFrom(starts, true);
}

/** What is wrong with each item that holds others back although no run beneath it does, as words to follow its ID. */
export function findShortfalls(
  graph: EvidenceGraph,
  tested: ReadonlySet<Vertex>,
  requiredTests: readonly RequiredTests[],
): Map<Vertex, string> {
  const requiredTypes = unique(requiredTests.flatMap(({ types }) => types));
  const withType = new Map(requiredTypes.map((type) => [type, itemsAbove(graph, ({ level }) => level === type)]));

  function shortfallOf(vertex: Vertex): string | undefined {
    if (!tested.has(vertex)) return 'is untested';
    const rules = isRequirement(vertex.item) ? requiredTests.filter(({ id }) => id.test(vertex.item.id)) : [];
    const lacking = rules.flatMap(({ types }) => types).filter((type) => !withType.get(type)?.has(vertex));
    if (lacking.length > 0) return `has no ${unique(lacking).join(' and no ')} test (required-tests)`;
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
