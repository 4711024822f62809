import type { ReportRow } from '../../../../model/report-row.js';
import { markHook, type WrittenSuite } from './quirk.js';

/** After the tests of a file, Vitest writes one more for each `describe` whose hook failed, and for the file itself. */
export function mendVitest({ root, suite, own, beneath }: WrittenSuite): ReportRow[] | undefined {
  const isVitest = root.attribute('name') === 'vitest tests' || /\.(test|spec)\.[cm]?[jt]sx?$/.test(suite.name);
  if (!isVitest || own.length === 0) return undefined;
  for (const test of own.toReversed()) {
    if (test.result !== 'failed') break;
    const inside = own.filter(({ name }) => name.startsWith(`${test.name} > `));
    if (test.name === suite.name) test.standsFor = own.length > 1 ? 'suite' : 'broken run';
    else if (inside.length > 0) markHook(test, inside);
    else break;
  }
  return root.attribute('name') === 'vitest tests' ? beneath : undefined;
}
