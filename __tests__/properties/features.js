// What a judged project may show. generator.test.js demands each of these, so add a row for whatever the generator learns.
import {
  evidenceOf,
  requirementsAbove,
  testCaseOf,
  testsWithLostLinks,
  trueVerdicts,
  writtenCaseOf,
} from './oracle.js';
import { decorationOf, hasUnknownShape, levelOf, nameOf, readable, resultsIn, testOf } from './project.js';

/** A project with what the oracle says of it. Only evidence beneath a requirement can show a wrong verdict. */
export const judged = (project) => ({
  ...project,
  verdicts: Object.values(trueVerdicts(project)),
  evidence: evidenceOf(project).filter(({ links }) => leadsUp(project, links)),
});

const hasVerdict = (verdict) => (project) => project.verdicts.includes(verdict);
const hasEvidence = (fits) => (project) => project.evidence.some((one) => fits(one, project));

const leadsUp = (project, ids) => requirementsAbove(project, ids).length > 0;
const isExecuted = (result) => (one) => one.kind === 'executed' && one.result === result;
const isStored = (format, isAdmitted) => (one) => one.run?.format === format && one.isAdmitted === isAdmitted;
const isReview = (state, isAdmitted) => (one, project) =>
  project.reviews.some(
    (review) => review.id === one.test && review.state === state && review.isAdmitted === isAdmitted,
  );
const isLinkedBy = (linksOf) => (one, project) =>
  one.kind === 'executed' && leadsUp(project, linksOf(project, one.test));
const each = (values, row) => Object.fromEntries(values.map(row));

export const FEATURES = {
  ...each(['verified', 'incomplete', 'failed', 'untested'], (one) => [`the verdict ${one}`, hasVerdict(one)]),
  ...each(['mlx', 'needs', 'dox'], (one) => [
    `the extension ${one}`,
    hasEvidence((_, { extension }) => extension === one),
  ]),
  ...each(['below', 'above', 'item-link', 'item-link by regex'], (one) => [
    `a relation that is stated as "${one}"`,
    ({ relations }) => relations.some(({ stated }) => stated === one),
  ]),
  'evidence through three levels': hasEvidence(({ links }, project) =>
    links.some((id) => new Set(requirementsAbove(project, [id]).map(levelOf)).size === 3),
  ),
  'an informative item beneath a requirement': (project) =>
    project.items.some(({ id, isInformative }) => isInformative && leadsUp(project, [id])),
  'a withdrawn item with a parent': ({ items, relations }) =>
    items.some(({ id, isWithdrawn }) => isWithdrawn && relations.some(({ from }) => from === id)),
  'a withdrawn test case': ({ testCases }) => testCases.some(({ isWithdrawn }) => isWithdrawn),

  'a link by property': hasEvidence(isLinkedBy((project, test) => testOf(project, test).byProperty)),
  'a link by comment': hasEvidence(isLinkedBy((project, test) => testOf(project, test).byComment)),
  'a link by a written test case': hasEvidence(isLinkedBy(writtenCaseOf)),
  'a link by a generated test case': hasEvidence(
    isLinkedBy((project, test) => (writtenCaseOf(project, test).length > 0 ? [] : testCaseOf(project, test))),
  ),
  'a link that a result takes from another': hasEvidence(
    (one, project) => one.kind === 'executed' && !one.hasProperty && testOf(project, one.test).byProperty.length > 0,
  ),
  'a link on a test of no known shape': hasEvidence(
    isLinkedBy((project, test) => (hasUnknownShape(test) ? testOf(project, test).byComment : [])),
  ),
  'a link on a test whose name is decorated': hasEvidence(
    isLinkedBy((project, test) => (decorationOf(test) ? testOf(project, test).byComment : [])),
  ),
  'a link that no result names': (project) => testsWithLostLinks(project).length > 0,
  'an error that lost its link': hasEvidence(({ kind }) => kind === 'lost link'),

  ...each(['passed', 'failed', 'errored', 'skipped'], (one) => [`a test that ${one}`, hasEvidence(isExecuted(one))]),
  'a test without a result': hasEvidence((one, project) => one.kind === 'missing' && testOf(project, one.test)),
  'a test that is missing from one group': hasEvidence(({ kind, variant }) => kind === 'missing' && variant),
  'a test case without a result': hasEvidence((one, project) => one.kind === 'missing' && !testOf(project, one.test)),
  'two tests of one name': ({ tests }) => new Set(tests.map(({ id }) => nameOf(id))).size < tests.length,
  'several reports': ({ reports }) => readable(reports).length > 1,
  'a broken report': ({ reports }) => reports.some(({ isBroken }) => isBroken),
  'results on two variants': ({ reports }) => new Set(resultsIn(reports).map(({ variant }) => variant)).size > 1,

  ...each(['accepted', 'failed', 'rejected', 'withdrawn'], (one) => [
    `an admitted review that is ${one}`,
    hasEvidence(isReview(one, true)),
  ]),
  'a review that is not admitted': hasEvidence(isReview('accepted', false)),
  ...each(['mlx', 'needs', 'plain'], (one) => [`an admitted page as ${one}`, hasEvidence(isStored(one, true))]),
  ...each(['mlx', 'needs', 'plain'], (one) => [`an old page as ${one}`, hasEvidence(isStored(one, false))]),
  'a stored page that defines test cases': hasEvidence(({ run }) => run?.definesTests && run.format === 'mlx'),
  'a stored failure': hasEvidence(({ kind, means }) => kind === 'stored' && means === 'failed'),
  'a stored pass in place of a skip': hasEvidence((one) => isExecuted('skipped')(one) && one.means === 'nothing'),
  'an old pass of a test that did not run': hasEvidence(
    ({ kind, result, means }) => kind === 'stored' && result === 'passed' && means === 'open',
  ),
};
