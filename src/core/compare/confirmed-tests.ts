// Finds each confirmed test among the tests of today.
import { groupBy, partition, unique, without } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import type { Confirmation, ConfirmedTest, Losses } from '../../model/lock.js';
import { isOfATool, type Run } from '../../model/run.js';
import { hasResult } from '../../model/set-aside.js';
import type { CodeOfTests } from '../link/code-of-tests.js';
import type { OwnEvidence } from './own-evidence.js';

export const NO_LOSSES: Losses = { fewerTests: 0, lostTests: [], changedTests: [], lostVariants: [], lostItems: [] };

/** What a run knows of the tests beside their results. */
export interface Sighted {
  code: CodeOfTests;
  /** Those whose reports it has. */
  variants: ReadonlySet<string>;
}

interface PresentTest extends ConfirmedTest {
  runs: Run[];
}

export function variantsWithResults(runs: readonly Run[]): Set<string> {
  return new Set(runs.flatMap((run) => (run.variant && isOfATool(run) && hasResult(run) ? run.variant : [])));
}

function presentTests({ tests }: OwnEvidence, { code }: Sighted): PresentTest[] {
  const present = [...tests].map(([name, runs]) => {
    return { name, runs, code: code.of(runs), variants: unique(runs.flatMap(({ variant }) => variant ?? [])) };
  });
  return present.sort((left, right) => compareText(left.name, right.name));
}

/** The code says more than the name, since a test that has only been renamed is the same test. */
function pairTests(
  confirmed: readonly ConfirmedTest[],
  present: readonly PresentTest[],
): Map<ConfirmedTest, PresentTest> {
  const pairs = new Map<ConfirmedTest, PresentTest>();
  const free = new Set(present);
  const keys: ((test: ConfirmedTest) => string | undefined)[] = [
    ({ name, code }) => `${code} ${name}`,
    ({ code }) => code,
    ({ name }) => name,
  ];
  for (const keyOf of keys) {
    const byKey = groupBy(free, keyOf);
    byKey.delete(undefined);
    for (const test of confirmed.filter((one) => !pairs.has(one))) {
      const now = byKey.get(keyOf(test))?.pop();
      if (now && free.delete(now)) pairs.set(test, now);
    }
  }
  return pairs;
}

export function lossesOf({ tests, items }: Confirmation, evidence: OwnEvidence, sighted: Sighted): Losses {
  const lostItems = without(items, evidence.items);
  if (evidence.isIdle) return { ...NO_LOSSES, lostItems };
  const present = presentTests(evidence, sighted);
  const pairs = pairTests(tests, present);
  const gone = tests.filter((test) => !pairs.has(test));
  // Without its source, a new test may be a renamed one. A new handwritten result cannot be.
  const [surelyLost, mayBeRenamed] = partition(gone, ({ code }) => code !== undefined && sighted.code.isKnown);
  const added = without(present, pairs.values()).filter(({ runs }) => runs.some(({ kind }) => kind !== 'review'));
  const notMadeUp = Math.max(0, mayBeRenamed.length - added.length);
  const hasChanged = ([before, now]: [ConfirmedTest, PresentTest]): boolean =>
    !!before.code && !!now.code && before.code !== now.code;
  // A test that did not run at all holds its item back anyway.
  const thatRan = [...pairs].filter(([, { runs }]) => runs.some(hasResult));
  return {
    fewerTests: surelyLost.length + notMadeUp,
    lostTests: (notMadeUp > 0 ? gone : surelyLost).map(({ name }) => name),
    changedTests: [...pairs].filter(hasChanged).map(([, { name }]) => name),
    lostVariants: thatRan.flatMap(([before, { name, variants }]) =>
      without(before.variants, variants).flatMap((variant) => (sighted.variants.has(variant) ? { name, variant } : [])),
    ),
    lostItems,
  };
}

/** What this run cannot see of a test, such as a variant whose reports it lacks, stays as it was confirmed. */
export function renewedTests(
  confirmed: readonly ConfirmedTest[],
  evidence: OwnEvidence,
  sighted: Sighted,
): ConfirmedTest[] {
  const present = presentTests(evidence, sighted);
  const earlier = new Map([...pairTests(confirmed, present)].map(([before, now]) => [now, before]));
  return present.map((now) => {
    const before = earlier.get(now);
    const hasRun = now.runs.some(hasResult);
    const unseen = before?.variants.filter((variant) => !hasRun || !sighted.variants.has(variant)) ?? [];
    const name = hasRun ? now.name : (before?.name ?? now.name);
    return { name, code: now.code ?? before?.code, variants: unique([...now.variants, ...unseen]).sort(compareText) };
  });
}
