// What the rules of a project ask for beyond tests, and rules that cannot be what the user meant.
import { reach, unique, without } from '../../base/collections.js';
import { nearestName } from '../../base/text.js';
import { idsOf, isRequirement, type Item, type Spec } from '../../model/item.js';
import type { Lock } from '../../model/lock.js';
import type { Rules, Selection } from '../../model/rules.js';
import { isOfATool } from '../../model/run.js';
import type { Advice, GapFinding, ProblemFinding } from '../finding.js';
import { type Requirement, type Trace, variantsOf, withVerdict } from '../judge/trace.js';
import type { Verdicts } from '../judge/verdicts.js';

/** The items that must say why they exist, and give their evidence to no item of the docs. */
export function missingParents({ requiredParents }: Rules, spec: Spec, verdicts: Verdicts): ProblemFinding[] {
  if (requiredParents.length === 0) return [];
  const hasParent = parentTester(verdicts);
  return verdicts.items.flatMap(({ id, role, definition }): ProblemFinding | [] => {
    const rule = requiredParents.find(({ filter }) => spec.isSelected(id, filter));
    if (!rule || !definition || role === 'withdrawn' || role === 'report' || hasParent(id)) return [];
    return { code: 'no parent', subject: id, rule, place: definition.place };
  });
}

/** Items that only lie above each other give none of them a reason to exist. */
function parentTester(verdicts: Verdicts): (id: string) => boolean {
  const parentsOf = (id: string): string[] =>
    verdicts.idsAbove(id).filter((above) => verdicts.itemOf(above)?.definition);
  const tops = idsOf(verdicts.items.filter(({ id, definition }) => definition && parentsOf(id).length === 0));
  // Only a ring can keep an item from lying beneath a top, so the others need no search of their own.
  const grounded = reach(tops, (id) => verdicts.idsBeneath(id));
  return (id) => {
    if (grounded.has(id)) return parentsOf(id).length > 0;
    const beneath = reach([id], (upper) => verdicts.idsBeneath(upper));
    return [...reach([id], parentsOf)].some((above) => !beneath.has(above));
  };
}

/** A rule whose `id` fits no item is mistyped or out of date. An attribute, such as ASIL D, may just not occur yet. */
export function idleRules({ requiredTests, requiredParents }: Rules, spec: Spec): GapFinding[] {
  const gapsOf = (key: 'required-tests' | 'required-parents', rules: readonly Selection[]): GapFinding[] =>
    rules
      .filter((rule) => fitsNoId(rule, spec))
      .map((subject) => ({ code: 'idle rule', subject, key, isCertain: false }));
  return [...gapsOf('required-tests', requiredTests), ...gapsOf('required-parents', requiredParents)];
}

function fitsNoId({ filter }: Selection, spec: Spec): boolean {
  const byId = new Map([...filter].filter(([key]) => key === 'id'));
  return byId.size > 0 && ![...spec.items.keys()].some((id) => spec.isSelected(id, byId));
}

export function adviceOnDemands(rules: Rules, spec: Spec, trace: Trace): Advice[] {
  const selectedBy = ({ filter }: Selection): Item[] =>
    trace.verdicts.items.filter(({ id }) => spec.isSelected(id, filter));
  const ofTests = rules.requiredTests.flatMap((rule): Advice | [] => {
    const selected = selectedBy(rule);
    const informative = idsOf(selected.filter(({ role }) => role === 'informative'));
    return selected.some(isRequirement) || fitsNoId(rule, spec)
      ? []
      : { code: 'no requirement selected', subject: rule, informative };
  });
  const ofParents = rules.requiredParents
    .filter((rule) => selectedBy(rule).length === 0 && !fitsNoId(rule, spec))
    .map((rule): Advice => ({ code: 'no item selected', subject: rule }));
  return [...ofTests, ...ofParents, ...unmeetableDemands(rules, trace)];
}

/** Another test would not help where the reports lack a type, or spell a variant differently. */
function unmeetableDemands({ requiredTests }: Rules, trace: Trace): Advice[] {
  if (requiredTests.length === 0) return [];
  const known = variantsOf(trace);
  const wanted = unique(requiredTests.flatMap(({ variants }) => variants));
  const unwanted = without(known, wanted);
  const misspelt = without(wanted, known).flatMap((variant): Advice | [] => {
    const meant = nearestName(variant, unwanted, 1);
    return meant ? { code: 'misspelt variant', subject: variant, meant } : [];
  });

  const reported = trace.verdicts.runs.filter(isOfATool);
  const wantsType = requiredTests.some(({ types }) => types.some((type) => type !== 'review'));
  const hasNoTypes = wantsType && reported.length > 0 && !reported.some(({ level }) => level);
  return hasNoTypes ? [...misspelt, { code: 'no types' }] : misspelt;
}

/** Docs that list their functions as items get no verified requirement until those are informative. */
export function adviceOnCode(spec: Spec, verdicts: Verdicts, requirements: readonly Requirement[]): Advice[] {
  const isUntestedCode = (id: string): boolean => verdicts.verdictOf(id) === 'untested' && spec.isImplementation(id);
  const code = [...verdicts.requirementIds()].filter(isUntestedCode);
  if (code.length === 0) return [];
  const others = verdicts.heldBackOnlyBy(new Set(code));
  const heldBack = requirements.filter(({ id }) => others.has(id)).length;
  return heldBack > 0 ? [{ code: 'untested code', subject: code, heldBack }] : [];
}

/** A new requirement that is verified only through others need not wait, but nothing then guards its wording. */
export function adviceOnLock(lock: Lock, trace: Trace): Advice[] {
  const ids = without(idsOf(withVerdict(trace, 'verified')), lock.keys());
  const isBlind = !trace.code.isKnown && trace.verdicts.runs.some(({ kind }) => kind === 'executed');
  const unchecked = isBlind ? [...lock].flatMap(([id, { tests }]) => (tests.some(({ code }) => code) ? id : [])) : [];
  const advice: Advice[] = [];
  if (ids.length > 0) advice.push({ code: 'not in the lock', subject: ids });
  if (unchecked.length > 0) advice.push({ code: 'code not checked', subject: unchecked });
  return advice;
}
