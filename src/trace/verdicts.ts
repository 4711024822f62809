import { append, groupBy, unique } from '../collections.js';
import { RELATION_OF_RESULT } from '../report/model.js';
import type { Model } from './build.js';
import type { Evidence } from './evidence.js';
import type { TraceableItem } from './traceable-item.js';

export const TEST_PREFIX = /^[UIQ]TEST/;
const REPORT_RELATIONS = Object.values(RELATION_OF_RESULT);

export type Verdict = 'failed' | 'incomplete' | 'untested' | 'verified';
export type TestStatus = 'failed' | 'skipped' | 'not run' | 'passed';

/** The shortest way from an item down to what decides its verdict. */
export interface Trail {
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

  /** `reportedTests` are test cases even if their reports are no evidence. */
  constructor(
    { collection, specifications }: Model,
    supports: string[],
    evidence: Evidence[],
    reportedTests: string[],
  ) {
    const isStruck = (id: string): boolean => specifications.get(id)?.isStruck === true;
    const isReport = (item: TraceableItem): boolean =>
      REPORT_RELATIONS.some((relation) => item.targetCount(relation) > 0);
    const link = (lower: string, upper: string): void => {
      if (isStruck(lower) || isStruck(upper)) return;
      append(this.above, lower, upper);
      append(this.beneath, upper, lower);
    };

    this.evidenceByTest = groupBy(evidence, ({ testId }) => testId);
    const testIds = [...this.evidenceByTest.keys(), ...reportedTests];
    for (const item of collection.allItems()) {
      for (const relation of supports) for (const target of item.targets(relation)) link(item.id, target);
      for (const relation of REPORT_RELATIONS) for (const target of item.targets(relation)) testIds.push(target);
      if (item.targetCount('validates') > 0 || TEST_PREFIX.test(item.id)) testIds.push(item.id);
    }
    for (const { testId, requirements } of evidence) for (const id of requirements) link(testId, id);
    for (const id of testIds) this.tests.set(id, statusOf(this.evidenceByTest.get(id) ?? []));

    this.requirements = collection
      .query()
      .filter(
        (item) =>
          !this.tests.has(item.id) &&
          !isReport(item) &&
          !isStruck(item.id) &&
          !specifications.get(item.id)?.isInformative,
      );
    const testsThat = (...statuses: TestStatus[]): string[] =>
      [...this.tests].flatMap(([id, status]) => (statuses.includes(status) ? [id] : []));
    this.toFailure = this.trailsTo(testsThat('failed'));
    this.toTest = this.trailsTo([...this.tests.keys()]);
    const untested = this.requirements.map(({ id }) => id).filter((id) => !this.toTest.has(id));
    this.toGap = this.trailsTo([...testsThat('skipped', 'not run'), ...untested]);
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

  /** For each item, the test cases beneath it at any depth. */
  testsBeneath(): Map<string, string[]> {
    const beneath = new Map<string, string[]>();
    for (const test of this.tests.keys()) for (const id of this.trailsTo([test]).keys()) append(beneath, id, test);
    return beneath;
  }

  /** Those directly beneath an item that have a failed test beneath them, or are one. */
  failingBeneath(id: string): string[] {
    return unique(this.beneath.get(id) ?? []).filter((lower) => this.toFailure.has(lower));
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
