import { append, groupBy, lazily, NONE, unique } from '../base/collections.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { TEST_PREFIX } from '../items/naming.js';
import { partlyVerifiedIn } from '../items/test-definitions.js';
import { type Edge, EvidenceGraph, reachedFrom, type Trail, trailsTo, type Vertex } from './evidence-graph.js';
import { typeOf } from './evidence.js';
import { isOurDefinition } from './stale-entries.js';
import { nodeOf, STATUSES, type TestNode, type TestStatus } from './test-nodes.js';
import type { RequiredTests } from './trace-rules.js';
import type { Verdict } from './verdict-words.js';

/** What follows from the tests and the links. */
export class Verdicts {
  readonly tests = new Map<string, TestNode>();
  /** Every requirement, whether or not the user chose to list it. */
  readonly requirements: TraceableItem[] = [];
  readonly withdrawn: TraceableItem[] = [];
  /** For each item, those to which the docs pass its evidence on. */
  readonly linksInDocs = new Map<string, string[]>();
  private readonly graph: EvidenceGraph;
  private readonly byStatus = new Map<TestStatus, Vertex[]>();
  private readonly tested: Set<Vertex>;
  private readonly toFailure: Map<Vertex, Trail>;
  private readonly toOpenEnd: Map<Vertex, Trail>;
  /** What is wrong with each item that holds others back. */
  private readonly shortfalls = new Map<Vertex, string>();

  constructor(model: ItemModel, supports: string[], nodes: TestNode[], requiredTests: readonly RequiredTests[]) {
    this.graph = new EvidenceGraph(model);
    for (const node of nodes) this.tests.set(node.key, node);
    this.addDocs(model, supports, nodes);
    for (const test of this.tests.values()) {
      const { kind, key, testId, requirements, partly, status } = test;
      const vertex = this.graph.vertexOf(key, kind === 'test case' ? undefined : model.roleOf(testId));
      vertex.test = test;
      append(this.byStatus, status, vertex);
      for (const id of requirements) this.graph.link(vertex, id, partly.includes(id) ? 'verifies partly' : undefined);
    }
    this.tested = reachedFrom(this.testsThat(STATUSES), true);
    this.findShortfalls(requiredTests);
    this.toFailure = trailsTo(this.testsThat(['failed']));
    this.toOpenEnd = trailsTo(this.openEnds());
  }

  verdictOf(id: string): Verdict {
    const vertex = this.graph.find(id);
    if (vertex && this.toFailure.has(vertex)) return 'failed';
    if (!vertex || !this.tested.has(vertex)) return 'untested';
    return this.toOpenEnd.has(vertex) ? 'incomplete' : 'verified';
  }

  /** Leads to a failed test, or else to a test that proves nothing or a requirement that falls short. */
  trailOf(id: string): Trail | undefined {
    const vertex = this.graph.find(id);
    return vertex && (this.toFailure.get(vertex) ?? this.toOpenEnd.get(vertex));
  }

  /** Why an item that is no test holds others back, as words to follow its ID. */
  shortfallOf(id: string): string | undefined {
    const vertex = this.graph.find(id);
    return vertex && this.shortfalls.get(vertex);
  }

  /** The incomplete items that would be verified if it were not for some untested ones. */
  heldBackOnlyBy(untested: ReadonlySet<string>): Set<string> {
    const byOthers = reachedFrom(
      this.openEnds().filter(({ key }) => !untested.has(key)),
      false,
    );
    const open = [...this.toOpenEnd.keys()].flatMap((vertex) => (byOthers.has(vertex) ? [] : vertex.key));
    return new Set(open.filter((id) => this.verdictOf(id) === 'incomplete'));
  }

  /** For each item, the tests beneath it at any depth: the worst first, and no more than `most`. */
  testsBeneath(most: number): Map<string, TestNode[]> {
    const beneath = new Map<string, TestNode[]>();
    for (const start of this.testsThat(STATUSES)) {
      const { test } = start;
      reachedFrom([start], test?.status === 'passed', ({ key }) => {
        // All that lies above a full item is full too.
        const hasRoom = beneath.get(key)?.length !== most;
        if (hasRoom && test) append(beneath, key, test);
        return hasRoom;
      });
    }
    return beneath;
  }

