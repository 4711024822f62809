import { append, unique } from '../base/collections.js';
import type { Flow } from '../dialects/dialect.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { TEST_PREFIX } from '../items/naming.js';
import { partlyVerifiedIn } from '../items/test-definitions.js';
import { typeOf } from './evidence.js';
import { isOurDefinition } from './stale-entries.js';
import { nodeOf, STATUSES, type TestNode, type TestStatus } from './test-nodes.js';
import type { RequiredTests } from './trace-rules.js';
import type { Verdict } from './verdict-words.js';

/** The shortest way from an item down to what decides its verdict. */
interface Trail {
  id: string;
  next?: Trail;
  end: string;
  length: number;
}

/** Leads to an item or a test whose evidence flows up. */
export interface LinkDown {
  key: string;
  weakness?: Flow['weakness'];
}

/**
 * The graph along which evidence flows, and what follows from it. Its nodes are items, by their IDs, and tests, by their
 * keys. Every search is linear, and ends in a cycle too.
 */
export class Verdicts {
  readonly tests: Map<string, TestNode>;
  /** Every requirement, whether or not the user chose to list it. */
  readonly requirements: TraceableItem[];
  /** For each item, those to which the docs pass its evidence on. */
  readonly linksInDocs = new Map<string, string[]>();
  private readonly above = new Map<string, string[]>();
  private readonly beneath = new Map<string, LinkDown[]>();
  /** The same as `above`, less outdated links. */
  private readonly verifiedAbove = new Map<string, string[]>();
  private readonly toFailure: Map<string, Trail>;
  private readonly toTest: Map<string, Trail>;
  private readonly toGap: Map<string, Trail>;
  /** What is wrong with each item that holds others back. */
  private readonly shortfalls = new Map<string, string>();

  constructor(model: ItemModel, supports: string[], nodes: TestNode[], requiredTests: readonly RequiredTests[]) {
    const { collection } = model;
    const roles = new Map(collection.allItems().map(({ id }) => [id, model.roleOf(id)]));
    const [fullyBeneath, parts] = [new Map<string, string[]>(), new Map<string, string[]>()];
    const link = (lower: string, { to, weakness }: Flow, id = lower): boolean => {
      if (roles.get(id) === 'withdrawn' || roles.get(to) === 'withdrawn') return false;
      append(this.above, lower, to);
      append(this.beneath, to, { key: lower, weakness });
      if (weakness !== 'outdated') append(this.verifiedAbove, lower, to);
      if (weakness === 'part') append(parts, to, lower);
      if (!weakness) append(fullyBeneath, to, lower);
      return true;
    };
    const flowTo = (to: string, partly: string[]): Flow => ({
      to,
      weakness: partly.includes(to) ? 'partial' : undefined,
    });
    this.tests = new Map(nodes.map((node) => [node.key, node]));
    const addTestCase = (id: string): unknown => this.tests.has(id) || this.tests.set(id, nodeOf(id, id, []));
    const stated = new Set(nodes.flatMap(({ testId, requirements }) => requirements.map((id) => `${testId} ${id}`)));
    for (const item of collection.allItems()) {
      const isGenerated = isOurDefinition(item.definition);
      const partly = isGenerated ? partlyVerifiedIn(item.definition?.caption ?? '') : [];
      for (const { to, weakness, relation = '' } of model.flowsFrom(item, supports)) {
        // A generated test case only repeats what a test states, and that follows the test alone.
        const isRepeated = isGenerated && item.placeOfLink(relation, to) && stated.has(`${item.id} ${to}`);
        if (!isRepeated && link(item.id, weakness ? { to, weakness } : flowTo(to, partly)))
          append(this.linksInDocs, item.id, to);
      }
      if (roles.get(item.id) === 'test case' || TEST_PREFIX.test(item.id)) addTestCase(item.id);
    }
    for (const { key, testId, requirements, partly } of nodes)
      for (const id of requirements) link(key, flowTo(id, partly), testId);

    this.requirements = collection.query().filter(({ id }) => !this.tests.has(id) && roles.get(id) === 'requirement');
    this.toFailure = this.trailsTo(this.testsThat('failed'));
    this.toTest = this.trailsTo([...this.tests.keys()], this.verifiedAbove);
    const toType = new Map(
      unique(requiredTests.flatMap(({ types }) => types)).map((type) => {
        const ofType = nodes.filter(
          ({ evidence, isReview }) => !isReview && evidence.some((one) => typeOf(one) === type),
        );
        return [
          type,
          this.trailsTo(
            ofType.map(({ key }) => key),
            this.verifiedAbove,
          ),
        ];
      }),
    );
    const isTested = (id: string): boolean => this.toTest.has(id);
    for (const { id } of this.requirements) {
      const required = requiredTests.flatMap((rule) => (rule.id.test(id) ? rule.types : []));
      const lacking = unique(required).filter((type) => !toType.get(type)?.has(id));
      if (!this.toTest.has(id)) this.shortfalls.set(id, 'is untested');
      else if (lacking.length > 0) this.shortfalls.set(id, `has no ${lacking.join(' and no ')} test (required-tests)`);
      else if (!fullyBeneath.get(id)?.some(isTested) && !parts.get(id)?.every(isTested))
        this.shortfalls.set(id, 'is verified only in part');
    }
    this.toGap = this.trailsTo(this.openEnds());
  }

