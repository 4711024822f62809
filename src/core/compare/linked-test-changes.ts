// What a change does to linked tests, although their results stay the same.
import { groupBy, lazily } from '../../base/collections.js';
import type { Lock } from '../../model/lock.js';
import type { Run } from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import { dottedName, withoutParameters } from '../../model/test.js';
import { requirementFinder, type Trace } from '../judge/trace.js';
import { variantsWithResults } from './confirmed-tests.js';
import { isConfirmedWithout } from './lock.js';
import type { Pair } from './test-changes.js';

export interface LostVariant {
  /** The run on the variant that it has lost, and one that it still has on another. */
  before: Run;
  now: Run;
  /** Whether the lock says that a person has accepted this. */
  isConfirmed: boolean;
}

export interface LinkedTestChanges {
  /** A run of each linked test whose code changed, on each of its targets. */
  changedTests: Run[];
  lostVariants: LostVariant[];
}

export function linkedTestChanges(
  pairs: readonly Pair[],
  trace: Trace | undefined,
  lock: Lock | undefined,
): LinkedTestChanges {
  if (!trace) return { changedTests: [], lostVariants: [] };
  const { verdicts, code } = trace;
  const requirementsAbove = requirementFinder(trace);
  const isLinked = (run: Run): boolean => requirementsAbove(run).length > 0;
  const changedTests = pairs.flatMap(({ before: [before], now: [now] }) => {
    const earlier = before?.kind === 'recorded' ? before.code : undefined;
    return earlier && now && (code.of([now]) ?? earlier) !== earlier && isLinked(now) ? now : [];
  });

  const lost = pairs.flatMap(({ before: [before], now }) => (before?.variant && now.length === 0 ? before : []));
  const variants = lazily(() => variantsWithResults(verdicts.runs.filter(({ kind }) => kind === 'executed')));
  const byName = lazily(() => groupBy(verdicts.runs.filter(hasResult), ({ test }) => dottedName(test)));
  const byCode = lazily(() => groupBy(verdicts.runs.filter(hasResult).filter(isLinked), (run) => code.of([run])));
  // A new test with the same code is the same test under a new name.
  function renamed(run: Run): Run[] {
    const alike = run.kind === 'recorded' && run.code ? (byCode().get(run.code) ?? []) : [];
    return alike.filter((one) => !wasThere.has(one) && parametersOf(one) === parametersOf(run));
  }
  const wasThere = new Set(pairs.flatMap(({ before, now }) => (before.length > 0 ? now : [])));
  const lostVariants = lost.flatMap((before): LostVariant | [] => {
    const { variant = '' } = before;
    const runs = byName().get(dottedName(before.test)) ?? renamed(before);
    const now = runs.some((run) => run.variant === variant) ? undefined : runs.find(isLinked);
    if (!now || !variants().has(variant) || code.isConditional(now)) return [];
    return { before, now, isConfirmed: lock !== undefined && isConfirmedWithout(now, variant, lock, verdicts) };
  });
  return { changedTests, lostVariants };
}

function parametersOf({ test: { name } }: Run): string {
  return name.slice(withoutParameters(name).length);
}
