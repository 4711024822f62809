// How the gates and rules of a run differ from those of the baseline.
import { groupBy, unique } from '../../base/collections.js';
import type { Rule } from '../../model/baseline.js';

/** For each gate, the change of it that lets more through. */
export type LooserWhen = ReadonlyMap<string, Loosening | undefined>;
type Loosening = 'turned off' | 'lowered' | 'added to';

export interface RuleChange {
  key: string;
  removed: string[];
  added: string[];
}

/** A push and a pull request often get different flags, so a flag is told only where it lets more through. */
export function ruleChanges(before: readonly Rule[], now: readonly Rule[], looserWhen: LooserWhen): RuleChange[] {
  const [ofBefore, ofNow] = [groupBy(before, ({ key }) => key), groupBy(now, ({ key }) => key)];
  const beside = (rules: Rule[] = [], others: Rule[] = []): Rule[] => {
    const known = new Set(others.map(({ value }) => value));
    return rules.filter(({ value }) => !known.has(value));
  };
  return unique([...ofNow.keys(), ...ofBefore.keys()]).flatMap((key) => {
    const [removed, added] = [beside(ofBefore.get(key), ofNow.get(key)), beside(ofNow.get(key), ofBefore.get(key))];
    const change = { key, removed: removed.map(({ value }) => value), added: added.map(({ value }) => value) };
    const differing = [...removed, ...added];
    return differing.some(({ isFlag }) => !isFlag) || (differing.length > 0 && isLooser(change, looserWhen.get(key)))
      ? change
      : [];
  });
}

function isLooser({ removed: [before], added: [now] }: RuleChange, when: Loosening | undefined): boolean {
  if (when === 'added to') return now !== undefined;
  if (when === 'lowered') return parseFloat(now ?? '0') < parseFloat(before ?? '0');
  return now?.toLowerCase() !== 'true';
}
