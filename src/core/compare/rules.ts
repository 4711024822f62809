// The gates and rules of a run, and how they differ from those of the baseline.
import { groupBy, isRecord, unique } from '../../base/collections.js';
import { shortHash } from '../../base/text.js';
import { LOCK_FILE, pathLines, type Settings } from '../../config/settings.js';
import type { StatedRule } from '../../config/values.js';
import type { Baseline, Rule } from '../../read/stored/baseline.js';
import { lineOf, type Lock } from '../../read/stored/lock.js';

/** Of the flags and inputs, only these are compared. */
const GATES = /^(fail-on-(?!empty)|min-verified|accept-gaps)/;

export interface RuleChange {
  key: string;
  removed: string[];
  added: string[];
}

export function rulesInForce(settings: Settings, stated: readonly StatedRule[], lock: Lock | undefined): Rule[] {
  const ofOptions = settings.deciding.flatMap(([key, text]): Rule[] => {
    const isFlag = !settings.ofProjectFile.has(key) || undefined;
    if (isFlag && !GATES.test(key)) return [];
    const values = key === 'input-groups' ? [text.replace(/\s+/g, ' ')] : pathLines(text);
    return values.filter((value) => !value.startsWith('#')).map((value) => ({ key, value, isFlag }));
  });
  const ofFiles = stated.flatMap(({ key, value, isFound }) =>
    isFound
      ? []
      : (Array.isArray(value) && value.length > 0 ? value : [value]).map((one) => ({ key, value: inline(one) })),
  );
  return [...ofOptions, ...ofFiles, ...(lock ? [{ key: LOCK_FILE, value: 'in use' }] : [])];
}

/** As YAML shows it on one line, without the quotes that a reader does not need. */
function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(', ')}]`;
  if (!isRecord(value)) return String(value);
  const pairs = Object.entries(value).map(([key, part]) => `${key}: ${inline(part)}`);
  return `{ ${pairs.join(', ')} }`;
}

/** A push and a pull request often get different flags, so a flag is told only where it lets more through. */
export function ruleChanges(before: readonly Rule[], now: readonly Rule[]): RuleChange[] {
  const [ofBefore, ofNow] = [groupBy(before, ({ key }) => key), groupBy(now, ({ key }) => key)];
  const beside = (rules: Rule[] = [], others: Rule[] = []): Rule[] => {
    const known = new Set(others.map(({ value }) => value));
    return rules.filter(({ value }) => !known.has(value));
  };
  return unique([...ofNow.keys(), ...ofBefore.keys()]).flatMap((key) => {
    const [removed, added] = [beside(ofBefore.get(key), ofNow.get(key)), beside(ofNow.get(key), ofBefore.get(key))];
    const change = { key, removed: removed.map(({ value }) => value), added: added.map(({ value }) => value) };
    const differing = [...removed, ...added];
    return differing.some(({ isFlag }) => !isFlag) || (differing.length > 0 && isLooser(change)) ? change : [];
  });
}

function isLooser({ key, removed: [before], added: [now] }: RuleChange): boolean {
  if (key === 'accept-gaps') return now !== undefined;
  if (key === 'min-verified') return parseFloat(now ?? '0') < parseFloat(before ?? '0');
  return now?.toLowerCase() !== 'true';
}

export function hashesOfLines(lock: Lock | undefined): Map<string, string> {
  return new Map([...(lock ?? [])].map(([id, confirmation]) => [id, shortHash(lineOf(id, confirmation))]));
}

/** The items whose line in the lock is new or has changed, and those that still exist and have lost theirs. */
export function lockChanges(
  { confirmed: before, rules }: Baseline,
  lock: Lock | undefined,
  exists: (id: string) => boolean,
): { confirmed: string[]; unconfirmed: string[] } {
  if (!lock || !rules) return { confirmed: [], unconfirmed: [] };
  return {
    confirmed: [...hashesOfLines(lock)].flatMap(([id, hash]) => (before.get(id) === hash ? [] : id)),
    unconfirmed: [...before.keys()].filter((id) => !lock.has(id) && exists(id)),
  };
}
