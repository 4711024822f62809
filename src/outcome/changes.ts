import { groupBy } from '../base/collections.js';
import { compareText } from '../base/text.js';
import type { ReportDocument } from '../items/report-item.js';
import { testEntriesOf } from '../items/test-entries.js';
import { identityKey, type TestEntry } from '../items/test-identity.js';
import type { TestLinks } from '../items/test-links.js';
import type { Result } from '../results/test-run.js';
import { testsInDocs, type Trace } from '../trace/trace.js';
import type { Verdict } from '../trace/verdict-words.js';
import type { Baseline } from './baseline.js';
import { lostTestsByItem } from './lost-tests.js';
import { testsOfItems } from './released-baseline.js';

export const TEST_CHANGES = ['broken', 'fixed', 'added', 'removed', 'skipped'] as const;

export interface RequirementChange {
  id: string;
  /** Null where it is new, or gone. */
  from: Verdict | null;
  to: Verdict | null;
  reworded: boolean;
  lostTests: TestEntry[];
}

/** What a run changed against its baseline. */
export interface Changes {
  base: Pick<Baseline, 'label' | 'url'>;
  tests: Record<(typeof TEST_CHANGES)[number], TestEntry[]>;
  requirements: RequirementChange[];
  /** Whether requirements were compared at all. */
  isTraced: boolean;
}

/** What a run has to compare. */
interface Present {
  hasInput: boolean;
  documents: ReportDocument[];
  links: TestLinks;
  absentTests: TestEntry[];
  trace?: Trace;
}

export function changesSince(baseline: Baseline, { hasInput, documents, links, absentTests, trace }: Present): Changes {
  // A run that only judges stored reports has no tests of its own to compare.
  const old = !hasInput
    ? []
    : baseline.items
      ? testsOfItems(baseline.items, documents)
      : [...baseline.tests, ...baseline.absentTests];
  const [before, now] = [groupBy(old, identityKey), groupBy(testEntriesOf(documents, links), identityKey)];
  const stillAbsent = groupBy(absentTests, identityKey);
  const wasAbsent = new Set(baseline.absentTests.map(identityKey));

  const tests: Changes['tests'] = { broken: [], fixed: [], added: [], removed: [], skipped: [] };
  for (const [key, entries] of now) {
    const [test] = entries as [TestEntry];
    const earlier = before.get(key) ?? [];
    if (earlier.length === 0) tests.added.push(test);
    const change = changeOfResult(earlier, entries);
    if (change) tests[change].push(test);
  }
  const inDocs = groupBy(trace ? testsInDocs(trace) : [], identityKey);
  const run = new Set([...now.values()].flat().map(({ testCase }) => testCase));
  const wereInDocs = groupBy(
    baseline.testsInDocs.filter(({ testCase }) => !run.has(testCase)),
    identityKey,
  );
  for (const [key, entries] of inDocs) {
    const earlier = wereInDocs.get(key);
    if (earlier && changeOfResult(earlier, entries) === 'broken') tests.broken.push(...entries.slice(0, 1));
  }
  for (const [key, [test]] of before)
    if (test && !now.has(key) && !(wasAbsent.has(key) && stillAbsent.has(key))) tests.removed.push(test);
  for (const list of Object.values(tests))
    list.sort((left, right) => compareText(identityKey(left), identityKey(right)));

  const base = { label: baseline.label, url: baseline.url };
  if (!trace) return { base, tests, requirements: [], isTraced: false };
  const kept = new Map([...inDocs, ...now, ...stillAbsent]);
  const lost = lostTestsByItem(
    { tests: new Map([...wereInDocs, ...before]), graph: baseline.supports },
    { tests: kept, graph: trace.verdicts.linksInDocs },
  );
  return { base, tests, requirements: requirementChanges(baseline, trace, lost), isTraced: true };
}

