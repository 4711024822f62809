import { isRecord } from '../base/collections.js';
import { UserError } from '../base/message.js';
import { readDeviations } from '../config/deviations.js';
import { LOCK_FILE, type Settings } from '../config/settings.js';
import type { StatedRule } from '../config/values.js';
import type { Rule } from '../model/baseline.js';
import type { Lock } from '../model/lock.js';
import type { Notice } from '../model/notice.js';
import type { Deviation } from '../model/rules.js';

export function rulesInForce(settings: Settings, stated: readonly StatedRule[], lock: Lock | undefined): Rule[] {
  const entriesOf = (value: unknown): unknown[] => (Array.isArray(value) && value.length > 0 ? value : [value]);
  const written = stated.filter(({ isFound }) => !isFound);
  const ofFiles = written.flatMap(({ key, value }) => entriesOf(value).map((one) => ({ key, value: inline(one) })));
  return [...settings.optionRules, ...ofFiles, ...(lock ? [{ key: LOCK_FILE, value: 'in use' }] : [])];
}

/** As YAML shows it on one line, without the quotes that a reader does not need. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  const pairs = Object.entries(value).map(([key, part]) => `${key}: ${inline(part)}`);
  return `{ ${pairs.join(', ')} }`;
}

/** A deviation that is written wrong fails the run, and none then covers anything. */
export function statedDeviations(stated: readonly StatedRule[]): { list: Deviation[]; faults: Notice[] } {
  try {
    return { list: readDeviations(stated), faults: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { list: [], faults: [{ message: error.said }] };
  }
}
