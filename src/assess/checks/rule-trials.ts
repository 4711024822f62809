// Where tests reach no requirement, this tries the types and relations that the project has.
import { reach, unique } from '../../base/collections.js';
import { Verdicts } from '../../core/judge/verdicts.js';
import { idsOf, type Item } from '../../model/item.js';
import type { Notice } from '../../model/notice.js';
import type { TrialRules } from '../../model/rules.js';
import { hasResult } from '../../model/set-aside.js';
import { TraceableItem } from '../../read/docs/graph/traceable-item.js';
import { specOf } from '../../read/docs/spec.js';
import type { OpenProject } from '../open-project.js';
import type { Build } from '../plan/planned-items.js';

/** Each trial judges all items anew. */
const MAX_RELATIONS = 6;
const OF_NESTING = /^parent_needs/;
const STANDS_FOR_A_TEST = /check|verif|valid|case|scenario|procedure|test/i;
const STANDS_FOR_CODE = /impl|code/i;

/** The rules that the user has not stated, and with which more requirements would get a verdict. */
export function adviceOnRules(verdicts: Verdicts, build: Build, project: OpenProject): Notice | undefined {
  const { docs, declared, rules: stated, writer } = project;
  const stranded = strandedIn(verdicts);
  if (stranded.length === 0) return undefined;
  const { requirementTypes = [], testTypes = [] } = build.model.choices ?? {};
  const isOpen = (key: keyof TrialRules): boolean => docs.values.peek(key) === undefined;
  const typesOf = (items: Item[]): string[] =>
    unique(items.flatMap(({ id, role }) => (role === 'informative' ? (build.model.typeOf(id) ?? []) : [])))
      .filter((type) => !STANDS_FOR_CODE.test(type) && ![...requirementTypes, ...testTypes].includes(type))
      .sort();

  function verdictsUnder(rules: TrialRules): Verdicts {
    const spec = specOf(build.model.assuming({ rules }), docs, declared, rules.supports ?? stated.supports);
    // What the runs have made a test case stays one.
    const items = verdicts.items.map((item) => {
      const { role, flows } = item.isGenerated ? item : (spec.items.get(item.id) ?? item);
      return { ...item, flows, role: item.role === 'test case' ? item.role : role };
    });
    return new Verdicts(items, verdicts.runs, { rules: stated, spec }, []);
  }
  const before = amountJudged(verdicts);
  const incomplete = [...verdicts.requirementIds()].filter((id) => verdicts.verdictOf(id) === 'incomplete');
  /** Stating `supports` makes our guess at plain links a fact. We advise no rule that would so verify a requirement. */
  const amountUnder = (under: Verdicts): number =>
    incomplete.some((id) => under.verdictOf(id) === 'verified') ? 0 : amountJudged(under);
  /** The same rules, and the types at which tests then end, if that gives more verdicts. */
  function completed(rules: TrialRules): { rules: TrialRules; amount: number } {
    const under = Object.keys(rules).length > 0 ? verdictsUnder(rules) : verdicts;
    const tops = strandedIn(under).filter(({ id }) => under.idsAbove(id).length === 0);
    // A list that the user has stated is questioned only if it hides a failure, or leaves nothing to judge.
    const hidesTooMuch = before === 0 || tops.some(({ id }) => under.verdictOf(id) === 'failed');
    const types = isOpen('requirement-types') || hidesTooMuch ? typesOf(tops) : [];
    if (types.length === 0) return { rules, amount: amountUnder(under) };
    const withTypes = { 'requirement-types': [...requirementTypes, ...types], ...rules };
    return { rules: withTypes, amount: amountUnder(verdictsUnder(withTypes)) };
  }

  const { collection } = build.model;
  const inUse = unique(build.spec.supports.filter((name) => collection.reverseOf(name) !== undefined));
  const taken = [...inUse, ...inUse.map((name) => collection.reverseOf(name))];
  const unused = relationsFrom(stranded, build).filter((name) => !taken.includes(name) && !OF_NESTING.test(name));
  const ofTests = isOpen('test-types') ? typesOf(stranded).filter((type) => STANDS_FOR_A_TEST.test(type)) : [];
  const base: TrialRules = ofTests.length > 0 ? { 'test-types': [...testTypes, ...ofTests] } : {};

  const ofTypes = completed(base);
  // Almost any relation gives some item a verdict, so those are tried only where the types alone do not help.
  const relations = isOpen('supports') && ofTypes.amount <= before ? unused.slice(0, MAX_RELATIONS) : [];
  const tried = relations.map((name) => completed({ ...base, supports: [...inUse, name] }));
  const best = tried.reduce((one, other) => (other.amount > one.amount ? other : one), ofTypes);
  if (best.amount <= before) return undefined;
  return writer.advice({
    code: 'better rules',
    subject: best.rules,
    gain: best.amount - before,
    hasVerdicts: before > 0,
  });
}

/** The handwritten items that results reach, and that lie beneath no requirement. */
function strandedIn(verdicts: Verdicts): Item[] {
  const grounded = reach(verdicts.requirementIds(), (id) => verdicts.idsBeneath(id));
  const entered = verdicts.items.filter(
    ({ id }) => !grounded.has(id) && verdicts.runsOn(id).some(({ run }) => hasResult(run)),
  );
  const reached = reach(idsOf(entered), (id) => verdicts.idsAbove(id));
  return verdicts.items.filter(({ id, isHandwritten }) => isHandwritten && reached.has(id));
}

/** The relations that lead from some items to others, also those that are written at the other end. */
function relationsFrom(items: readonly Item[], { model: { collection } }: Build): string[] {
  const leadsOn = (item: TraceableItem, name: string): boolean =>
    item.targets(name).some((id) => collection.getItem(id)?.definition);
  const linked = items.flatMap(({ id }) => collection.getItem(id) ?? []);
  return unique(linked.flatMap((item) => [...item.relationNames()].filter((name) => leadsOn(item, name))));
}

function amountJudged(verdicts: Verdicts): number {
  return [...verdicts.requirementIds()].filter((id) => verdicts.verdictOf(id) !== 'untested').length;
}