  /** The incomplete items that would be verified if it were not for some untested ones. */
  heldBackOnlyBy(untested: ReadonlySet<string>): Set<string> {
    const toOther = this.trailsTo(this.openEnds().filter((key) => !untested.has(key)));
    return new Set([...this.toGap.keys()].filter((id) => !toOther.has(id) && this.verdictOf(id) === 'incomplete'));
  }

  /** Why an item that is no test holds others back, as words to follow its ID. */
  shortfallOf(id: string): string | undefined {
    return this.shortfalls.get(id);
  }

  verdictOf(id: string): Verdict {
    if (this.toFailure.has(id)) return 'failed';
    if (!this.toTest.has(id)) return 'untested';
    return this.toGap.has(id) ? 'incomplete' : 'verified';
  }

  /** Leads to a failed test, or else to a test that proves nothing or a requirement that falls short. */
  trailOf(id: string): Trail | undefined {
    return this.toFailure.get(id) ?? this.toGap.get(id);
  }

  /** For each item, the tests beneath it at any depth: the worst first, and no more than `most`. */
  testsBeneath(most: number): Map<string, TestNode[]> {
    const beneath = new Map<string, TestNode[]>();
    for (const test of this.testsThat(...STATUSES).flatMap((key) => this.tests.get(key) ?? [])) {
      const reached = new Set([test.key]);
      for (const id of reached) {
        // All that lies above a full item is full too.
        if (beneath.get(id)?.length === most) continue;
        append(beneath, id, test);
        for (const upper of (test.status === 'passed' ? this.verifiedAbove : this.above).get(id) ?? [])
          reached.add(upper);
      }
    }
    return beneath;
  }

  /** Those directly beneath an item that have a failed test beneath them, or are one. */
  failingBeneath(id: string): string[] {
    return unique(this.linksBeneath(id).map(({ key }) => key)).filter((lower) => this.toFailure.has(lower));
  }

  linksBeneath(id: string): readonly LinkDown[] {
    return this.beneath.get(id) ?? [];
  }

  /** The nearest of the wanted items that a test's result reaches. */
  nearestAbove({ key, status }: TestNode, wanted: ReadonlySet<string>): string[] {
    const above = status === 'passed' ? this.verifiedAbove : this.above;
    const reached = new Set([key]);
    for (const id of reached) if (!wanted.has(id)) for (const upper of above.get(id) ?? []) reached.add(upper);
    return [...reached].filter((id) => wanted.has(id));
  }

  private openEnds(): string[] {
    const open = STATUSES.filter((status) => status !== 'failed' && status !== 'passed');
    return [...this.testsThat(...open), ...this.shortfalls.keys()];
  }

  private testsThat(...statuses: TestStatus[]): string[] {
    return statuses.flatMap((wanted) =>
      [...this.tests].flatMap(([key, { status }]) => (status === wanted ? [key] : [])),
    );
  }

  private trailsTo(ends: string[], above = this.above): Map<string, Trail> {
    const trails = new Map<string, Trail>(ends.map((id) => [id, { id, end: id, length: 0 }]));
    // A Map also iterates over what is added meanwhile, which makes this a breadth-first search.
    for (const next of trails.values()) {
      for (const id of above.get(next.id) ?? [])
        if (!trails.has(id)) trails.set(id, { id, next, end: next.end, length: next.length + 1 });
    }
    return trails;
  }
}
