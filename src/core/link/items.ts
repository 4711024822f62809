import { groupBy, lazily } from '../../base/collections.js';
import type { Flow, Item } from '../../model/item.js';
import { ownLinks, targetsOf } from '../../model/runs.js';
import type { TestSet } from '../../model/test-set.js';
import type { TraceableItem } from '../../read/docs/graph/traceable-item.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import { isGeneratedTestCase, partlyVerifiedIn } from '../../read/stored/generated-items.js';
import type { KnownItems } from './known-items.js';

/** The docs as judging sees them. */
export function itemsOf(
  model: ItemModel,
  known: KnownItems,
  supports: readonly string[],
  tests: TestSet,
): Map<string, Item> {
  const runsByCase = lazily(() => groupBy(tests.runs(), ({ caseId }) => caseId));

  /** A generated test case repeats what its tests state, and such a link follows each test alone. */
  function flowsOfGenerated(item: TraceableItem): Flow[] {
    const stated = new Set(targetsOf((runsByCase().get(item.id) ?? []).flatMap(ownLinks)));
    const partly = partlyVerifiedIn(item.definition?.caption ?? '');
    return model
      .flowsFrom(item, supports)
      .filter(({ to, relation = '' }) => !(stated.has(to) && item.placeOfLink(relation, to)))
      .map(({ to, weakness }) => ({ to, weakness: partly.includes(to) ? 'verifies partly' : weakness }));
  }

  const items = new Map<string, Item>();
  for (const item of model.collection.allItems()) {
    const { id, definition } = item;
    const isGenerated = isGeneratedTestCase(definition);
    const role = model.roleOfItem(item);
    const isTestCase = role !== 'withdrawn' && (isGenerated || known.isTestCase(id));
    const flows = isGenerated ? flowsOfGenerated(item) : model.flowsFrom(item, supports);
    items.set(id, { id, role: isTestCase ? 'test case' : role, definition, isGenerated, flows });
  }
  return items;
}
