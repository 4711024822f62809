import type { WrittenSuite } from './quirk.js';

const SKIP_ON_PURPOSE = /^(SKIP_|Disabled$)/;

/** CTest fails a test that it cannot start, and writes it as skipped. */
export function mendCtest({ element, own }: WrittenSuite): boolean {
  if (!element.has('disabled') || !element.has('hostname') || own.length === 0) return false;
  if (own.some(({ written, name, className }) => written?.status === undefined || name !== className)) return false;
  for (const test of own) {
    const [reason] = test.reasons;
    if (test.written?.status !== 'notrun' || !reason?.message || SKIP_ON_PURPOSE.test(reason.message)) continue;
    test.result = 'failed';
    test.reasons = [{ ...reason, kind: 'failure' }];
  }
  return true;
}
