import type { WrittenSuite } from './quirk.js';

const FIELDS = /^- file +: (.+)\n- line +: (\d+)\n- message: (.*)/m;

/** Boost.Test's message is only a placeholder. The real one is in the text, with its place. */
export function mendBoost({ element, suite, beneath }: WrittenSuite): boolean {
  if (!element.has('id')) return false;
  const reasons = beneath.flatMap((test) => test.reasons).filter(({ details }) => FIELDS.test(details));
  if (reasons.length === 0) return false;
  suite.language = 'c';
  for (const reason of reasons) {
    const [, file, line, clearMessage] = FIELDS.exec(reason.details) ?? [];
    Object.assign(reason, { file, line: Number(line), clearMessage });
  }
  return true;
}
