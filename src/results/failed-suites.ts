import { ancestry, type ParsedReport } from '../model/report-row.js';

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
