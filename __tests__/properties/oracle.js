// The true verdicts of a project. Each rule names its page of the manual, or says that the manual is silent.
import { hasUnknownShape, moduleOf, qualifiedCaseId, readable, resultsIn, shortCaseId, testOf } from './project.js';

/**
 * @typedef {object} Evidence
 * @property {'executed' | 'stored' | 'review' | 'missing' | 'lost link'} kind
 * @property {string} test The ID of a test, a review or a test case.
 * @property {string} [variant]
 * @property {'passed' | 'failed' | 'open' | 'nothing'} means What it means for all that lies above it.
 * @property {string[]} links
 */

const MEANINGS = { passed: 'passed', failed: 'failed', errored: 'failed', skipped: 'open' };
const MEANINGS_OF_REVIEWS = { accepted: 'passed', failed: 'failed', rejected: 'open' };

/** concepts.md, "Verdicts". */
export function trueVerdicts(project) {
  const evidence = evidenceOf(project).filter(({ means }) => means !== 'nothing');
  const beneath = (id) => evidence.filter(({ links }) => requirementsAbove(project, links).includes(id));
  const requirements = requirementsOf(project);
  const untested = requirements.filter((id) => beneath(id).length === 0);

  function verdictOf(id) {
    const meanings = beneath(id).map(({ means }) => means);
    if (meanings.includes('failed')) return 'failed';
    if (meanings.length === 0) return 'untested';
    return meanings.includes('open') || requirementsAbove(project, untested).includes(id) ? 'incomplete' : 'verified';
  }
  return Object.fromEntries(requirements.map((id) => [id, verdictOf(id)]));
}

const requirementsOf = ({ items }) => items.filter((one) => !one.isInformative && !one.isWithdrawn).map(({ id }) => id);

const isWithdrawn = ({ items, testCases }, id) =>
  [...items, ...testCases].some((one) => one.id === id && one.isWithdrawn);
const parentsOf = ({ relations }, id) => relations.filter(({ from }) => from === id).map(({ to }) => to);

/** The requirements that links to these IDs lead up to. traceability.md, "Rules": a withdrawn item takes no part. */
export function requirementsAbove(project, ids) {
  const upFrom = (id) => (isWithdrawn(project, id) ? [] : [id, ...parentsOf(project, id).flatMap(upFrom)]);
  const reached = ids.flatMap(upFrom);
  return requirementsOf(project).filter((id) => reached.includes(id));
}

/** @returns {Evidence[]} */
export function evidenceOf(project) {
  const executed = resultsIn(readable(project.reports)).map((one) => ({ ...one, kind: 'executed' }));
  const stored = project.storedRuns.flatMap((run) =>
    resultsIn(run.reports).map((one) => ({ ...one, kind: 'stored', isAdmitted: run.isAdmitted, run })),
  );
  const results = [...executed, ...stored];
  const ofResults = results.map((one) => ({
    ...one,
    means: meaningOf(one, results),
    links: [...ownOrBorrowedLinks(project, one, results), ...reportedCaseOf(project, one, results)],
  }));
  return [
    ...ofResults.map((one) => withoutWithdrawnCase(project, one)),
    ...executed.flatMap((one) => lostLinksOf(project, one, results)),
    ...testsThatDidNotRun(project, results),
    ...testCasesThatDidNotRun(project, ofResults),
    ...project.reviews.map(evidenceOfReview),
  ];
}

/**
 * traceability.md, "Rules": the result of a withdrawn test case no longer counts. The manual is silent on the test's own
 * links. A failure or a skip still counts against those that go beyond its test case.
 */
function withoutWithdrawnCase(project, one) {
  const [caseId] = writtenCaseOf(project, one.test);
  if (!isWithdrawn(project, caseId)) return one;
  if (one.result === 'passed' || !counts(one)) return { ...one, means: 'nothing' };
  return { ...one, links: statedLinks(project, one).filter((id) => !parentsOf(project, caseId).includes(id)) };
}

function meaningOf({ kind, test, variant, result, isAdmitted }, results) {
  const ofSameTest = results.filter((other) => other.test === test && other.variant === variant);
  // confirming.md, "Nightly results".
  const hasStoredPass = ofSameTest.some((other) => other.isAdmitted && other.result === 'passed');
  if (kind === 'executed' && result === 'skipped' && hasStoredPass) return 'nothing';
  if (kind === 'executed' || isAdmitted) return MEANINGS[result];
  // traceability.md, "What counts as evidence". The page still shows that the test lies beneath its requirements, so
  // they stay open unless it has a result that counts. The manual is silent on a target without any result, which is
  // taken for that of another job.
  const counted = results.filter(counts);
  const isOfThisJob = counted.some((other) => other.variant === variant);
  const hasResult = counted.some((other) => other.test === test && (other.variant === variant || !isOfThisJob));
  return hasResult ? 'nothing' : 'open';
}

const counts = ({ kind, isAdmitted }) => kind === 'executed' || isAdmitted;

export function statedLinks(project, { test, hasProperty }) {
  const { byProperty, byComment } = testOf(project, test);
  return [...(hasProperty ? byProperty : []), ...byComment];
}

