import { NONE } from '../../base/collections.js';
import { addLinks, addRun, linksTo, targetsOf } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import { levelStatedBy, typeMarkedBy } from '../../model/test-type.js';
import type { Run } from '../../model/test.js';
import type { Definition, TraceableItem } from '../../read/docs/graph/traceable-item.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import { mergeResults, type StoredResult } from '../../read/docs/stored-results.js';
import type { Report } from '../../read/reports/report.js';
import { messageInReport } from '../../read/stored/generated-items.js';
import type { KnownItems } from './known-items.js';
import { withCondition } from './stated-links.js';

const REJECTED = /^(rejected|invalid|obsolete)\b/i;

/**
 * A generated report makes a test case of the item that it reports on, as a stated prefix does in the run that wrote it.
 * But the prefix may have been guessed, so an item must not vanish from the requirements for a report that does not
 * count, or with a test that did not pass.
 */
export function takeStoredTestCases(
  results: readonly StoredResult[],
  reports: readonly Report[],
  known: KnownItems,
): void {
  const generated = results.filter(({ isHandwritten }) => !isHandwritten);
  if (generated.length === 0) return;
  const hasNotPassed = ({ result }: Pick<Run, 'result'>): boolean => result !== 'passed';
  const namedByOthers = [
    ...reports.flatMap(({ runs }) => runs.filter(hasNotPassed)).flatMap(({ links }) => targetsOf(links)),
    ...generated.filter(hasNotPassed).flatMap(({ links }) => links),
  ];
  const guessedNow = reports.flatMap(({ naming, runs }) => (naming.guessedPrefix ? runs : []));
  const mayBeGuessed = ({ result, test, caseId }: StoredResult): boolean =>
    test?.isGuess ?? (result !== 'passed' && (!test || test.name === caseId));
  const inDoubt = new Set([...guessedNow, ...mergeResults(generated).filter(mayBeGuessed)].map(({ caseId }) => caseId));
  namedByOthers.forEach((id) => inDoubt.add(id));
  for (const { caseId, counts } of generated) if (counts && !inDoubt.has(caseId)) known.takeForTestCase(caseId);
}

/** Makes a run of each result in the docs. Their links to test cases are added later, like those of all runs. */
export function addStoredRuns(
  results: readonly StoredResult[],
  tests: TestSet,
  known: KnownItems,
  model: ItemModel,
): void {
  const merged = mergeResults(results);
  if (merged.length === 0) return;
  const generated = [...tests.runs(), ...merged.filter(({ isHandwritten }) => !isHandwritten)];
  const generatedIds = new Set(generated.map(({ caseId }) => caseId));
  const isOnTestCase = ({ caseId }: StoredResult): boolean =>
    known.isTestCase(caseId) || (!known.handwritten.has(caseId) && generatedIds.has(caseId));

  for (const result of merged) {
    const { reportId, caseId, isHandwritten } = result;
    const report = model.collection.getItem(reportId);
    if (!isHandwritten) addGeneratedRun(result, report?.definition, tests, known);
    else if ([reportId, caseId].some((id) => model.roleOf(id) === 'withdrawn')) continue;
    else addHandwrittenRun(result, report, isOnTestCase(result) ? 'manual' : 'review', tests);
  }
}

function addGeneratedRun(
  stored: StoredResult,
  report: Definition | undefined,
  tests: TestSet,
  known: KnownItems,
): void {
  const { caseId, result, counts, test, place, alsoOn = NONE } = stored;
  const conditions = new Map(Object.entries(test?.conditions ?? {}));
  const isOnRequirement = known.isNoTestCase(caseId) && !test?.isGuess && !stored.links.includes(caseId);
  addRun(tests.testFor(test?.owner ?? '', test?.name ?? caseId), {
    from: 'stored',
    result,
    doubt: counts && !test?.notRun ? undefined : 'not run',
    fault: test?.fault,
    variant: test?.variant,
    level: test?.type ?? levelStatedBy(caseId),
    links: [
      ...linksTo(isOnRequirement ? [...stored.links, caseId] : stored.links, 'record', test?.partly).map((link) =>
        withCondition(link, conditions.get(link.to), known),
      ),
      ...linksTo(counts ? alsoOn.filter((id) => !stored.links.includes(id)) : NONE, 'test case'),
    ],
    noLink: test?.noLink,
    caseId: test?.notRun ? '' : caseId,
    recordedAt: report?.place ?? place,
    stamp: { build: test?.build, time: test?.time },
    stored: {
      reportId: stored.reportId,
      reason: report ? messageInReport(report) : '',
      hasNoClass: test?.hasNoClass ?? false,
      sources: test?.sources,
      isExpectedFailure: test?.isExpectedFailure,
    },
  });
}

/** A review goes by its own ID, and a manual result by that of its test case. */
function addHandwrittenRun(
  { reportId, caseId, result, counts, place }: StoredResult,
  report: TraceableItem | undefined,
  from: 'manual' | 'review',
  tests: TestSet,
): void {
  const isReview = from === 'review';
  const ownId = isReview ? reportId : caseId;
  const caption = report?.definition?.caption;
  const reason = `${result === 'failed' ? 'fails' : 'skips'} it${caption ? `: ${caption}` : ''}`;
  const status = REJECTED.exec(report?.attributes.get('status')?.trim() ?? '')?.[0];
  const doubtIfStale = isReview ? 'not admitted' : 'not run';
  addRun(tests.testFor('', ownId), {
    from,
    result,
    doubt: counts ? undefined : doubtIfStale,
    voided: status ? { status: 'rejected', why: `is no pass, since its status is ${status}` } : undefined,
    level: isReview ? undefined : typeMarkedBy(caseId),
    links: isReview ? linksTo([caseId], 'record') : NONE,
    caseId: ownId,
    recordedAt: place,
    stored: { reportId, reason, hasNoClass: true },
  });
}

/** The docs may link a report item of this run to more than its own test case. Gives the results that are not such. */
export function linkOwnResults(
  results: readonly StoredResult[],
  runsByReport: ReadonlyMap<string, readonly Run[]>,
): StoredResult[] {
  const others: StoredResult[] = [];
  for (const told of results) {
    const { reportId, caseId, result } = told;
    const runs = runsByReport.get(reportId)?.filter((run) => run.result === result) ?? [];
    for (const run of runs) {
      const isNew = run.caseId !== caseId && !run.links.some(({ to }) => to === caseId);
      if (isNew) addLinks(run, linksTo([caseId], 'test case'));
    }
    if (runs.length === 0) others.push(told);
  }
  return others;
}
