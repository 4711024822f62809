import type { WrittenSuite } from './quirk.js';

const SKIP_ON_PURPOSE = /^(SKIP_|Disabled$)/;

/** CTest fails a test that it cannot start, and writes it as skipped. */
export function mendCtest({ element, own }: WrittenSuite): boolean {
  const isCtest =
    ['disabled', 'hostname'].every((name) => element.attribute(name) !== undefined) &&
    own.every(({ written, name, className }) => written?.status !== undefined && name === className);
  if (!isCtest || own.length === 0) return false;
  for (const test of own) {
    const [reason] = test.reasons;
    if (test.written?.status !== 'notrun' || !reason?.message || SKIP_ON_PURPOSE.test(reason.message)) continue;
    test.result = 'failed';
    test.reasons = [{ ...reason, kind: 'failure' }];
  }
  return true;
}
