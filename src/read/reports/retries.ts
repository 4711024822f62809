import { groupBy } from '../../base/collections.js';
import { ancestry, type ParsedReport, type ReportRow } from '../../model/report-row.js';

/** Counts the repeats of a test in one file once, with the last result that is not a skip. */
export function keepLastAttempts(reports: readonly ParsedReport[]): ParsedReport[] {
  const tests = reports.flatMap((parsed) => parsed.tests);
  const kept = new Map<ReportRow, ReportRow>();
  for (const attempts of groupBy(tests, identityOf).values()) {
    const last = attempts.findLast((attempt) => attempt.result !== 'skipped') ?? attempts.at(-1);
    if (!last) continue;
    const flaky = last.result === 'passed' && attempts.some((attempt) => attempt.flaky || attempt.result === 'failed');
    kept.set(last, { ...last, flaky });
  }
  return reports.map((parsed) => ({
    ...parsed,
    tests: parsed.tests.flatMap((test) => kept.get(test) ?? []),
    otherAttempts: parsed.tests.filter((test) => !kept.has(test)),
  }));
}

function identityOf({ suite, className, name, instance, file, line }: ReportRow): string {
  const ofSuites = ancestry(suite).flatMap((above) => [above.name, above.instance, above.file]);
  return [...ofSuites, className, name, instance, file, line].join('\0');
}
