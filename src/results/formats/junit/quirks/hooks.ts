import type { WrittenSuite } from './quirk.js';

/** How Gradle, Python's unittest, Mocha and Ginkgo name the test that they invent for a failed hook. */
const HOOK =
  /^(initializationError|executionError|classMethod|(setUp|tearDown)(Class|Module))( \(.*\))?$|"(before|after) all" hook|^\[(Synchronized)?(Before|After)Suite\]/;
/** Likewise Go's converters and jest-junit, for code that could not be loaded. */
const NOT_LOADED = /\[(build|setup) failed\]$|^Test suite failed to run/;

/** Many tools write a failure of a whole class or suite as one more test. */
export function markHookFailures({ suite, own }: WrittenSuite): void {
  for (const test of own) {
    if (test.result !== 'failed' || test.standsFor) continue;
    if (NOT_LOADED.test(test.name) || NOT_LOADED.test(test.className)) {
      Object.assign(test, { standsFor: 'broken run', spoils: 'none' });
      continue;
    }
    const hasClassmates = (): boolean =>
      test.className !== '' && own.some((other) => other.className === test.className && other.name !== test.name);
    // Surefire names it after the class.
    const isNamedAfterClass = test.name === test.className && test.name === suite.name && hasClassmates();
    if (!isNamedAfterClass && !HOOK.test(test.name)) continue;
    test.standsFor = 'suite';
    if (hasClassmates() && !test.name.includes('Module')) test.spoils = 'its class';
  }
}
