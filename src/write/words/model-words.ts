// Says how the docs were understood, and where the evidence comes from.
import { spell, type Spelling } from '../../base/message.js';
import { capitalized, listed } from '../../base/text.js';
import type { Trace } from '../../core/judge/trace.js';
import type { Choices } from '../../model/item.js';

const HIDDEN_TYPES =
  'conf.py does not show which types of need there are, so every directive with an :id: is taken for one.';

/** It names at most `most` types or links of each kind. */
export function describeChoices({ requirementTypes, testTypes, links }: Choices, most = Infinity): string {
  function quoted(names: readonly string[]): string {
    const shown = names.slice(0, most).map((name) => `"${name}"`);
    return listed(names.length > most ? [...shown, `${names.length - most} more`] : shown, 'and');
  }
  const needsOf = (types: readonly string[]): string => (types.length > 0 ? `the ${quoted(types)} needs` : 'no needs');
  const roles = `${capitalized(needsOf(requirementTypes))} count as requirements, and ${needsOf(testTypes)} as test cases.`;
  if (links.length === 0) return `${roles} No link passes results from one need to another.`;
  return `${roles} Needs pass results on by the links named ${quoted(links)}.`;
}

/** What a reader must know to understand the verdicts. */
export function remarksOn({ choices, remarks }: Trace, spelling?: Spelling): string[] {
  const ofChoices = choices ? [describeChoices(choices), ...(choices.takesAnyDirective ? [HIDDEN_TYPES] : [])] : [];
  return [...ofChoices, ...remarks.map((remark) => spell(remark, spelling))];
}
