import type { WrittenSuite } from './quirk.js';

/** CppUTest writes a line break as `{newline}`. */
export function mendCppUTest({ element, suite, beneath }: WrittenSuite): boolean {
  if (element.attribute('hostname') !== 'localhost') return false;
  const reasons = beneath.flatMap((test) => test.reasons).filter(({ type }) => type === 'AssertionFailedError');
  if (reasons.length === 0) return false;
  suite.language = 'c';
  for (const reason of reasons) reason.clearMessage = reason.message?.replaceAll('{newline}', '\n');
  return true;
}
