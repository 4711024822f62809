import { naturalSort } from '../base/python/natural-order.js';
import { adviceOnCode } from '../core/checks/rule-checks.js';
import type { Judged } from '../core/judge/judge.js';
import type { ListedItem, Trace } from '../core/judge/trace.js';
import { idsOf, isRequirement, type Item } from '../model/item.js';
import { type Problem, withCure } from '../model/notice.js';
import { TraceableItem } from '../read/docs/graph/traceable-item.js';
import { textResolver, wordingHash } from '../read/docs/wording.js';
import type { OpenProject } from './open-project.js';
import type { Build } from './plan/planned-items.js';

/** The verdicts as the outputs show them, with the requirements that the user chose to list. */
export function traceOf(
  { verdicts, waiting }: Judged,
  problems: Problem[],
  build: Build,
  project: OpenProject,
): Omit<Trace, 'code'> {
  const { spec, model } = build;
  const { docs, rules, stored, declared, settings, writer } = project;

  function listed(isWanted: (item: Item) => boolean): ListedItem[] {
    return naturalSort(idsOf(verdicts.items.filter(isWanted))).flatMap((id) => {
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
  const ofCode = adviceOnCode(spec, verdicts, requirements).map(writer.advice).map(withCure);
  const resolve = textResolver(docs);
  return {
    verdicts,
    requirements,
    withdrawn: listed(({ role }) => role === 'withdrawn'),
    waiting,
    problems,
    wordingOf: spec.wordingOf,
    textOf(id) {
      const item = model.collection.getItem(id) ?? new TraceableItem(id);
      const { caption = '', content = '', ownText = content } = item.definition ?? {};
      return { caption: resolve(caption, item).text, text: resolve(ownText, item).text };
    },
    details: model,
    referenceTo: (id) => declared.byId.get(id)?.reference,
    hasRequiredTests: rules.requiredTests.length > 0,
    choices: model.choices,
    remarks: [...stored.remarks, ...ofCode],
  };
}
