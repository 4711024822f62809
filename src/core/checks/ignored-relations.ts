import { append, unique } from '../../base/collections.js';
import { isRequirement } from '../../model/item.js';
import { statusOf } from '../../model/set-aside.js';
import type { Relation, Spec } from '../../model/spec.js';
import type { GapFinding } from '../finding.js';
import type { Verdicts } from '../judge/verdicts.js';

/**
 * Relations along which no evidence flows, between requirements or with a test case that did not pass. Only the user
 * knows whether it should.
 */
export function ignoredRelations(spec: Spec, verdicts: Verdicts): GapFinding[] {
  const requirements = new Set(verdicts.items.filter(isRequirement).map(({ id }) => id));
  const isTestCase = (id: string): boolean => verdicts.itemOf(id)?.role === 'test case';
  const hasPassed = (id: string): boolean => verdicts.runsOn(id).every(({ run }) => statusOf(run) === 'passed');
  const unpassed = new Set(
    verdicts.items.flatMap(({ id, isGenerated }) => (isTestCase(id) && !isGenerated && !hasPassed(id) ? id : [])),
  );

  function mayMatter(from: string, { name, to }: Relation): boolean {
    if (requirements.has(to)) return true;
    return requirements.has(from) ? unpassed.has(to) : isTestCase(to) && spec.supports.includes(name);
  }
  const flowsTo = (lower: string, upper: string): boolean =>
    verdicts.itemOf(lower)?.flows.some(({ to }) => to === upper) ?? false;

  const byName = new Map<string, [string, string][]>();
  for (const id of [...requirements, ...unpassed]) {
    for (const { name, to } of spec.relationsOf(id).filter((relation) => mayMatter(id, relation)))
      if (!flowsTo(id, to) && !flowsTo(to, id)) append(byName, name, [id, to]);
  }
  const supports = unique(spec.supports.filter((name) => spec.hasRelation(name)));
  return [...byName].map(([subject, links]) => ({
    code: 'ignored relation',
    subject,
    links,
    supports,
    isCertain: false,
  }));
}
