import { count, someOf } from '../base/text.js';
import type { ItemModel } from '../dialects/item-model.js';
import type { LinkedDocs } from './linked-docs.js';
import type { Requirement } from './trace.js';
import type { Verdicts } from './verdicts.js';

const IMPLEMENTING = ['implements', 'realizes'];

/** Warnings about rules that cannot be what the user meant. */
export function adviceOnRules(
  { docs, rules }: LinkedDocs,
  model: ItemModel,
  requirements: readonly Requirement[],
): string[] {
  const defaults = model.supports(undefined);
  const unknown = (rules.supports ?? []).filter(
    (relation) => model.collection.reverseOf(relation) === undefined && !defaults.includes(relation),
  );
  return [
    unknown.length > 0 &&
      `"supports" names ${unknown.join(', ')}, which is not a relation. Correct it in "trace-config".`,
    requirements.length === 0 &&
      `No item in ${docs.shownPath} counts as a requirement. Check "requirements" and "requirement-attributes".`,
  ].filter((warning) => warning !== false);
}

/** Docs that list their functions as items get no verified requirement until those are informative. */
export function remarkOnCode(verdicts: Verdicts, requirements: readonly Requirement[]): string | undefined {
  const code = verdicts.requirements
    .filter(
      (item) =>
        verdicts.verdictOf(item.id) === 'untested' && IMPLEMENTING.some((relation) => item.targetCount(relation)),
    )
    .map(({ id }) => id);
  if (code.length === 0) return undefined;
  const heldBack = verdicts.heldBackOnlyBy(new Set(code));
  const amount = requirements.filter(({ id }) => heldBack.has(id)).length;
  return amount === 0
    ? undefined
    : `All that holds ${count(amount, 'requirement')} back is untested items that implement them (${someOf(code, 3)}). ` +
        'If those are code, match them with "informative" in trace-config.';
}
