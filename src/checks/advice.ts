import { say } from '../base/message.js';
import { count, someOf } from '../base/text.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { Docs } from '../dialects/read-docs.js';
import type { Requirement } from '../judge/trace.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { TraceRules } from '../link/trace-rules.js';
import type { Finding } from '../model/finding.js';
import { isRequirement } from '../model/item.js';
import { option } from '../options/mention.js';

const IMPLEMENTING = ['implements', 'realizes'];

/** Warnings about rules that cannot be what the user meant. */
export function adviceOnRules(
  { shownPath }: Docs,
  rules: TraceRules,
  model: ItemModel,
  requirements: readonly Requirement[],
): Finding[] {
  const defaults = model.supports(undefined);
  const unknown = (rules.supports ?? []).filter(
    (relation) => model.collection.reverseOf(relation) === undefined && !defaults.includes(relation),
  );
  const advice: Finding[] = [];
  if (unknown.length > 0) {
    const message = `"supports" names ${unknown.join(', ')}, which is not a relation.`;
    advice.push({ message, cure: say`Correct it in ${option('trace-config')}.` });
  }
  if (requirements.length === 0) {
    const message = `No item in ${shownPath} counts as a requirement.`;
    advice.push({ message, cure: say`Check ${option('requirements')} and "requirement-attributes".` });
  }
  return advice;
}

/** Docs that list their functions as items get no verified requirement until those are informative. */
export function remarkOnCode(
  { collection }: ItemModel,
  verdicts: Verdicts,
  requirements: readonly Requirement[],
): string | undefined {
  const isCode = (id: string): boolean => collection.getItem(id)?.hasAny(IMPLEMENTING) ?? false;
  const code = verdicts.items
    .filter(isRequirement)
    .map(({ id }) => id)
    .filter((id) => verdicts.verdictOf(id) === 'untested' && isCode(id));
  if (code.length === 0) return undefined;
  const heldBack = verdicts.heldBackOnlyBy(new Set(code));
  const amount = requirements.filter(({ id }) => heldBack.has(id)).length;
  if (amount === 0) return undefined;
  return (
    `All that holds ${count(amount, 'requirement')} back is untested items that implement them (${someOf(code, 3)}). ` +
    'If those are code, match them with "informative" in trace-config.'
  );
}
