// Warns of rules in `required-tests` and `required-parents` that cannot be what the user meant.
import { unique } from '../../base/collections.js';
import { say } from '../../base/message.js';
import { nearestName } from '../../base/nearest.js';
import { someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import type { Finding } from '../../model/finding.js';
import { isRequirement } from '../../model/item.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import type { Selection, TraceRules } from '../../read/docs/trace-rules.js';
import { type Trace, variantsOf } from '../judge/trace.js';

const CORRECT_REGEXES = 'Check its keys and its regexes, which must match from the start of an ID or a value.';

export function adviceOnRequirements(rules: TraceRules, model: ItemModel, trace: Trace): Finding[] {
  const selectedBy = ({ filter }: Selection): Trace['verdicts']['items'] =>
    trace.verdicts.items.filter(({ id }) => model.isSelected(id, filter));

  const ofTests = rules.requiredTests.flatMap((rule): Finding | [] => {
    const selected = selectedBy(rule);
    if (selected.some(isRequirement)) return [];
    const others = selected.filter(({ role }) => role === 'informative').map(({ id }) => id);
    return {
      message: `The rule for "${rule.written}" in required-tests matches no requirement, so it demands nothing.`,
      cure:
        others.length > 0
          ? `It matches ${someOf(others, 3)}. To count such items as requirements, change "requirement-types" or "informative".`
          : CORRECT_REGEXES,
    };
  });
  const ofParents = rules.requiredParents.flatMap((rule): Finding | [] => {
    const message = `The rule for "${rule.written}" in required-parents matches no item, so it demands nothing.`;
    return selectedBy(rule).length > 0 ? [] : { message, cure: CORRECT_REGEXES };
  });
  return [...ofTests, ...ofParents, ...unmeetableDemands(rules, trace)];
}

/** Another test would not help where the reports lack a type, or spell a variant differently. */
function unmeetableDemands({ requiredTests }: TraceRules, trace: Trace): Finding[] {
  if (requiredTests.length === 0) return [];
  const known = variantsOf(trace);
  const wanted = unique(requiredTests.flatMap(({ variants }) => variants));
  const unwanted = known.filter((variant) => !wanted.includes(variant));
  const misspelt = wanted.flatMap((variant): Finding | [] => {
    const meant = known.includes(variant) ? undefined : nearestName(variant, unwanted, 1);
    const message = `required-tests demands the variant ${variant}, but the reports have the variant ${meant}.`;
    return meant ? { message, cure: 'If they are the same, spell them alike.' } : [];
  });

  const reported = trace.verdicts.runs.filter(({ from }) => from === 'report' || from === 'stored');
  const wantsType = requiredTests.some(({ types }) => types.some((type) => type !== 'review'));
  if (!wantsType || reported.length === 0 || reported.some(({ level }) => level)) return misspelt;
  const message = 'required-tests demands a type of test, but no report of this run has a type.';
  return [...misspelt, { message, cure: say`Set ${option('type')} for the run, or for each group of reports.` }];
}
