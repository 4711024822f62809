import { count } from '../../base/text.js';
import type { Executed } from '../../model/run.js';

/** Flaky tests are also among the passed. */
export type Counts = Record<'total' | Executed['result'] | 'flaky', number>;

export function countTests(runs: readonly Executed[]): Counts {
  const counts = { total: runs.length, passed: 0, failed: 0, skipped: 0, flaky: 0 };
  runs.forEach(({ result, row }) => {
    counts[result]++;
    if (row.flaky) counts.flaky++;
  });
  return counts;
}

/** `12 tests: 1 failed, 10 passed (1 flaky), 1 skipped`. */
export function describeCounts({ total, passed, failed, skipped, flaky }: Counts): string {
  if (total === 0) return 'No tests';
  const parts = [
    failed > 0 && `${failed} failed`,
    `${passed} passed${flaky > 0 ? ` (${flaky} flaky)` : ''}`,
    skipped > 0 && `${skipped} skipped`,
  ];
  return `${count(total, 'test')}: ${parts.filter(Boolean).join(', ')}`;
}
