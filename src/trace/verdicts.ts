import { append, groupBy, unique } from '../base/collections.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { TEST_PREFIX } from '../items/naming.js';
import { RESULTS } from '../results/test-run.js';
import type { Evidence } from './evidence.js';

export type Verdict = 'failed' | 'incomplete' | 'untested' | 'verified';
/** From the worst to the best. */
export const STATUSES = ['failed', 'skipped', 'not run', 'passed'] as const;
export type TestStatus = (typeof STATUSES)[number];

/** The shortest way from an item down to what decides its verdict. */
interface Trail {
  id: string;
  next?: Trail;
  end: string;
  length: number;
}

/** The graph along which evidence flows, and what follows from it. Every search is linear, and ends in a cycle too. */
export class Verdicts {
  /** The status of every test case. */
  readonly tests = new Map<string, TestStatus>();
  /** Every requirement, whether or not the user chose to list it. */
  readonly requirements: TraceableItem[];
  readonly evidenceByTest: ReadonlyMap<string, Evidence[]>;
  private readonly above = new Map<string, string[]>();
  private readonly beneath = new Map<string, string[]>();
  private readonly toFailure: Map<string, Trail>;
  private readonly toTest: Map<string, Trail>;
  private readonly toGap: Map<string, Trail>;

  /** A test that only a `stale` report knows has not run, and leaves what it verified incomplete. */
  constructor(model: ItemModel, supports: string[], evidence: Evidence[], stale: Evidence[]) {
    const { collection } = model;
    const roles = new Map(collection.allItems().map((item) => [item.id, model.roleOf(item)]));
    const link = (lower: string, upper: string): void => {
      if (roles.get(lower) === 'withdrawn' || roles.get(upper) === 'withdrawn') return;
      append(this.above, lower, upper);
      append(this.beneath, upper, lower);
    };

    this.evidenceByTest = groupBy(evidence, ({ testId }) => testId);
    const absent = stale.filter(({ testId }) => !this.evidenceByTest.has(testId));
    const testIds = [...this.evidenceByTest.keys(), ...absent.map(({ testId }) => testId)];
    for (const item of collection.allItems()) {
      for (const relation of supports) for (const target of item.targets(relation)) link(item.id, target);
      for (const result of RESULTS) for (const target of model.reportedBy(item, result)) testIds.push(target);
      if (roles.get(item.id) === 'test case' || TEST_PREFIX.test(item.id)) testIds.push(item.id);
    }
    for (const { testId, requirements } of [...evidence, ...absent]) for (const id of requirements) link(testId, id);
    for (const id of testIds) this.tests.set(id, statusOf(this.evidenceByTest.get(id) ?? []));

    this.requirements = collection.query().filter(({ id }) => !this.tests.has(id) && roles.get(id) === 'requirement');
    this.toFailure = this.trailsTo(this.testsThat('failed'));
    this.toTest = this.trailsTo([...this.tests.keys()]);
    const untested = this.requirements.map(({ id }) => id).filter((id) => !this.toTest.has(id));
    this.toGap = this.trailsTo([...this.testsThat('skipped', 'not run'), ...untested]);
  }

  verdictOf(id: string): Verdict {
    if (this.toFailure.has(id)) return 'failed';
    if (!this.toTest.has(id)) return 'untested';
    return this.toGap.has(id) ? 'incomplete' : 'verified';
  }

  /** Leads to a failed test, or else to a test that did not run or an untested requirement. */
  trailOf(id: string): Trail | undefined {
    return this.toFailure.get(id) ?? this.toGap.get(id);
  }

  /** For each item, the test cases beneath it at any depth: the worst first, and no more than `most`. */
  testsBeneath(most: number): Map<string, string[]> {
    const beneath = new Map<string, string[]>();
    for (const test of this.testsThat(...STATUSES)) {
      const reached = new Set([test]);
      for (const id of reached) {
        // All that lies above a full item is full too.
        if (beneath.get(id)?.length === most) continue;
        append(beneath, id, test);
        for (const upper of this.above.get(id) ?? []) reached.add(upper);
      }
    }
    return beneath;
  }

  /** Those directly beneath an item that have a failed test beneath them, or are one. */
  failingBeneath(id: string): string[] {
    return unique(this.beneath.get(id) ?? []).filter((lower) => this.toFailure.has(lower));
  }

  private testsThat(...statuses: TestStatus[]): string[] {
    return statuses.flatMap((wanted) => [...this.tests].flatMap(([id, status]) => (status === wanted ? [id] : [])));
  }

  private trailsTo(ends: string[]): Map<string, Trail> {
    const trails = new Map<string, Trail>(ends.map((id) => [id, { id, end: id, length: 0 }]));
    // A Map also iterates over what is added meanwhile, which makes this a breadth-first search.
    for (const next of trails.values()) {
      for (const id of this.above.get(next.id) ?? [])
        if (!trails.has(id)) trails.set(id, { id, next, end: next.end, length: next.length + 1 });
    }
    return trails;
  }
}

function statusOf(evidence: readonly Evidence[]): TestStatus {
  if (evidence.some(({ result }) => result === 'failed')) return 'failed';
  if (evidence.some(({ result }) => result === 'skipped')) return 'skipped';
  return evidence.length > 0 ? 'passed' : 'not run';
}
