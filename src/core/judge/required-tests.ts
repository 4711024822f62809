import { unique } from '../../base/collections.js';
import { listed } from '../../base/text.js';
import type { TestType } from '../../model/test-type.js';
import type { Run } from '../../model/test.js';
import type { EvidenceGraph, Vertex } from './evidence-graph.js';

/** What the requirements that a rule selects must have beneath them. */
export interface RequiredTests {
  /** How the rule selects, as the user wrote it. */
  written: string;
  selects: (id: string) => boolean;
  /** Each type is needed on each variant. An empty list asks for any. */
  types: (TestType | 'review')[];
  variants: string[];
  /** Whether the test must name the requirement itself, or report on a test case that does. */
  isDirect: boolean;
}

type Demands = Pick<RequiredTests, 'types' | 'variants' | 'isDirect'>;

/** One test that a rule asks for. */
interface Demand {
  type?: TestType | 'review';
  variant?: string;
}

/** Gives a function that tells what a requirement lacks, as words to follow its ID. */
export function lackFinder(
  graph: EvidenceGraph,
  rules: readonly RequiredTests[],
): (vertex: Vertex) => string | undefined {
  const testers = rules.map((rule) => ({
    rule,
    demands: demandsOf(rule).map((demand) => {
      const meets = (run: Run): boolean => meetsDemand(run, demand);
      return { ...demand, metAt: verifiedInFullBy(graph, meets, rule.isDirect) };
    }),
  }));
  return (vertex) => {
    const lacks = testers.flatMap(({ rule, demands }) => {
      const unmet = rule.selects(vertex.item.id) ? demands.filter(({ metAt }) => !metAt.has(vertex)) : [];
      const rules = `which the rule for "${rule.written}" in required-tests demands`;
      const whole = unmet.length > 0 && hasPartialLinks(vertex) ? ' that verifies all of it' : '';
      return unmet.length > 0 ? `no ${describeDemands(unmet, rule).join(' and no ')}${whole}, ${rules}` : [];
    });
    return lacks.length > 0 ? `has ${lacks.join(', and ')}` : undefined;
  };
}

/** A review runs on no target, so one serves for all. */
function demandsOf({ types, variants }: Demands): Demand[] {
  return (types.length > 0 ? types : [undefined]).flatMap((type) =>
    variants.length > 0 && type !== 'review' ? variants.map((variant) => ({ type, variant })) : { type },
  );
}

/**
 * The result does not matter here. A run that did not pass already holds its requirements back, with a better message
 * than the rule's.
 */
function meetsDemand(run: Run, { type, variant }: Demand): boolean {
  // A handwritten result on a test case without a type is a review too, such as that of an inspection.
  const ownType = run.level ?? (run.from === 'review' || run.from === 'manual' ? 'review' : undefined);
  const isOfType = type === undefined || type === ownType;
  return isOfType && (variant === undefined || variant === run.variant);
}

/** The items that the runs of one kind verify in full. A test of another kind must not make up for a part that they leave out. */
function verifiedInFullBy(graph: EvidenceGraph, meets: (run: Run) => boolean, isDirect: boolean): Set<Vertex> {
  const named = new Set(
    [...graph.vertices.values()].filter(({ linkedRuns }) =>
      linkedRuns.some(({ run, weakness }) => !weakness && meets(run)),
    ),
  );
  const verified = new Set(named);
  const hasAllParts = ({ down }: Vertex): boolean =>
    down.every(({ lower, weakness }) => weakness !== 'is part of' || verified.has(lower));
  for (const lower of verified) {
    const passesOn = !isDirect || (lower.item.role === 'test case' && named.has(lower));
    for (const { upper, weakness } of lower.up) {
      const isEnough = weakness === 'is part of' ? hasAllParts(upper) : !weakness && passesOn;
      if (isEnough) verified.add(upper);
    }
  }
  return verified;
}

function hasPartialLinks({ down, linkedRuns }: Vertex): boolean {
  return [...down, ...linkedRuns].some(({ weakness }) => weakness === 'verifies partly' || weakness === 'is part of');
}

/** Such as `direct unit test on arm or riscv`, once for each type. */
function describeDemands(
  demands: readonly Demand[],
  { isDirect }: Demands,
  conjunction: 'and' | 'or' = 'or',
): string[] {
  return unique(demands.map(({ type }) => type)).map((type) => {
    const variants = demands.flatMap((demand) => (demand.type === type ? (demand.variant ?? []) : []));
    const words = [
      isDirect && 'direct',
      type,
      type !== 'review' && 'test',
      variants.length > 0 && `on ${listed(variants, conjunction)}`,
    ];
    return words.filter(Boolean).join(' ');
  });
}

/** What a rule asks for, such as `one unit test on arm and riscv`. */
export function describeRule(rule: Demands): string {
  return listed(
    describeDemands(demandsOf(rule), rule, 'and').map((demand) => `one ${demand}`),
    'and',
  );
}