  /** Those directly beneath an item that have a failed test beneath them, or are one. */
  failingBeneath(id: string): string[] {
    return unique(this.linksBeneath(id).flatMap(({ lower }) => (this.toFailure.has(lower) ? lower.key : [])));
  }

  linksBeneath(id: string): readonly Edge[] {
    return this.graph.find(id)?.down ?? NONE;
  }

  /** The nearest of the wanted items that a test's result reaches. */
  nearestAbove({ key, status }: TestNode, wanted: ReadonlySet<string>): string[] {
    const reached = reachedFrom([this.graph.vertexOf(key)], status === 'passed', (vertex) => !wanted.has(vertex.key));
    return [...reached].map((vertex) => vertex.key).filter((id) => wanted.has(id));
  }

  private addDocs(model: ItemModel, supports: string[], nodes: TestNode[]): void {
    const statedBy = lazily(() => groupBy(nodes, ({ testId }) => testId));
    for (const item of model.collection.allItems()) {
      const { id, definition } = item;
      const role = model.roleOfItem(item);
      const isGenerated = isOurDefinition(definition);
      const partly = isGenerated ? partlyVerifiedIn(definition?.caption ?? '') : NONE;
      const stated = isGenerated
        ? new Set(
            statedBy()
              .get(id)
              ?.flatMap(({ requirements }) => requirements),
          )
        : undefined;
      for (const { to, weakness, relation = '' } of model.flowsFrom(item, supports)) {
        // A generated test case only repeats what a test states, and that follows the test alone.
        if (stated?.has(to) && item.placeOfLink(relation, to)) continue;
        const isPartial = partly.some((other) => other === to);
        if (this.graph.link(this.graph.vertexOf(id, role), to, weakness ?? (isPartial ? 'verifies partly' : undefined)))
          append(this.linksInDocs, id, to);
      }
      if (role === 'withdrawn' && definition) this.withdrawn.push(item);
      if (this.tests.has(id)) continue;
      if (role === 'test case' || TEST_PREFIX.test(id)) this.tests.set(id, nodeOf(id, []));
      else if (role === 'requirement' && definition) this.requirements.push(item);
    }
  }

  private findShortfalls(requiredTests: readonly RequiredTests[]): void {
    const withType = new Map(
      unique(requiredTests.flatMap(({ types }) => types)).map((type) => {
        const ofType = this.testsThat(STATUSES).filter(
          ({ test }) => test?.kind !== 'review' && test?.evidence.some((one) => typeOf(one) === type),
        );
        return [type, reachedFrom(ofType, true)];
      }),
    );
    const isTested = ({ lower }: Edge): boolean => this.tested.has(lower);
    function isVerifiedInFull({ down = [] }: Vertex): boolean {
      if (down.some((edge) => !edge.weakness && isTested(edge))) return true;
      const parts = down.filter(({ weakness }) => weakness === 'is part of');
      return parts.length > 0 && parts.every(isTested);
    }
    for (const { id } of this.requirements) {
      const vertex = this.graph.vertexOf(id, 'requirement');
      const lacking = requiredTests
        .flatMap((rule) => (rule.id.test(id) ? rule.types : []))
        .filter((type) => !withType.get(type)?.has(vertex));
      if (!this.tested.has(vertex)) this.shortfalls.set(vertex, 'is untested');
      else if (lacking.length > 0)
        this.shortfalls.set(vertex, `has no ${unique(lacking).join(' and no ')} test (required-tests)`);
      else if (!isVerifiedInFull(vertex)) this.shortfalls.set(vertex, 'is verified only in part');
    }
  }

  private openEnds(): Vertex[] {
    const open = STATUSES.filter((status) => status !== 'failed' && status !== 'passed');
    return [...this.testsThat(open), ...this.shortfalls.keys()];
  }

  private testsThat(statuses: readonly TestStatus[]): Vertex[] {
    return statuses.flatMap((status) => this.byStatus.get(status) ?? []);
  }
}
