import type { Item, Spec } from '../../model/item.js';
import { linksTo } from '../../model/link.js';
import type { TestSources } from '../../model/linked-test.js';
import type { Missing, Run } from '../../model/run.js';
import type { StoredResult } from '../../model/stored-result.js';
import type { TestSet } from '../../model/test.js';
import { preferStoredPasses, setAnsweredAside, setSupersededAside } from '../admit/old-results.js';
import { admitPasses, type PassRules, setRenewedAside } from '../admit/passes.js';
import { setWithdrawnReviewsAside } from '../admit/withdrawn.js';
import type { Ledger } from '../ledger.js';
import { borrowFromOtherRuns, borrowFromTestCase } from './borrowed-links.js';
import type { KnownItems } from './known-items.js';
import { runsOfUnreportedTests } from './missing-runs.js';
import { findSourcesOfStored } from './source-results.js';
import { runsOfStoredResults } from './stored-runs.js';
import {
  type CaseFinder,
  followGeneratedTestCases,
  itemsWithTestCases,
  linkToTestCases,
  sharedCaseFinder,
} from './test-case-links.js';
import { spreadSuiteResults } from './whole-suites.js';

/** What the runs of the inputs meet in the docs. */
export interface DocsLinking {
  /** With those of this run's items that the docs act on. */
  spec: Spec;
  known: KnownItems;
  tests: TestSet;
  sources?: TestSources;
  stored: readonly StoredResult[];
  /** The further items on which the docs have a run report. */
  alsoOn: ReadonlyMap<Run, string[]>;
  /** The test cases that name the file of a test. */
  casesByFile: CaseFinder;
  passRules: PassRules;
}

export interface Linked {
  ledger: Ledger;
  items: Map<string, Item>;
  unreported: Missing[];
}

/** Adds the results in the docs and the tests in the sources, links all runs to the items, and decides which count. */
export function linkToDocs(reported: Ledger, linking: DocsLinking): Linked {
  const { spec, known, tests, sources, alsoOn, passRules } = linking;
  const linked = reported
    .after(() => (run) => (alsoOn.has(run) ? { moreLinks: linksTo(alsoOn.get(run) ?? [], 'test case') } : undefined))
    .with(runsOfStoredResults(linking.stored, reported.all, known, tests))
    .after(() => setWithdrawnReviewsAside(spec.items))
    .after(() => admitPasses(passRules))
    .after(borrowFromOtherRuns)
    .after(setSupersededAside)
    .after(borrowFromTestCase)
    .after(spreadSuiteResults)
    .after((runs) => linkToTestCases(runs, spec, known))
    .after((runs) => followGeneratedTestCases(runs, spec))
    .after((runs) => sources && findSourcesOfStored(runs, sources));

  const findCases = sharedCaseFinder(linked.inPlay, spec, known, linking.casesByFile);
  const unreported = sources ? runsOfUnreportedTests(linked.inPlay, sources, known, tests, findCases) : [];
  const ledger = linked
    .with(unreported)
    .after((runs) => setAnsweredAside(runs, sources))
    .after((runs) => setRenewedAside(runs, passRules))
    .after(preferStoredPasses);
  return { ledger, items: itemsWithTestCases(spec, ledger.inPlay, known), unreported };
}
