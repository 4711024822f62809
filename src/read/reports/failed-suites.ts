import { allOf } from '../../base/collections.js';
import { ancestry, type ParsedReport } from '../../model/report-row.js';

/** Marks the tests that lie beneath a failure of set-up or tear-down, or an interruption. */
export function markSpoiledTests({ root, tests }: ParsedReport): void {
  const faults = tests.filter(({ standsFor, spoils }) => standsFor && spoils !== 'none');
  if (faults.length === 0) return;
  const spoiled = new Set(
    faults.map(({ spoils, className, suite }) => (spoils === 'its class' ? className : spoils ? root : suite)),
  );
  for (const test of tests)
    if (spoiled.has(test.className) || ancestry(test.suite).some((suite) => spoiled.has(suite))) test.isSpoiled = true;
}

/** unittest-xml-reporting writes each class into a file of its own, and all failed hooks into one more. */
export function markSpoiledClasses(reportsOfFolder: readonly ParsedReport[]): void {
  const tests = allOf(reportsOfFolder, (parsed) => parsed.tests);
  const owners = tests.filter((test) => test.spoilsBeneath).map((test) => test.spoilsBeneath);
  if (owners.length === 0) return;
  for (const test of tests) {
    // Older versions add a timestamp to the class.
    const className = `${test.className.replace(/-\d{14}$/, '')}.`;
    if (owners.some((owner) => className.startsWith(`${owner}.`))) test.isSpoiled = true;
  }
}
