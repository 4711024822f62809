import { brokenRun, type WrittenSuite } from './quirk.js';

/** How TAP::Formatter::JUnit says in a suite that its script ended early. */
const BROKEN_PLAN = /^(Looks like you planned \d+ tests? but ran|No plan in TAP output)/;

/** Perl's two converters of TAP. TAP::Harness::JUnit writes a script that died or broke its plan as one more test. */
export function mendProve({ element, suite, own, gaps }: WrittenSuite): boolean {
  const invented = own.filter(
    ({ name, reasons: [reason] }) =>
      (reason?.type === 'Plan' && /\bplan\b/.test(name)) ||
      (reason?.type === 'Died' && name.startsWith('Test returned failure')),
  );
  for (const test of invented) test.standsFor = test.reasons[0]?.type === 'Plan' ? 'broken run' : 'suite';

  const errors = element.childrenNamed('error');
  const hasBrokenPlan = errors.some((error) => BROKEN_PLAN.test(error.attributeOrEmpty('message')));
  if (hasBrokenPlan && own.length > 0)
    gaps.push(brokenRun(`is of a run in which ${suite.name} did not keep to its plan.`));
  return invented.length > 0 || hasBrokenPlan;
}
