import type { Problem } from '../../model/finding.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import type { Selection } from '../../read/docs/trace-rules.js';
import type { Verdicts } from '../judge/verdicts.js';

/** The items that must say why they exist, and give their evidence to no item of the docs. */
export function missingParents(rules: readonly Selection[], model: ItemModel, verdicts: Verdicts): Problem[] {
  return (rules.length > 0 ? verdicts.items : []).flatMap(({ id, role, definition }): Problem | [] => {
    const rule = rules.find(({ filter }) => model.isSelected(id, filter));
    if (!rule || !definition || role === 'withdrawn' || role === 'report') return [];
    if (verdicts.idsAbove(id).some((above) => verdicts.itemOf(above)?.definition)) return [];
    return {
      kind: 'no-parent',
      item: id,
      message: `${id} has no parent, which the rule for "${rule.written}" in required-parents demands.`,
      cure: 'Link it to the item that it fulfils, or withdraw it.',
      place: definition.place,
    };
  });
}
