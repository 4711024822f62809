import { append, unique } from '../../base/collections.js';
import { type Message, say } from '../../base/message.js';
import { someOf } from '../../base/text.js';
import { FILE_OF_RULES, option } from '../../config/mention.js';
import type { Gap } from '../../model/finding.js';
import { isRequirement } from '../../model/item.js';
import { statusOf } from '../../model/test.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import type { Verdicts } from '../judge/verdicts.js';

/**
 * Relations along which no evidence flows, between requirements or with a test case that did not pass. Only the user
 * knows whether it should.
 */
export function ignoredRelations({ collection }: ItemModel, supports: readonly string[], verdicts: Verdicts): Gap[] {
  const requirements = new Set(verdicts.items.filter(isRequirement).map(({ id }) => id));
  const isTestCase = (id: string): boolean => verdicts.itemOf(id)?.role === 'test case';
  const hasPassed = (id: string): boolean => verdicts.runsOn(id).every(({ run }) => statusOf(run) === 'passed');
  const unpassed = new Set(
    verdicts.items.flatMap(({ id, isGenerated }) => (isTestCase(id) && !isGenerated && !hasPassed(id) ? id : [])),
  );

  function mayMatter(source: string, relation: string, target: string): boolean {
    if (requirements.has(target)) return true;
    return requirements.has(source) ? unpassed.has(target) : isTestCase(target) && supports.includes(relation);
  }
  const flowsTo = (lower: string, upper: string): boolean =>
    verdicts.itemOf(lower)?.flows.some(({ to }) => to === upper) ?? false;

  const examples = new Map<string, string[]>();
  for (const id of [...requirements, ...unpassed]) {
    collection.getItem(id)?.forEachStatedLink((relation, target) => {
      if (!collection.reverseOf(relation) || !mayMatter(id, relation, target)) return;
      if (!flowsTo(id, target) && !flowsTo(target, id)) append(examples, relation, `${id} to ${target}`);
    });
  }
  const inUse = supports.filter((relation) => collection.reverseOf(relation));
  return [...examples].map(([relation, links]) => ({
    kind: 'ignored-relation',
    isCertain: false,
    message: `"${relation}" links ${someOf(links, 2)}, and carries no evidence.`,
    cure: cureOf(relation, unique(inUse)),
  }));
}

/**
 * We cannot advise an empty `supports`, which would switch all evidence off, or `links`, which would make every "see
 * also" evidence.
 */
function cureOf(relation: string, inUse: readonly string[]): Message {
  if (inUse.length > 0 && !inUse.some((name) => /^links(_back)?$/.test(name)))
    return say`State "supports: [${inUse.join(', ')}]" in ${FILE_OF_RULES}, and add this relation to that list if it should carry evidence.`;
  return say`If it only means "see also", add the line 'ignored-relation "${relation}"' to ${option('accept-gaps')}. If it should carry evidence, list it under "supports" in ${FILE_OF_RULES}, with all the others that do.`;
}
