import { joinSentences } from '../base/message.js';
import { naturalSort } from '../base/python/natural-order.js';
import type { Settings } from '../config/settings.js';
import { confirmedSkips } from '../core/compare/confirmed-skips.js';
import { findWaiting } from '../core/compare/waiting.js';
import type { ListedItem, Trace } from '../core/judge/trace.js';
import type { Verdicts } from '../core/judge/verdicts.js';
import type { Problem } from '../model/finding.js';
import { isRequirement, type Item, type Wording } from '../model/item.js';
import { wordingHash } from '../read/docs/graph/content-hash.js';
import { TraceableItem } from '../read/docs/graph/traceable-item.js';
import type { ItemModel } from '../read/docs/item-model.js';
import { textResolver, wordingOf } from '../read/docs/wording.js';
import { remarkOnCode } from './checks/advice.js';
import type { OpenProject } from './open-project.js';

/** The verdicts as the outputs show them, with the requirements that the user chose to list. */
export function traceOf(
  withoutLock: Verdicts,
  problems: Problem[],
  { docs, rules, stored, known, lock }: OpenProject,
  model: ItemModel,
  settings: Settings,
): Trace {
  const resolve = textResolver(docs);
  const wordingOfId = (id: string): Wording =>
    wordingOf(model.collection.getItem(id) ?? new TraceableItem(id), resolve);
  const unconfirmed = lock ? withoutLock.withRuns(confirmedSkips(lock, withoutLock)) : withoutLock;
  const waiting = lock ? findWaiting(lock, unconfirmed, wordingOfId) : [];
  const verdicts = unconfirmed.withWaiting(new Map(waiting.map(({ id, why }) => [id, why])));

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
    waiting,
    problems,
    wordingOf: wordingOfId,
    textOf(id) {
      const item = model.collection.getItem(id) ?? new TraceableItem(id);
      const { caption = '', content = '', ownText = content } = item.definition ?? {};
      return { caption: resolve(caption, item).text, text: resolve(ownText, item).text };
    },
    details: model,
    referenceTo: (id) => known.referenceTo(id),
    hasRequiredTests: rules.requiredTests.length > 0,
    remark: remarks.length > 0 ? joinSentences(remarks) : undefined,
  };
}
