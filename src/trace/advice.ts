import type { ItemModel } from '../dialects/item-model.js';
import type { LinkedDocs } from './linked-docs.js';
import type { Requirement } from './trace.js';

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
