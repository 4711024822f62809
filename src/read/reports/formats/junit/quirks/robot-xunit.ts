import type { ReportRow } from '../../../../../model/report-row.js';
import type { WrittenSuite } from './quirk.js';

/** Robot Framework's xunit file names no source file, but every failure in it has one type and no text. */
export function mendRobotXunit({ root, suite, own, beneath }: WrittenSuite): ReportRow[] | undefined {
  if (root.name !== 'testsuite') return undefined;
  const failures = own.flatMap((test) => (test.result === 'failed' ? test.reasons : []));
  if (failures.length === 0 || failures.some(({ type, details }) => type !== 'AssertionError' || details))
    return undefined;
  suite.language = 'robot';
  return beneath;
}
