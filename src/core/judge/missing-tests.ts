import { reach } from '../../base/collections.js';
import { isRequirement, type Spec } from '../../model/item.js';
import { type Demand, type RequiredTests, type Rules, testsDemandedBy } from '../../model/rules.js';
import type { Run } from '../../model/run.js';
import type { Edge, EvidenceGraph, Vertex } from './evidence-graph.js';

/** Why an item holds others back although no run beneath it does. */
export type MissingTests =
  | { kind: 'any' }
  | { kind: 'one for all of it' }
  /** It rests on plain links whose direction we guessed. If all of them lead to tests, `untested` is empty. */
  | { kind: 'behind plain links'; untested: string[] }
  | { kind: 'required'; unmet: { rule: RequiredTests; demands: Demand[] }[]; hasPartialLinks: boolean };

export function findMissingTests(graph: EvidenceGraph, rules: Rules, spec: Spec): Map<Vertex, MissingTests> {
  const checks = rules.requiredTests.map((rule) => ({
    rule,
    demands: testsDemandedBy(rule).map((demand) => ({ ...demand, metAt: verifiedInFullBy(graph, demand, rule) })),
  }));

  function missingTestsOf(vertex: Vertex): MissingTests | undefined {
    if (!graph.tested.has(vertex)) return { kind: 'any' };
    const unmet = checks
      .filter(({ rule }) => isRequirement(vertex.item) && spec.isSelected(vertex.item.id, rule.filter))
      .map(({ rule, demands }) => ({ rule, demands: demands.filter(({ metAt }) => !metAt.has(vertex)) }))
      .filter(({ demands }) => demands.length > 0);
    if (unmet.length > 0) return { kind: 'required', unmet, hasPartialLinks: hasPartialLinks(vertex) };
    if (isVerifiedInFull(vertex, graph.tested)) return undefined;
    return behindPlainLinks(vertex, graph.tested) ?? { kind: 'one for all of it' };
  }

  const found = new Map<Vertex, MissingTests>();
  for (const vertex of graph.vertices.values()) {
    const needsTests = isRequirement(vertex.item) || vertex.item.role === 'test case';
    const missing = needsTests ? missingTestsOf(vertex) : behindPlainLinks(vertex, graph.tested);
    if (missing) found.set(vertex, missing);
  }
  return found;
}

function isVerifiedInFull({ down, linkedRuns }: Vertex, tested: ReadonlySet<Vertex>): boolean {
  const isTested = ({ lower }: Edge): boolean => tested.has(lower);
  if (linkedRuns.some(({ weakness }) => !weakness) || down.some((edge) => !edge.weakness && isTested(edge)))
    return true;
  const shares = [down.filter(({ weakness }) => weakness === 'is part of'), down.filter(isGuess)];
  const isEnough = (edge: Edge): boolean => isTested(edge) && edge.weakness !== 'may only be cited';
  return shares.some((edges) => edges.length > 0 && edges.every(isEnough));
}

function isGuess({ weakness }: Edge): boolean {
  return weakness === 'plain link' || weakness === 'may only be cited';
}

function behindPlainLinks(vertex: Vertex, tested: ReadonlySet<Vertex>): MissingTests | undefined {
  if (!vertex.down.some((edge) => isGuess(edge) && tested.has(edge.lower)) || isVerifiedInFull(vertex, tested))
    return undefined;
  const untested = vertex.down.filter((edge) => isGuess(edge) && !tested.has(edge.lower));
  return { kind: 'behind plain links', untested: untested.map(({ lower }) => lower.item.id) };
}

/**
 * The result does not matter here. A run that did not pass already holds its requirements back, with a better message
 * than the rule's.
 */
function meetsDemand(run: Run, { type, variant }: Demand): boolean {
  // A handwritten result on a test case without a type is a review too, such as that of an inspection.
  const ownType = run.level ?? (run.kind === 'review' ? 'review' : undefined);
  const isOfType = type === undefined || type === ownType;
  return isOfType && (variant === undefined || variant === run.variant);
}

/** The items that the runs of one kind verify in full. A test of another kind must not make up for a part that they leave out. */
function verifiedInFullBy(graph: EvidenceGraph, demand: Demand, { isDirect }: RequiredTests): Set<Vertex> {
  const named = new Set(graph.withLinkedRun(({ run, weakness }) => !weakness && meetsDemand(run, demand)));
  const passedOn = new Set(named);
  const hasAllParts = ({ down }: Vertex): boolean =>
    down.every(({ lower, weakness }) => weakness !== 'is part of' || passedOn.has(lower));
  return reach(named, (lower) => {
    passedOn.add(lower);
    const isNearEnough = !isDirect || (lower.item.role === 'test case' && named.has(lower));
    const isEnough = (edge: Edge): boolean =>
      edge.weakness === 'is part of' ? hasAllParts(edge.upper) : (!edge.weakness || isGuess(edge)) && isNearEnough;
    return lower.up.filter(isEnough).map(({ upper }) => upper);
  });
}

function hasPartialLinks({ down, linkedRuns }: Vertex): boolean {
  return [...down, ...linkedRuns].some(({ weakness }) => weakness === 'verifies partly' || weakness === 'is part of');
}
