// Makes runs of the results that stand in the docs.
import { lazily, NONE, unique, without } from '../../base/collections.js';
import { linksTo, targetsOf, withCondition } from '../../model/link.js';
import { caseIdsOf, type Executed, type Missing, type Review, type Run, type Stored } from '../../model/run.js';
import type { StoredResult } from '../../model/stored-result.js';
import { levelStatedBy, type TestSet, typeMarkedBy } from '../../model/test.js';
import type { KnownItems } from './known-items.js';
import { missingRun } from './missing-runs.js';
import { LinkReader } from './stated-links.js';

/**
 * A generated report makes a test case of the item that it reports on, as a stated prefix does in the run that wrote it.
 * But the prefix may have been guessed, so an item must not vanish from the requirements for a report that does not
 * count, or with a test that did not pass.
 */
export function testCasesOfStoredResults(results: readonly StoredResult[], runs: readonly Executed[]): string[] {
  const generated = results.filter(({ isHandwritten }) => !isHandwritten);
  if (generated.length === 0) return [];
  const hasNotPassed = ({ result }: Pick<Run, 'result'>): boolean => result !== 'passed';
  const mayBeGuessed = ({ result, test, caseId }: StoredResult): boolean =>
    test?.isGuess ?? (result !== 'passed' && (!test || test.name === caseId));
  const uncertain = [
    ...runs.filter(hasNotPassed).flatMap(({ links }) => targetsOf(links)),
    ...generated.filter(hasNotPassed).flatMap(({ links }) => links),
    ...caseIdsOf(runs.filter(({ recordedAt }) => recordedAt.naming.guessedPrefix)),
    ...caseIdsOf(generated.filter(mayBeGuessed)),
  ];
  const admitted = generated.filter(({ isAdmitted }) => isAdmitted);
  const reportedOn = admitted.flatMap(({ caseId, alsoOn = [] }) => [caseId, ...alsoOn]);
  return without(reportedOn, uncertain);
}

/** Their links to test cases are added later, like those of all runs. `reported` are the runs of the inputs. */
export function runsOfStoredResults(
  results: readonly StoredResult[],
  reported: readonly Run[],
  known: KnownItems,
  tests: TestSet,
): Run[] {
  const generatedIds = lazily(() => caseIdsOf([...reported, ...results.filter(({ isHandwritten }) => !isHandwritten)]));
  const isOnTestCase = ({ caseId }: StoredResult): boolean =>
    known.isTestCase(caseId) || (!known.handwritten.has(caseId) && generatedIds().has(caseId));
  const reader = lazily(() => new LinkReader([], known));
  return results.map((result) =>
    result.isHandwritten
      ? reviewOf(result, isOnTestCase(result), tests)
      : storedRunOf(result.test?.withoutDocs ? withLinksOfDocs(result, reader(), known) : result, known, tests),
  );
}

/** Only the docs tell how an ID is spelt, and whether a name or a tag holds one. */
function withLinksOfDocs(stored: StoredResult, reader: LinkReader, known: KnownItems): StoredResult {
  const { name = '', tags = NONE } = stored.test ?? {};
  const more = targetsOf([...reader.readName(name, stored.caseId), ...reader.readTags(tags)]);
  return { ...stored, links: unique([...stored.links.map((id) => known.spelled(id)), ...more]) };
}

function storedRunOf(stored: StoredResult, known: KnownItems, tests: TestSet): Stored | Missing {
  const { reportId, caseId, result, isAdmitted, test, report, alsoOn = NONE } = stored;
  const conditions = new Map(Object.entries(test?.conditions ?? {}));
  const isOnRequirement = known.isNoTestCase(caseId) && !test?.isGuess && !stored.links.includes(caseId);
  const named = linksTo(isOnRequirement ? [...stored.links, caseId] : stored.links, 'record', test?.partly);
  const links = named.map((link) => withCondition(link, conditions.get(link.to), known));
  if (test?.notRun) {
    const run = missingRun('stored report', tests.testFor(test.owner, test.name), links, '');
    const setAside = { reason: stored.lostBecause ?? 'not run' };
    return { ...run, setAside, variant: test.variant, recordedAt: stored.place, sourceKey: test.sources?.[0] };
  }
  // A failure stands until its test has run again.
  const ifAdmitted = stored.isOutdated && result === 'passed' ? 'outdated' : undefined;
  const reason = stored.lostBecause ?? (isAdmitted ? ifAdmitted : 'old report');
  return {
    kind: 'stored',
    test: tests.testFor(test?.owner ?? '', test?.name ?? caseId),
    result,
    setAside: reason && { reason },
    fault: test?.fault,
    variant: test?.variant,
    level: test?.type ?? levelStatedBy(caseId),
    links: [...links, ...linksTo(isAdmitted ? alsoOn.filter((id) => !stored.links.includes(id)) : NONE, 'test case')],
    noLink: test?.noLink,
    caseId,
    recordedAt: report?.place ?? stored.place,
    stamp: { build: test?.build, time: test?.time, unmet: test?.unmet },
    reportId,
    message: report?.message ?? '',
    hasNoClass: test?.hasNoClass ?? false,
    sourceKeys: test?.sources,
    isExpectedFailure: test?.isExpectedFailure,
    withoutDocs: test?.withoutDocs,
  };
}

function reviewOf(stored: StoredResult, isOnTestCase: boolean, tests: TestSet): Review {
  const { reportId, caseId, result, isAdmitted, place, report } = stored;
  const ownId = isOnTestCase ? caseId : reportId;
  const ifNotAdmitted = isOnTestCase ? 'old report' : 'not admitted';
  const reason = stored.lostBecause ?? (isAdmitted ? undefined : ifNotAdmitted);
  return {
    kind: 'review',
    isOnTestCase,
    reportId,
    test: tests.testFor('', ownId),
    result,
    setAside: reason && { reason },
    level: isOnTestCase ? typeMarkedBy(caseId) : undefined,
    links: isOnTestCase ? NONE : linksTo([caseId], 'record'),
    caseId: ownId,
    recordedAt: place,
    caption: report?.caption ?? '',
    status: report?.status ?? '',
  };
}
