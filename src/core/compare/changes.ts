import type { Baseline, Rule, StoredWording } from '../../model/baseline.js';
import { idsOf, type Verdict } from '../../model/item.js';
import type { Lock } from '../../model/lock.js';
import type { Run } from '../../model/run.js';
import { idsThatOnlyWait } from '../judge/causes.js';
import type { Trace } from '../judge/trace.js';
import { pairRunsInDocs, pairUnreported, summaryOfRunsInDocs, supportsOf } from './docs-side.js';
import { linkedTestChanges, type LinkedTestChanges } from './linked-test-changes.js';
import { lostTestsByItem, type Side, type VanishedReport, vanishedReports } from './lost-tests.js';
import { type LooserWhen, type RuleChange, ruleChanges } from './rules.js';
import { droppedNamesakes, type IdNow, pairRuns, type TestChanges, testChanges } from './test-changes.js';
import { findRenumbered, isReworded, type ValueChange, valueChanges, wordingsOf } from './wordings.js';

export interface RequirementChange {
  id: string;
  /** Null where it is new, or gone. */
  from: Verdict | null;
  to: Verdict | null;
  reworded: boolean;
  /** Its caption and the attributes that changed, if the baseline knows them. */
  values: ValueChange[];
  lostTests: Run[];
}

/** What a run changed against its baseline. */
export interface Changes extends TestChanges, LinkedTestChanges {
  base: Pick<Baseline, 'label' | 'url'>;
  requirements: RequirementChange[];
  /** The items that nothing but a confirmation keeps from being verified. */
  onlyWaiting: Set<string>;
  /** The new ID of each requirement that has only been renumbered, by its old ID. */
  renumbered: Map<string, string>;
  rewordedTestCases: { id: string; values: ValueChange[] }[];
  vanished: VanishedReport[];
  rules: RuleChange[];
  /** The items whose block in the lock is new or has changed, and those that still exist and have lost theirs. */
  confirmed: string[];
  unconfirmed: string[];
  /** Whether requirements were compared at all. */
  isTraced: boolean;
}

/** What a run has to compare. */
interface Present {
  runs: readonly Run[];
  absent: Run[];
  trace?: Trace;
  readsSources: boolean;
  /** Absent if they could not be read. */
  rules?: Rule[];
  looserWhen: LooserWhen;
  lock?: Lock;
  /** A hash of each block of the lock, by its item. */
  confirmed?: Map<string, string>;
}

export function changesSince(baseline: Baseline, present: Present): Changes {
  const { absent, trace, rules } = present;
  // A baseline without rules does not tell what was confirmed.
  const lock = baseline.rules && present.confirmed;
  const wordings = trace ? wordingsOf(trace) : new Map<string, StoredWording>();
  const renumbered = trace ? findRenumbered(baseline, trace, wordings) : new Map<string, string>();
  const idNow: IdNow = (id) => renumbered.get(id) ?? id;
  const pairs = pairRuns(baseline.runs, present.runs, idNow);
  const pairsInDocs = pairRunsInDocs(baseline.runsInDocs, trace ? summaryOfRunsInDocs(trace) : [], pairs, idNow);
  const stillAbsent = new Set(absent);
  const wasAlreadyAbsent = (run: Run): boolean => baseline.absent.has(run) && stillAbsent.has(run);

  // An absent test keeps its links, so it is not lost.
  const kept = pairs.map((pair) =>
    pair.now.length === 0 && pair.before.some((run) => stillAbsent.has(run)) ? { ...pair, now: pair.before } : pair,
  );
  const ofSources = trace && present.readsSources ? pairUnreported(baseline.unreported, trace) : [];
  const sides = trace && sidesOf(baseline, trace, idNow);
  const lost = sides && lostTestsByItem([...pairsInDocs, ...kept, ...droppedNamesakes(pairs), ...ofSources], ...sides);
  return {
    base: { label: baseline.label, url: baseline.url },
    ...testChanges(pairs, pairsInDocs, wasAlreadyAbsent),
    ...linkedTestChanges(kept, trace, present.lock),
    requirements: trace && lost ? requirementChanges(baseline, trace, lost, wordings, idNow) : [],
    onlyWaiting: new Set(trace?.waiting.length ? idsThatOnlyWait(trace.verdicts) : []),
    renumbered,
    rewordedTestCases: [...wordings.values()]
      .filter((now) => now.isTestCase && isReworded(baseline.wordings.get(now.id) ?? {}, now))
      .map((now) => ({ id: now.id, values: valueChanges(baseline.wordings.get(now.id), now) })),
    vanished: sides ? vanishedReports(kept, ...sides) : [],
    rules: baseline.rules && rules ? ruleChanges(baseline.rules, rules, present.looserWhen) : [],
    confirmed: lock ? [...lock.keys()].filter((id) => baseline.confirmed.get(id) !== lock.get(id)) : [],
    unconfirmed: lock ? [...baseline.confirmed.keys()].filter((id) => !lock.has(id) && wordings.has(id)) : [],
    isTraced: trace !== undefined,
  };
}

