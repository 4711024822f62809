import { allOf, groupBy, unique } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { count, someOf } from '../../base/text.js';
import { FILE_OF_RULES, option } from '../../config/mention.js';
import type { Requirement, Trace } from '../../core/judge/trace.js';
import type { Verdicts } from '../../core/judge/verdicts.js';
import type { KnownItems } from '../../core/link/known-items.js';
import { idsIn } from '../../core/link/named-ids.js';
import type { Finding } from '../../model/finding.js';
import { isRequirement } from '../../model/item.js';
import { subjectOf, targetsOf } from '../../model/runs.js';
import type { Run } from '../../model/test.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import type { Docs } from '../../read/docs/read-docs.js';
import type { TraceRules } from '../../read/docs/trace-rules.js';
import type { Report } from '../../read/reports/report.js';

const IMPLEMENTING = ['implements', 'realizes'];

/** Warnings about rules that cannot be what the user meant. */
export function adviceOnRules(
  { shownPath }: Docs,
  rules: TraceRules,
  model: ItemModel,
  { requirements }: Trace,
  mayLackFolder: boolean,
): Finding[] {
  const defaults = model.supports(undefined);
  const unknown = (rules.supports ?? []).filter(
    (relation) => model.collection.reverseOf(relation) === undefined && !defaults.includes(relation),
  );
  const advice: Finding[] = [];
  if (unknown.length > 0) {
    const message = `"supports" names ${unknown.join(', ')}, which is not a relation.`;
    advice.push({ message, cure: say`Correct it in ${FILE_OF_RULES}.` });
  }
  if (requirements.length === 0 && !mayLackFolder) {
    const message = `No item in ${shownPath} counts as a requirement.`;
    advice.push({ message, cure: say`Check ${option('requirements')} and "requirement-attributes".` });
  }
  return advice;
}

/** Docs that list their functions as items get no verified requirement until those are informative. */
export function remarkOnCode(
  { collection }: ItemModel,
  verdicts: Verdicts,
  requirements: readonly Requirement[],
): string | undefined {
  const isCode = (id: string): boolean => collection.getItem(id)?.hasAny(IMPLEMENTING) ?? false;
  const code = verdicts.items
    .filter(isRequirement)
    .map(({ id }) => id)
    .filter((id) => verdicts.verdictOf(id) === 'untested' && isCode(id));
  if (code.length === 0) return undefined;
  const heldBack = verdicts.heldBackOnlyBy(new Set(code));
  const amount = requirements.filter(({ id }) => heldBack.has(id)).length;
  if (amount === 0) return undefined;
  return (
    `${count(amount, 'requirement')} would be verified if these implementing items needed no tests: ${someOf(code, 3)}. ` +
    'If those items stand for code, select them with the rule "informative".'
  );
}

/** A prefix that we guessed never turns an item into a test case. This warns in case the project meant it to. */
export function warningsOnGuesses(reports: readonly Report[], known: KnownItems): Finding[] {
  const guessing = reports.filter(({ naming }) => naming.guessedPrefix);
  return [...groupBy(guessing, ({ naming }) => naming.guessedPrefix ?? '')].flatMap(([prefix, same]) => {
    const isUnlinked = ({ caseId, links }: Run): boolean =>
      known.isNoTestCase(caseId) && !targetsOf(links).includes(caseId);
    const runs = same.flatMap((report) => report.runs).filter(isUnlinked);
    if (runs.length === 0) return [];
    const pairs = unique(runs.map((run) => `${subjectOf(run).name} on ${run.caseId}`));
    return {
      message: `The prefix ${prefix} was only guessed from the name of a suite, so these tests do not report on the items that happen to have their IDs: ${someOf(pairs, 3)}.`,
      cure: say`If those items are test cases, set ${option('prefix', prefix)}, and otherwise ${option('prefix', 'UTEST-')}.`,
    };
  });
}

/** Offers each property that is no link, and whose value is nothing but known IDs that its test does not link to. */
export function hintsOnProperties(
  reports: readonly Report[],
  { linkProperties }: TraceRules,
  known: KnownItems,
): Finding[] {
  const examples = new Map<string, string>();
  const passedOver = new Set([...linkProperties, 'value_param', 'type_param'].map((name) => name.toLowerCase()));
  for (const { row, links } of allOf(reports, ({ runs }) => runs)) {
    for (const { name, value } of row.properties) {
      const ids = examples.has(name) || passedOver.has(name.trim().toLowerCase()) ? [] : idsIn(value);
      const isNew = (id: string): boolean => known.handwritten.has(id) && !links.some(({ to }) => to === id);
      if (ids.length > 0 && ids.every(isNew)) examples.set(name, someOf(ids, 3));
    }
  }
  return [...examples].map(([name, ids]) => ({
    message: `The property "${name}" holds ${ids}, and is not read as a link.`,
    cure: say`If it says what a test verifies, list it under "link-properties" in ${FILE_OF_RULES}, with the other names that you use.`,
  }));
}
