import { append } from '../../base/collections.js';
import type { Item } from '../../model/item.js';
import { addRun, linksTo, targetsOf } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import type { Run } from '../../model/test.js';

/** Tests that may be missing only because of a gap still hold back what they verified. */
export function addAbsentRuns(absent: readonly Run[], tests: TestSet, items: ReadonlyMap<string, Item>): void {
  for (const { test, variant, links, caseId } of absent) {
    const onTestCase = items.get(caseId)?.role === 'test case' && !targetsOf(links).includes(caseId) ? [caseId] : [];
    addRun(tests.testFor(test.owner, test.name), {
      from: 'baseline',
      result: 'skipped',
      doubt: 'not run',
      variant,
      links: [...links, ...linksTo(onTestCase, 'test case')].filter(({ to }) => items.get(to)?.definition),
      caseId,
    });
  }
}

/** A test case on which no test reports has not run. */
export function addRunsOfIdleTestCases(tests: TestSet, items: ReadonlyMap<string, Item>): void {
  const idle = new Set([...items.values()].flatMap(({ id, role }) => (role === 'test case' ? id : [])));
  for (const { links, doubt } of idle.size > 0 ? tests.runs() : [])
    if (doubt !== 'lost its link') for (const { to } of links) idle.delete(to);
  for (const id of idle) {
    const links = linksTo([id], 'test case');
    addRun(tests.testFor('', id), { from: 'test case', result: 'skipped', doubt: 'not run', links, caseId: id });
  }
}

/**
 * A stored report may say that a test in the sources had no result. That no longer counts once another run tells of the
 * test on that target, or the test is gone from its source.
 */
export function dropAnsweredRuns(tests: TestSet, isGone?: (key: string) => boolean): void {
  const isStoredLack = ({ from, caseId }: Run): boolean => from === 'stored' && caseId === '';
  const lacking = tests.all.filter(({ runs }) => runs.some(isStoredLack));
  if (lacking.length === 0) return;
  const variantsByKey = new Map<string, (string | undefined)[]>();
  for (const { source, stored, variant, doubt, from } of tests.runs()) {
    const keys = doubt && from !== 'source' ? [] : (stored?.sources ?? [source?.key ?? '']);
    for (const key of keys) append(variantsByKey, key, variant);
  }
  function isAnswered({ stored, variant }: Run): boolean {
    const [key] = stored?.sources ?? [];
    if (!key) return false;
    const variants = variantsByKey.get(key) ?? [];
    return (variant ? variants.includes(variant) : variants.length > 0) || isGone?.(key) === true;
  }
  for (const test of lacking) test.runs = test.runs.filter((run) => !isStoredLack(run) || !isAnswered(run));
}
