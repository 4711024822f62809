import { groupBy, lazily, NONE, reach, without } from '../../base/collections.js';
import { idsOf, isRequirement, type Item, type Spec, type Verdict, type Weakness } from '../../model/item.js';
import type { Waiting } from '../../model/lock.js';
import type { Rules } from '../../model/rules.js';
import { type Run, sourceOf } from '../../model/run.js';
import { type Status, STATUSES, statusOf, worstFirst } from '../../model/set-aside.js';
import { EvidenceGraph, type LinkedRun, type Trail, trailsTo, uppersOf, type Vertex } from './evidence-graph.js';
import { findMissingTests, type MissingTests } from './missing-tests.js';
import { collectBeneath, type Collected, type Collector, listCollector } from './runs-beneath.js';

/** Over all items. In a deep trace, each lists nearly every run, and the lists grow with the square of its size. */
const MAX_LISTED_RUNS = 10_000_000;

/** What follows from the runs and the items that they link to. */
export class Verdicts {
  /** Of all requirements, whether the user lists them or not. */
  readonly requirementIds = lazily((): ReadonlySet<string> => new Set(idsOf(this.items.filter(isRequirement))));
  private readonly runsByTest = lazily(() => groupBy(this.runs, identityOf));
  private readonly graph: EvidenceGraph;
  private readonly missingTests: Map<Vertex, MissingTests>;
  private readonly waiting: Map<string, Waiting>;
  private readonly toFailure: Map<Vertex, Trail>;
  private readonly toOpenEnd: Map<Vertex, Trail>;

  constructor(
    readonly items: readonly Item[],
    readonly runs: readonly Run[],
    { rules, spec }: { rules: Rules; spec: Spec },
    waiting: readonly Waiting[],
  ) {
    this.graph = new EvidenceGraph(items, runs);
    this.waiting = new Map(waiting.map((one) => [one.id, one]));
    this.missingTests = findMissingTests(this.graph, rules, spec);
    this.toFailure = trailsTo(this.itemsWithRun((status) => status === 'failed'));
    this.toOpenEnd = trailsTo(this.openEnds());
  }

  verdictOf(id: string): Verdict {
    const vertex = this.graph.vertices.get(id);
    if (vertex && this.toFailure.has(vertex)) return 'failed';
    if (!vertex || !this.graph.tested.has(vertex)) return 'untested';
    return this.toOpenEnd.has(vertex) ? 'incomplete' : 'verified';
  }

  itemOf(id: string): Item | undefined {
    return this.graph.vertices.get(id)?.item;
  }

  /** Leads to a failed run, or else to a run that proves nothing or an item that is open itself. */
  trailOf(id: string): Trail | undefined {
    const vertex = this.graph.vertices.get(id);
    return vertex && (this.toFailure.get(vertex) ?? this.toOpenEnd.get(vertex));
  }

  missingTestsOf(id: string): MissingTests | undefined {
    const vertex = this.graph.vertices.get(id);
    return vertex && this.missingTests.get(vertex);
  }

  waitOf(id: string): Waiting | undefined {
    return this.waiting.get(id);
  }

  /** The incomplete items that would be verified if it were not for some untested ones. */
  heldBackOnlyBy(untested: ReadonlySet<string>): Set<string> {
    const otherEnds = this.openEnds().flatMap(({ vertex }) => (untested.has(vertex.item.id) ? [] : vertex));
    const byOthers = reach(otherEnds, (vertex) => uppersOf(vertex, false));
    const open = without(this.toOpenEnd.keys(), byOthers).map(({ item }) => item.id);
    return new Set(open.filter((id) => this.verdictOf(id) === 'incomplete'));
  }

  /** For each item, the runs beneath it at any depth: the worst first, and no more than `most`. */
  runsBeneath(most: number): Map<string, Run[]> {
    const asRuns = listCollector((run) => run);
    const lists = collectBeneath(this.graph, this.runs, asRuns, { most }) ?? [];
    return new Map([...lists].map(([id, { values }]) => [id, values]));
  }

  /** Collects the runs beneath each item, the worst first, as far as all items together stay in bounds. */
  collect<Store>(collector: Collector<Store>): (id: string) => Collected<Store> {
    const most = Math.ceil(MAX_LISTED_RUNS / Math.max(1, this.requirementIds().size));
    const all =
      collectBeneath(this.graph, this.runs, collector, { mostInAll: MAX_LISTED_RUNS }) ??
      collectBeneath(this.graph, this.runs, collector, { most });
    return (id) => all?.get(id) ?? { values: collector.create(), hasMore: false };
  }

  /** The other runs of the same test. */
  otherRunsOf(run: Run): Run[] {
    return (this.runsByTest().get(identityOf(run)) ?? []).filter((other) => other !== run);
  }

  /** The runs that link to an item itself. */
  runsOn(id: string): readonly LinkedRun[] {
    return this.graph.vertices.get(id)?.linkedRuns ?? NONE;
  }

  /** The items that pass their evidence straight on to an item. */
  itemsBeneath(id: string): { item: Item; weakness?: Weakness }[] {
    return (this.graph.vertices.get(id)?.down ?? []).map(({ lower, weakness }) => ({ item: lower.item, weakness }));
  }

  idsBeneath(id: string): string[] {
    return (this.graph.vertices.get(id)?.down ?? []).map(({ lower }) => lower.item.id);
  }

  /** The IDs to which an item passes its evidence on. */
  idsAbove(id: string): string[] {
    return (this.graph.vertices.get(id)?.up ?? []).map(({ upper }) => upper.item.id);
  }

  /** The items that a run's result enters directly. */
  idsEnteredBy(run: Run): string[] {
    return this.graph.entriesOf(run).map(({ item }) => item.id);
  }

  /** The nearest of the wanted items that a run's result reaches. */
  nearestAbove(run: Run, wanted: ReadonlySet<string>): string[] {
    const isPass = statusOf(run) === 'passed';
    const reached = reach(this.graph.entriesOf(run), (one) => (wanted.has(one.item.id) ? [] : uppersOf(one, isPass)));
    return [...reached].map(({ item }) => item.id).filter((id) => wanted.has(id));
  }

  private openEnds(): { vertex: Vertex; run?: Run }[] {
    const withRun = this.itemsWithRun((status) => status !== 'failed' && status !== 'passed');
    const waiting = [...this.graph.vertices.values()].filter(({ item }) => this.waiting.has(item.id));
    const openThemselves = [...this.missingTests.keys(), ...waiting].map((vertex) => ({ vertex }));
    return [...withRun.filter(({ vertex }) => !this.missingTests.has(vertex)), ...openThemselves];
  }

  /** Each item that a run of some status links to, with the worst such run. The worst of all come first. */
  private itemsWithRun(isWanted: (status: Status) => boolean): { vertex: Vertex; run: Run }[] {
    const found = [...this.graph.vertices.values()].flatMap((vertex) => {
      const wanted = vertex.linkedRuns.filter(({ run }) => isWanted(statusOf(run)));
      const [run] = wanted.length > 0 ? worstFirst(wanted.map((linked) => linked.run)) : [];
      return run ? { vertex, run } : [];
    });
    return found.sort((left, right) => STATUSES.indexOf(statusOf(left.run)) - STATUSES.indexOf(statusOf(right.run)));
  }
}

/** Two reports may spell the class of one test differently. */
function identityOf(run: Run): unknown {
  const source = sourceOf(run);
  return source ? `${source.key} ${run.test.name}` : run.test;
}
