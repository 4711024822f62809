// Picks a pass on which a verified requirement rests, and takes it away.
import fc from 'fast-check';
import { projects } from './generator.js';
import { evidenceOf, requirementsAbove, trueVerdicts, writtenCaseOf } from './oracle.js';
import { hasUnknownShape, testOf } from './project.js';

/** A `pass` has the index of its report and its own index there. `requirements` are all that lie above it. */
function linkedPassesOf(project) {
  const verdicts = trueVerdicts(project);
  return evidenceOf(project)
    .filter(({ kind, means }) => kind === 'executed' && means === 'passed')
    .map(({ test, variant, report, index, links }) => ({
      pass: { test, variant, report: project.reports.indexOf(report), index },
      requirements: requirementsAbove(project, links),
    }))
    .filter(({ requirements }) => requirements.some((id) => verdicts[id] === 'verified'));
}

export const projectsWithLinkedPass = fc
  .tuple(
    projects.filter((project) => linkedPassesOf(project).length > 0),
    fc.nat(20),
    fc.constantFrom('failed', 'errored'),
  )
  .map(([project, choice, failure]) => {
    const passes = linkedPassesOf(project);
    return { project, ...passes[choice % passes.length], failure };
  });

function withReport(project, pass, changes) {
  return { ...project, reports: project.reports.with(pass.report, { ...project.reports[pass.report], ...changes }) };
}

export function withResult(project, pass, result) {
  const { results } = project.reports[pass.report];
  return withReport(project, pass, { results: results.with(pass.index, { ...results[pass.index], result }) });
}

export const withBrokenReport = (project, pass) => withReport(project, pass, { isBroken: true });

export function hasStoredPass(project, { test, variant }) {
  const standsIn = (one) => one.kind === 'stored' && one.isAdmitted && one.result === 'passed';
  return evidenceOf(project).some((one) => one.test === test && one.variant === variant && standsIn(one));
}

/**
 * A broken report takes its tests and their properties along. So a run knows that a requirement misses one of them only
 * if the sources or the docs link that test, and no other result answers for it.
 */
export function requirementsKnownToMiss(broken, { test, variant }) {
  const results = evidenceOf(broken).filter(({ kind, isAdmitted }) => kind === 'executed' || isAdmitted);
  const isOnTarget = (one) => broken.sources !== 'of each group' || one.variant === variant;
  const testCase = writtenCaseOf(broken, test);
  if (broken.testCases.some(({ id, isWithdrawn }) => isWithdrawn && testCase.includes(id))) return [];
  const knownLinks =
    broken.sources === 'unread' || (hasUnknownShape(test) && !results.some((one) => one.test === test))
      ? testCase.filter((id) => !evidenceOf(broken).some((one) => one.kind !== 'missing' && one.links.includes(id)))
      : [...testOf(broken, test).byComment, ...testCase];
  return results.some((one) => one.test === test && isOnTarget(one)) ? [] : requirementsAbove(broken, knownLinks);
}

/** Whether the requirement would look verified to a run that overlooked the tests without a result. */
export function hasOnlyPasses(project, requirement) {
  const beneath = evidenceOf(project).filter(
    ({ kind, means, links }) =>
      kind !== 'missing' && means !== 'nothing' && requirementsAbove(project, links).includes(requirement),
  );
  return beneath.length > 0 && beneath.every(({ means }) => means === 'passed');
}
