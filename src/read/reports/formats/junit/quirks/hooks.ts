import type { ReportRow } from '../../../../../model/report-row.js';
import { markHook, skippedAsAWhole, type WrittenSuite } from './quirk.js';

/** How Gradle, older converters of Python's unittest, and Ginkgo name the test that they invent for a failed hook. */
const HOOK =
  /^(initializationError|executionError|classMethod|(setUp|tearDown)(Class|Module))$|^\[(Synchronized)?(Before|After)Suite\]/;
/** How Go's converters and jest-junit name the test that they invent for code that could not be loaded. */
const NOT_LOADED = /\[(build|setup) failed\]$|^Test suite failed to run/;
/** Python's unittest says whose hook it is. nose2 splits that at its last dot, as if it were a class and a name. */
const UNITTEST_HOOK = /^(setUp|tearDown)(?:Class|Module) \((.+)\)$/;
const TESTNG_HOOK = /^@(?:Before|After)(Suite|Test|Groups|Class|Method) \S+$/;
const MOCHA_HOOK = /"(?:before|after) (?:all|each)" hook(?=$|:| (for|in) ")/;

/** These names can be no ordinary test's, whichever tool wrote the report. */
export function markUnmistakableHooks({ own, gaps }: WrittenSuite): void {
  for (const test of own) {
    if (test.result === 'passed' || test.standsFor) continue;
    const [, hook, owner] = UNITTEST_HOOK.exec(test.name) ?? UNITTEST_HOOK.exec(`${test.className}.${test.name}`) ?? [];
    if (test.result === 'skipped') {
      if (owner && hook === 'setUp') gaps.push(skippedAsAWhole(owner, 'set-up'));
      continue;
    }
    const scope = TESTNG_HOOK.exec(test.name)?.[1];
    if (scope) test.standsFor = 'suite';
    if (scope === 'Class' || scope === 'Method') test.spoils = 'its class';
    // After a failed set-up, unittest does not list the tests at all.
    const standsFor = hook === 'tearDown' ? 'suite' : 'broken run';
    if (owner || NOT_LOADED.test(test.name) || NOT_LOADED.test(test.className))
      Object.assign(test, { standsFor, spoils: 'none', spoilsBeneath: owner });
  }
}

/** Many tools write a failure of a whole class or suite as one more test. */
export function markHookFailures({ suite, own }: WrittenSuite): void {
  for (const test of own) {
    if (test.result !== 'failed' || test.standsFor) continue;
    const hasClassmates = (): boolean =>
      test.className !== '' && own.some((other) => other.className === test.className && other.name !== test.name);
    // Surefire names it after the class.
    const isNamedAfterClass = test.name === test.className && test.name === suite.name && hasClassmates();
    if (!isNamedAfterClass && !HOOK.test(test.name)) continue;
    test.standsFor = 'suite';
    if (hasClassmates() && !test.name.includes('Module')) test.spoils = 'its class';
  }
}

/** Mocha's reporter puts a failed hook into the last suite that it wrote, so only the titles tell what the hook covers. */
export function markMochaHooks(failed: readonly ReportRow[], tests: readonly ReportRow[]): void {
  for (const test of failed.filter(({ standsFor }) => !standsFor)) {
    const title = fullTitleOf(test);
    const hook = MOCHA_HOOK.exec(title);
    if (!hook) continue;
    const describe = title.slice(0, hook.index);
    // An ordinary test may mention a hook in its title. Only a real hook starts its title that way, or names another
    // test after it.
    const startsSo =
      describe === `${test.suite.name} ` || [test.name, test.className].some((part) => part.startsWith(hook[0]));
    if (!startsSo && !hook[1]) continue;
    const covered = tests.filter((other) => liesIn(describe, other));
    markHook(test, covered);
  }
}

/** `describe` ends with a space. With `jenkinsMode`, a mark such as a dot joins the titles of nested `describe`s. */
function liesIn(describe: string, test: ReportRow): boolean {
  const [, joint, path] = /^Root Suite(\S)(.*)$/.exec(test.suite.name) ?? [];
  if (describe !== '' && joint && path === test.className) return (path + joint).startsWith(describe.trimEnd() + joint);
  const title = fullTitleOf(test);
  const ownDescribe = `${test.suite.name} `;
  // "door lock" is a `describe` of its own, and does not lie in "door".
  const isBeside = describe !== '' && title === ownDescribe + test.className && ownDescribe.length > describe.length;
  return title.startsWith(describe) && !isBeside;
}

/** The titles of its `describe`s and its own. Mocha's reporters spread these over the class and the name in three ways. */
function fullTitleOf({ className, name, suite }: ReportRow): string {
  if (name.endsWith(className) || name.startsWith(`${suite.name} `)) return name;
  return className.endsWith(name) ? className : `${className} ${name}`;
}
