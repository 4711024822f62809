import { withResult, type WrittenSuite } from './quirk.js';

/** Robot Framework's xunit file names no source file, but every failure in it has one type and no text. */
export function mendRobotXunit({ root, suite, own }: WrittenSuite): boolean {
  if (root.name !== 'testsuite') return false;
  const failures = withResult('failed', own).flatMap((test) => test.reasons);
  if (failures.length === 0 || failures.some(({ type, details }) => type !== 'AssertionError' || details)) return false;
  suite.language = 'robot';
  return true;
}
