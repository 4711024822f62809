import { allOf } from '../../base/collections.js';
import { ancestry, type ParsedReport, type Suite } from '../../model/report-row.js';

/** Marks the tests that lie beneath a failure of set-up or tear-down, or an interruption. */
export function markSpoiledTests({ root, tests }: ParsedReport): void {
  const spoiled = new Set<Suite | string>();
  for (const { spoils, className, suite } of tests.filter((test) => test.standsFor)) {
    if (spoils === 'its class') spoiled.add(className);
    else if (spoils !== 'none') spoiled.add(spoils === 'all' ? root : suite);
  }
  if (spoiled.size === 0) return;
  for (const test of tests)
    if (spoiled.has(test.className) || ancestry(test.suite).some((suite) => spoiled.has(suite))) test.isSpoiled = true;
}

/** unittest-xml-reporting writes each class into a file of its own, and all failed hooks into one more. */
export function markSpoiledClasses(reportsOfFolder: readonly ParsedReport[]): void {
  const tests = allOf(reportsOfFolder, (parsed) => parsed.tests);
  const hooks = tests.filter((test) => test.spoilsBeneath);
  if (hooks.length === 0) return;
  for (const test of tests) {
    // Older versions add a timestamp to the class.
    const className = `${test.className.replace(/-\d{14}$/, '')}.`;
    if (hooks.some((hook) => className.startsWith(`${hook.spoilsBeneath}.`))) test.isSpoiled = true;
  }
}
