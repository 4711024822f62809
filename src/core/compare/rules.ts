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
  const ofBefore = groupBy(before, ({ key }) => key);
  const ofNow = groupBy(now, ({ key }) => key);
  const valuesOf = (rules: Rule[]): string[] => rules.map(({ value }) => value);
  function beside(rules: Rule[] = [], others: Rule[] = []): Rule[] {
    const known = new Set(valuesOf(others));
    return rules.filter(({ value }) => !known.has(value));
  }
  return unique([...ofNow.keys(), ...ofBefore.keys()]).flatMap((key) => {
    const removed = beside(ofBefore.get(key), ofNow.get(key));
    const added = beside(ofNow.get(key), ofBefore.get(key));
    const differing = [...removed, ...added];
    const change = { key, removed: valuesOf(removed), added: valuesOf(added) };
    return differing.some(({ isFlag }) => !isFlag || isLooser(change, looserWhen.get(key))) ? change : [];
  });
}

function isLooser({ removed: [before], added: [now] }: RuleChange, when: Loosening | undefined): boolean {
  if (when === 'added to') return now !== undefined;
  if (when === 'lowered') return parseFloat(now ?? '0') < parseFloat(before ?? '0');
  return now?.toLowerCase() !== 'true';
}
