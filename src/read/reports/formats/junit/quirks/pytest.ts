import { groupBy } from '../../../../../base/collections.js';
import { markNotRun, type ReportRow } from '../../../../../model/report-row.js';
import { failureSaying } from '../../shared-elements.js';
import { withResult, type WrittenSuite } from './quirk.js';

/** The suite can be renamed, but the order of its attributes stays. */
const ATTRIBUTES = 'name errors failures skipped tests time';

/** As pytest-xdist says it. */
const CRASHED_WORKER = /worker '\w+' crashed while running/;

/** pytest writes some tests that did not pass just as it writes a pass. Only its count leaves them out. */
export function mendPytest(written: WrittenSuite): boolean {
  const { root, element, suite, own, beneath } = written;
  const isPytest =
    suite.name === 'pytest' ||
    (element !== root && root.attribute('name') === 'pytest tests') ||
    element.attributeNames().join(' ').startsWith(ATTRIBUTES);
  if (!isPytest || own.length !== beneath.length) return false;
  suite.language = 'python';

  const interrupted = beneath.filter(({ name, result }) => !name && result === 'passed');
  for (const test of interrupted)
    Object.assign(test, failureSaying('The run was interrupted during a test.', suite, 'broken run'));
  for (const test of beneath) {
    const message = test.reasons[0]?.message;
    if (CRASHED_WORKER.test(message ?? '')) test.hasLostProperties = true;
    if (message === 'internal error') test.standsFor = 'broken run';
    // All files share one suite, and one that cannot be collected does not touch the others.
    if (message === 'collection failure') Object.assign(test, { standsFor: 'broken run', spoils: 'none' });
  }
  if (!element.has('tests')) return true;

  const counted = element.count('tests');
  const tests = withoutEarlyAttempts(beneath, beneath.length - interrupted.length - counted);
  // Any other test that pytest does not count was only set up, or is an attempt at the test that was interrupted.
  const uncounted = counted === 0 || interrupted.length > 0 ? tests.length - interrupted.length - counted : 0;
  for (const test of uncounted > 0 ? withResult('passed', tests).slice(-uncounted) : []) {
    markNotRun(test, 'pytest lists this test, but does not count it as run.');
    test.flaky = false;
  }
  written.counted = tests;
  return true;
}

/** pytest-rerunfailures leaves a bare test behind for each attempt that failed and was repeated. */
function withoutEarlyAttempts(tests: ReportRow[], uncounted: number): ReportRow[] {
  if (uncounted === 0) return tests;
  const early = new Set<ReportRow>();
  const following = new Map(tests.map((test, index) => [test, tests[index + 1]]));
  for (const attempts of groupBy(tests, ({ className, name }) => `${className}\0${name}`).values()) {
    const earlier = attempts.slice(0, -1);
    const bare = withResult('passed', earlier);
    const last = attempts.at(-1);
    // Subtests and failed tear-downs raise pytest's count. So attempts that follow each other are joined even if the
    // count seems to include them.
    const areAdjacent = earlier.every((attempt, index) => following.get(attempt) === attempts[index + 1]);
    if (!last || bare.length === 0 || (!areAdjacent && early.size + bare.length > uncounted)) continue;
    for (const attempt of bare) early.add(attempt);
    last.flaky = last.result === 'passed';
  }
  return tests.filter((test) => !early.has(test));
}
