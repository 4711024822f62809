// Decides what becomes of the results in the docs where this run has newer ones, and the other way round.
import { append, groupBy } from '../../base/collections.js';
import { targetsOf } from '../../model/link.js';
import type { TestSources } from '../../model/linked-test.js';
import {
  caseIdsOf,
  groupByTest,
  isMissingFrom,
  isNameless,
  isResultOfTest,
  type Run,
  sourceKeysOf,
} from '../../model/run.js';
import { hasResult, statusOf } from '../../model/set-aside.js';
import type { Amendment, Decision } from '../ledger.js';

const SUPERSEDED: Amendment = { setAside: { reason: 'superseded' } };

/** A stored result that does not count still shows that its test exists, until that test has a result that counts. */
export function setSupersededAside(runs: readonly Run[]): Decision | undefined {
  const isOld = (run: Run): boolean => statusOf(run) === 'not run';
  if (!runs.some(isOld)) return undefined;
  const counted = runs.filter(isResultOfTest);
  const allVariants = new Set(counted.map(({ variant }) => variant));
  const reportedOn = caseIdsOf(counted);
  // A stored pass without links does not say which test it came from, so any test may be meant.
  const mayHaveRun = caseIdsOf(counted.filter(isNameless));
  const byTest = groupByTest(counted);
  const bySuite = groupBy(counted, (run) => (run.kind === 'executed' ? run.wholeSuite?.name : undefined));

  function hasRun(old: Run): boolean {
    const { test, caseId, variant } = old;
    if (isNameless(old)) return reportedOn.has(caseId);
    if (mayHaveRun.has(caseId)) return true;
    const newer = [byTest.get(test) ?? [], test.owner ? [] : (bySuite.get(test.name) ?? [])];
    // One job of a matrix says nothing about the variants of the other jobs.
    const isOfThisRun = variant !== undefined && allVariants.has(variant);
    return newer.some((some) => some.some((run) => !isOfThisRun || run.variant === variant));
  }
  return (run) => (isOld(run) && hasRun(run) ? SUPERSEDED : undefined);
}

/**
 * A stored report may say that a test in the sources had no result. That no longer counts once another run tells of the
 * test on that target, or the test is gone from its source.
 */
export function setAnsweredAside(runs: readonly Run[], sources: TestSources | undefined): Decision | undefined {
  if (!runs.some((run) => isMissingFrom(run, 'stored report'))) return undefined;
  const variantsByKey = new Map<string, (string | undefined)[]>();
  for (const run of runs.filter((one) => hasResult(one) || isMissingFrom(one, 'source'))) {
    for (const key of sourceKeysOf(run)) append(variantsByKey, key, run.variant);
  }
  return (run) => {
    const key = run.kind === 'missing' ? run.sourceKey : undefined;
    if (!key) return undefined;
    if (variantsByKey.get(key)?.some((variant) => !run.variant || variant === run.variant)) return SUPERSEDED;
    return sources?.isGone(key) ? { setAside: { reason: 'gone from its source' } } : undefined;
  };
}

/**
 * A run without the rig skips the tests that the nightly run passed. There the stored pass counts in place of the skip,
 * which then holds back only what the test did not verify that night.
 */
export function preferStoredPasses(runs: readonly Run[]): Decision | undefined {
  const passes = runs.filter((run) => run.kind === 'stored' && statusOf(run) === 'passed');
  if (passes.length === 0) return undefined;
  // A pass that its page knows only by an ID may be that of another class, so it matches no test here.
  const byTest = groupByTest(passes);
  return (skip) => {
    if (skip.kind !== 'executed' || skip.result !== 'skipped' || skip.row.isExpectedFailure) return undefined;
    const standIns = (byTest.get(skip.test) ?? []).filter(({ variant }) => variant === skip.variant);
    if (standIns.length === 0) return undefined;
    const targets = standIns.flatMap(({ links }) => targetsOf(links));
    const reason = 'stored pass';
    const isCovered = skip.links.every(({ to }) => targets.includes(to));
    return isCovered ? { setAside: { reason } } : { linksAside: { reason, targets } };
  };
}
