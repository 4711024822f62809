import { ancestry, because, type ReportRow, suiteFailure, suiteName } from '../../../../../model/report-row.js';
import { COUNT_COMMENT } from '../../../xml/sieve.js';
import { declaredCount } from '../../shared-elements.js';
import { markExpectedFailure, type WrittenSuite } from './quirk.js';

/** `node --test` writes a test with subtests as a suite, and counts its own failure only in closing comments. */
export function mendNode({ element, suite, beneath }: WrittenSuite): ReportRow[] | undefined {
  const counts = new Map(
    element.childrenNamed(COUNT_COMMENT).map((count) => [count.attribute('name'), declaredCount(count, 'value')]),
  );
  if (!counts.has('duration_ms')) return undefined;
  for (const test of beneath) if (test.reasons.some(({ type }) => type === 'todo')) markExpectedFailure(test);

  // Each suite above a failed test may be a test that failed with it.
  const failed = beneath.filter(({ result }) => result === 'failed');
  const explained = failed.length + new Set(failed.flatMap((test) => ancestry(test.suite).slice(1))).size;
  if ((counts.get('fail') ?? 0) + (counts.get('cancelled') ?? 0) <= explained) return beneath;
  const message = 'node counts a failure that no test shows. Look for a test that fails after its subtests.';
  return [...beneath, { ...suiteFailure(suite, because('failure', message)), name: suiteName(suite) || 'node --test' }];
}
