import { joinSentences } from '../base/message.js';
import { remarkOnCode } from '../checks/advice.js';
import type { ItemModel } from '../dialects/item-model.js';
import { wordingHash } from '../graph/content-hash.js';
import type { ListedItem, Trace } from '../judge/trace.js';
import type { Verdicts } from '../judge/verdicts.js';
import type { KnownItems } from '../link/known-items.js';
import type { StoredReports } from '../link/stored-reports.js';
import type { TraceRules } from '../link/trace-rules.js';
import type { Problem } from '../model/finding.js';
import { isRequirement, type Item } from '../model/item.js';
import type { Settings } from '../options/settings.js';
import { naturalSort } from '../python/natural-order.js';

/** The verdicts as the outputs show them, with the requirements that the user chose to list. */
export function traceOf(
  verdicts: Verdicts,
  problems: Problem[],
  { rules, stored, known }: { rules: TraceRules; stored: StoredReports; known: KnownItems },
  model: ItemModel,
  settings: Settings,
): Trace {
  function listed(isWanted: (item: Item) => boolean): ListedItem[] {
    const ids = verdicts.items.filter(isWanted).map(({ id }) => id);
    return naturalSort(ids).flatMap((id) => {
      const item = model.collection.getItem(id);
      if (!item?.definition || !item.matches(settings.requirements, rules.requirementAttributes)) return [];
      return { id, caption: item.definition.caption, asil: model.asilOf(item), place: item.definition.place };
    });
  }

  const requirements = listed(isRequirement).map((item) => ({
    ...item,
    verdict: verdicts.verdictOf(item.id),
    hash: () => wordingHash(model.collection.getItem(item.id)),
  }));
  const remarks = [...model.remarks, ...stored.remarks, remarkOnCode(model, verdicts, requirements)].filter(Boolean);
  return {
    verdicts,
    requirements,
    withdrawn: listed(({ role }) => role === 'withdrawn'),
    problems,
    details: model,
    referenceTo: (id) => known.referenceTo(id),
    hasRequiredTests: rules.requiredTests.length > 0,
    remark: remarks.length > 0 ? joinSentences(remarks) : undefined,
  };
}