/** Several reports may hold one test, and one's old failure must not hide another's new one. */
function changeOfResult(earlier: TestEntry[], now: TestEntry[]): keyof Changes['tests'] | undefined {
  const those = (entries: TestEntry[], wanted: Result): TestEntry[] =>
    entries.filter(({ result }) => result === wanted);
  const rise = (result: Result): number => those(now, result).length - those(earlier, result).length;
  const origins = (entries: TestEntry[]): Set<string | undefined> => new Set(entries.map(({ origin }) => origin));
  const [ranBeforeIn, failedBeforeIn] = [origins(earlier), origins(those(earlier, 'failed'))];
  const failsNowIn = origins(those(now, 'failed'));

  const failsInAnotherReport =
    failsNowIn.size > failedBeforeIn.size ||
    [...failsNowIn].some((origin) => ranBeforeIn.has(origin) && !failedBeforeIn.has(origin));
  const lostAPassToAFailure = rise('failed') > 0 && rise('passed') < 0;
  if (failsInAnotherReport || lostAPassToAFailure) return 'broken';

  const nowOnlyPasses = failedBeforeIn.size > 0 && those(now, 'passed').length === now.length;
  // The namesake that failed may simply be gone, which is no fix.
  if (nowOnlyPasses) return origins(now).size < ranBeforeIn.size ? 'removed' : 'fixed';

  const didRunBefore = those(earlier, 'skipped').length < earlier.length;
  return didRunBefore && rise('skipped') > 0 ? 'skipped' : undefined;
}

function requirementChanges(baseline: Baseline, trace: Trace, lost: Map<string, TestEntry[]>): RequirementChange[] {
  const present = new Set(trace.requirements.map(({ id }) => id));
  // An item that Sphinx drops for a typing error is still meant to be there.
  const dropped = new Set(trace.problems.flatMap(({ item, losesItem }) => (losesItem ? item : [])));
  const gone = [...baseline.requirements].filter(([id]) => !present.has(id));
  return [
    ...trace.requirements.map(({ id, verdict, hash: hashNow }): RequirementChange => {
      const hash = hashNow();
      const old = baseline.requirements.get(id);
      // Hashes of different lengths are of different kinds.
      const reworded = old?.hash?.length === hash.length && old.hash !== hash;
      return { id, from: old?.verdict ?? null, to: verdict, reworded, lostTests: (old && lost.get(id)) ?? [] };
    }),
    ...gone.map(([id, { verdict }]): RequirementChange => ({
      id,
      from: verdict,
      to: dropped.has(id) ? 'untested' : null,
      reworded: false,
      lostTests: [],
    })),
  ].filter(({ from, to, reworded, lostTests }) => from !== to || reworded || lostTests.length > 0);
}

/** The changes of requirements, by what a reviewer would call them. One can be of several kinds. */
export function classifyChanges({ requirements }: Changes): Record<RequirementChangeKind, RequirementChange[]> {
  const those = (holds: (change: RequirementChange) => boolean): RequirementChange[] => requirements.filter(holds);
  // Deleting the test that failed is no fix.
  const isGain = ({ from, to, lostTests }: RequirementChange): boolean =>
    to === 'verified' && from !== null && from !== to && lostTests.every(({ result }) => result === 'passed');
  return {
    broken: those(({ from, to }) => to === 'failed' && from !== to),
    unverified: those(({ from, to }) => from === 'verified' && (to === 'incomplete' || to === 'untested')),
    reworded: those(({ reworded }) => reworded),
    lostTest: those(({ lostTests }) => lostTests.length > 0),
    removed: those(({ to }) => to === null),
    fixed: those((change) => isGain(change) && change.from === 'failed'),
    verified: those((change) => isGain(change) && change.from !== 'failed'),
    added: those(({ from }) => from === null),
    other: those(
      ({ from, to }) =>
        from !== null && from !== to && from !== 'verified' && (to === 'incomplete' || to === 'untested'),
    ),
  };
}

export type RequirementChangeKind =
  'broken' | 'unverified' | 'reworded' | 'lostTest' | 'removed' | 'fixed' | 'verified' | 'added' | 'other';
