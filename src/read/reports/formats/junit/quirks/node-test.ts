import { ancestry, suiteName } from '../../../../../model/report-row.js';
import { COUNT_COMMENT } from '../../../xml/sieve.js';
import { failureSaying } from '../../shared-elements.js';
import { markExpectedFailure, withResult, type WrittenSuite } from './quirk.js';

/** `node --test` writes a test with subtests as a suite, and counts its own failure only in closing comments. */
export function mendNode(written: WrittenSuite): boolean {
  const { element, suite, beneath } = written;
  const comments = element.childrenNamed(COUNT_COMMENT);
  const counts = new Map(comments.map((comment) => [comment.attribute('name'), comment.count('value')]));
  if (!counts.has('duration_ms')) return false;
  for (const test of beneath) if (test.reasons.some(({ type }) => type === 'todo')) markExpectedFailure(test);

  // Each suite above a failed test may be a test that failed with it.
  const failed = withResult('failed', beneath);
  const explained = failed.length + new Set(failed.flatMap((test) => ancestry(test.suite).slice(1))).size;
  if ((counts.get('fail') ?? 0) + (counts.get('cancelled') ?? 0) <= explained) return true;
  const message = 'node counts a failure that no test shows. Look for a test that fails after its subtests.';
  written.counted = [...beneath, { ...failureSaying(message, suite), name: suiteName(suite) || 'node --test' }];
  return true;
}