function sidesOf({ supports, requirements }: Baseline, trace: Trace, idNow: IdNow): [before: Side, now: Side] {
  return [
    {
      supports: new Map([...supports].map(([id, above]) => [idNow(id), above.map(idNow)])),
      requirements: new Set([...requirements.keys()].map(idNow)),
      idNow,
    },
    { supports: supportsOf(trace), requirements: new Set(idsOf(trace.requirements)), idNow },
  ];
}

function requirementChanges(
  baseline: Baseline,
  trace: Trace,
  lost: Map<string, Run[]>,
  wordings: Map<string, StoredWording>,
  idNow: IdNow,
): RequirementChange[] {
  const before = new Map(
    [...baseline.requirements].map(([id, old]) => [idNow(id), { ...old, wording: baseline.wordings.get(id) }]),
  );
  const changes: RequirementChange[] = [];
  for (const { id, verdict, hash } of trace.requirements) {
    const old = before.get(id);
    const wording = wordings.get(id);
    const reworded = isReworded({ ...old?.wording, hash: old?.hash }, { ...wording, hash: hash() });
    const values = reworded ? valueChanges(old?.wording, wording) : [];
    const lostTests = (old && lost.get(id)) ?? [];
    changes.push({ id, from: old?.verdict ?? null, to: verdict, reworded, values, lostTests });
    before.delete(id);
  }
  // The rest is gone. But an item that Sphinx drops for a typing error is still meant to be there.
  const dropped = new Set(trace.problems.flatMap(({ item, losesItem }) => (losesItem ? item : [])));
  for (const [id, { verdict }] of before) {
    const to = dropped.has(id) ? 'untested' : null;
    changes.push({ id, from: verdict, to, reworded: false, values: [], lostTests: [] });
  }
  return changes.filter(({ from, to, reworded, lostTests }) => from !== to || reworded || lostTests.length > 0);
}

/** The failed tests that a requirement has lost, if it is no longer failed for it. */
export function droppedFailures({ from, to, lostTests }: RequirementChange): Run[] {
  return from === 'failed' && to !== 'failed' ? lostTests.filter(({ result }) => result === 'failed') : [];
}

/** The tests without a pass that a requirement has lost, if it is verified now and was not. */
export function droppedSkips({ from, to, lostTests }: RequirementChange): Run[] {
  return from !== to && to === 'verified' ? lostTests.filter(({ result }) => result === 'skipped') : [];
}

/** What a reviewer would call the change of a requirement. One can be of several kinds. */
const KINDS = {
  broken: ({ from, to }) => to === 'failed' && from !== to,
  unverified: ({ from, to }) => from === 'verified' && (to === 'incomplete' || to === 'untested'),
  droppedFailure: (change) => droppedFailures(change).length > 0,
  droppedSkip: (change) => droppedSkips(change).length > 0,
  reworded: ({ reworded }) => reworded,
  lostTest: ({ lostTests }) => lostTests.length > 0,
  removed: ({ to }) => to === null,
  fixed: (change) => isGain(change) && change.from === 'failed',
  verified: (change) => isGain(change) && change.from !== 'failed',
  added: ({ from }) => from === null,
  other: ({ from, to }) =>
    from !== null && from !== to && from !== 'verified' && (to === 'incomplete' || to === 'untested'),
} satisfies Record<string, (change: RequirementChange) => boolean>;
type ChangesByKind = Record<keyof typeof KINDS, RequirementChange[]>;

export function classifyChanges({ requirements }: Changes): ChangesByKind {
  const byKind = Object.entries(KINDS).map(([kind, holds]) => [kind, requirements.filter(holds)]);
  return Object.fromEntries(byKind) as ChangesByKind;
}

/** Deleting the test that failed or was skipped is no fix. */
function isGain({ from, to, lostTests }: RequirementChange): boolean {
  return to === 'verified' && from !== null && from !== to && lostTests.every(({ result }) => result === 'passed');
}
