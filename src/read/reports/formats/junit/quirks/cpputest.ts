import type { ReportRow } from '../../../../../model/report-row.js';
import type { WrittenSuite } from './quirk.js';

/** CppUTest writes a line break as `{newline}`. */
export function mendCppUTest({ element, suite, beneath }: WrittenSuite): ReportRow[] | undefined {
  if (element.attribute('hostname') !== 'localhost') return undefined;
  const reasons = beneath.flatMap((test) => test.reasons).filter(({ type }) => type === 'AssertionFailedError');
  if (reasons.length === 0) return undefined;
  suite.language = 'c';
  for (const reason of reasons) reason.clearMessage = reason.message?.replaceAll('{newline}', '\n');
  return beneath;
}
