// What should have run and did not gets a run too, so that judging sees nothing but runs and items.
import type { Item } from '../../model/item.js';
import { leadsTo, type Link, linksTo } from '../../model/link.js';
import type { Missing, Run } from '../../model/run.js';
import type { SetAside } from '../../model/set-aside.js';
import type { Test, TestSet } from '../../model/test.js';

const NOT_RUN: SetAside = { reason: 'not run' };

export function missingRun(
  knownFrom: Missing['knownFrom'],
  test: Test,
  links: readonly Link[],
  caseId: string,
): Missing {
  return { kind: 'missing', knownFrom, test, result: 'skipped', setAside: NOT_RUN, links, caseId };
}

/** Tests of the baseline that may be missing only because of a gap still hold back what they verified. */
export function runsOfAbsentTests(absent: readonly Run[], items: ReadonlyMap<string, Item>, tests: TestSet): Missing[] {
  return absent.map(({ test, variant, links, caseId }) => {
    const onTestCase = items.get(caseId)?.role === 'test case' && !leadsTo(links, caseId) ? [caseId] : [];
    const defined = [...links, ...linksTo(onTestCase, 'test case')].filter(({ to }) => items.get(to)?.definition);
    return { ...missingRun('baseline', tests.testFor(test.owner, test.name), defined, caseId), variant };
  });
}

/** A test case on which no test reports has not run. */
export function runsOfIdleTestCases(runs: readonly Run[], items: ReadonlyMap<string, Item>, tests: TestSet): Missing[] {
  const idle = new Set([...items.values()].flatMap(({ id, role }) => (role === 'test case' ? id : [])));
  for (const { links } of idle.size > 0 ? runs : []) for (const { to } of links) idle.delete(to);
  return [...idle].map((id) => missingRun('test case', tests.testFor('', id), linksTo([id], 'test case'), id));
}