/** linking.md: "If a test did not pass and states no link, it takes the links of its other runs." */
function ownOrBorrowedLinks(project, one, results) {
  const own = statedLinks(project, one);
  if (own.length > 0 || one.result === 'passed') return own;
  return results.filter(({ test }) => test === one.test).flatMap((other) => statedLinks(project, other));
}

/** linking.md, "Test cases in the docs": the first ID that the docs define. It is a list of at most one. */
export function writtenCaseOf({ testCases }, test) {
  const isWritten = (id) => testCases.some((one) => one.id === id && !one.isGenerated);
  return [shortCaseId(test), qualifiedCaseId(test)].filter(isWritten).slice(0, 1);
}

/** `define-tests` writes the test cases that the docs do not have for the results of this run. */
export function testCaseOf(project, test) {
  const hasNoCase = (id) => writtenCaseOf(project, id).length === 0;
  const needsSameCase = (one) => hasNoCase(one.test) && shortCaseId(one.test) === shortCaseId(test);
  const isGenerated = project.definesTests && resultsIn(readable(project.reports)).some(needsSameCase);
  const exists = isGenerated || isNamedByItemLink(project, shortCaseId(test));
  return hasNoCase(test) && exists ? [shortCaseId(test)] : writtenCaseOf(project, test);
}

/** The manual is silent here. An `item-link` makes a test case known by naming it, but not by a regex. */
const isNamedByItemLink = ({ relations }, id) =>
  relations.some(({ from, stated }) => from === id && stated === 'item-link');

/** The manual is silent here. A page that is not admitted leaves a test case alone on which only other tests report. */
function reportedCaseOf(project, one, results) {
  const testCase = testCaseOf(project, one.test);
  const reporters = results.filter((other) => counts(other) && testCaseOf(project, other.test)[0] === testCase[0]);
  return reporters.length === 0 || reporters.some(({ test }) => test === one.test) ? testCase : [];
}

/** gaps.md, "lost-link": an error without a link leaves open all that the other tests of its class name. */
function lostLinksOf(project, one, results) {
  const namesNothing =
    ownOrBorrowedLinks(project, one, results).length === 0 &&
    testCaseOf(project, one.test).every((id) => parentsOf(project, id).length === 0 && !isWithdrawn(project, id));
  // Where the sources show every link of a report, a source without one says that its test verifies nothing.
  const linksOnlyByProperty = ({ test, hasProperty }) => {
    const { byProperty, byComment } = testOf(project, test);
    return hasProperty && byProperty.some((id) => !byComment.includes(id));
  };
  if (one.result !== 'errored' || one.hasProperty || !namesNothing || !one.report.results.some(linksOnlyByProperty))
    return [];
  const ofClass = results.filter((other) => counts(other) && moduleOf(other.test) === moduleOf(one.test));
  const links = ofClass.flatMap((other) => ownOrBorrowedLinks(project, other, results));
  return [{ kind: 'lost link', test: one.test, means: 'open', links }];
}

/** test-sources.md: "A linked test that has no result did not run". A group's own `tests` demands it on that target. */
function testsThatDidNotRun(project, results) {
  const counted = results.filter(counts);
  const hasResult = (id, variant) => counted.some((one) => one.test === id && (!variant || one.variant === variant));
  const variants = { unread: [], 'of the run': [undefined], 'of each group': project.variants }[project.sources];
  return variants
    .flatMap((variant) =>
      project.tests
        .filter(({ id }) => !hasResult(id, variant) && (!hasUnknownShape(id) || hasResult(id)))
        .map(({ id, byComment }) => ({ test: id, variant, links: [...byComment, ...testCaseOf(project, id)] })),
    )
    .filter(({ links }) => links.length > 0)
    .map((one) => ({ ...one, kind: 'missing', means: 'open' }));
}

/** test-sources.md: a link on a block of no known shape, which no result names, is a gap. An old result names it too. */
export function testsWithLostLinks(project) {
  const named = evidenceOf(project)
    .filter(({ kind }) => kind === 'executed' || kind === 'stored')
    .map(({ test }) => test);
  return project.tests.filter(
    ({ id, byComment }) => hasUnknownShape(id) && byComment.length > 0 && !named.includes(id),
  );
}

/** linking.md: "If no test reports on a test case, that test case did not run". */
function testCasesThatDidNotRun(project, evidence) {
  return project.testCases
    .filter(({ id, isGenerated }) => !isGenerated || isNamedByItemLink(project, id))
    .filter(({ id }) => !evidence.some(({ links }) => links.includes(id)))
    .map(({ id }) => ({ kind: 'missing', test: id, means: 'open', links: [id] }));
}

/** traceability.md, "What counts as evidence". */
function evidenceOfReview({ id, of, state, isAdmitted }) {
  const meansIfInForce = isAdmitted ? MEANINGS_OF_REVIEWS[state] : 'open';
  return { kind: 'review', test: id, means: state === 'withdrawn' ? 'nothing' : meansIfInForce, links: [of] };
}
