import type { Spec } from '../../model/item.js';
import type { Lock, Waiting } from '../../model/lock.js';
import type { Rules } from '../../model/rules.js';
import { groupByTest, type Run } from '../../model/run.js';
import type { TestSet } from '../../model/test.js';
import { setWithdrawnLinksAside } from '../admit/withdrawn.js';
import { borrowFromLock, findWaiting } from '../compare/lock.js';
import type { Ledger } from '../ledger.js';
import type { CodeOfTests } from '../link/code-of-tests.js';
import type { Linked } from '../link/link-to-docs.js';
import type { LostLink } from '../link/lost-links.js';
import { runsOfAbsentTests, runsOfBrokenTests, runsOfIdleTestCases } from '../link/missing-runs.js';
import { Verdicts } from './verdicts.js';

interface Judging {
  spec: Spec;
  rules: Rules;
  tests: TestSet;
  lock?: Lock;
  code: CodeOfTests;
  /** The gaps of the tests that surely lost their links, unless the user accepts them. */
  lostLinks: readonly LostLink[];
  /** The runs of the baseline that may be missing only because of a gap. */
  absent: readonly Run[];
}

export interface Judged {
  ledger: Ledger;
  verdicts: Verdicts;
  /** Empty without a lock. */
  waiting: Waiting[];
}

/** Adds what is missing, and gives each item its verdict. */
export function judge({ ledger: linked, items }: Linked, judging: Judging): Judged {
  const { spec, tests, lock } = judging;
  const complete = linked
    .with(runsOfBrokenTests(judging.lostLinks, linked.inPlay))
    .with(runsOfIdleTestCases(linked.inPlay, items, tests))
    .with(runsOfAbsentTests(judging.absent, items, tests))
    .after(() => setWithdrawnLinksAside(items));
  function verdictsOf({ inPlay }: Ledger, waiting: readonly Waiting[] = []): Verdicts {
    const testByTest = [...groupByTest(inPlay).values()].flat();
    return new Verdicts([...items.values()], testByTest, judging, waiting);
  }

  const withoutLock = verdictsOf(complete);
  if (!lock) return { ledger: complete, verdicts: withoutLock, waiting: [] };
  const ledger = complete.after(() => borrowFromLock(lock, withoutLock));
  const unconfirmed = ledger === complete ? withoutLock : verdictsOf(ledger);
  const waiting = findWaiting(lock, { verdicts: unconfirmed, wordingOf: spec.wordingOf, code: judging.code });
  return { ledger, verdicts: waiting.length > 0 ? verdictsOf(ledger, waiting) : unconfirmed, waiting };
}
