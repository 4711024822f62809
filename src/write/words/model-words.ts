// Says how the docs were understood, and where the evidence comes from.
import { unique } from '../../base/collections.js';
import { spell, type Spelling } from '../../base/message.js';
import { listed } from '../../base/text.js';
import type { Trace } from '../../core/judge/trace.js';
import type { Choices } from '../../model/item.js';

const HIDDEN_TYPES =
  'conf.py does not show which types of need there are, so every directive with an :id: is taken for one.';

/** It names at most `most` types or links of each kind. */
export function describeChoices({ requirementTypes, testTypes, links }: Choices, most = Infinity): string {
  const some = (names: readonly string[], conjunction: 'and' | 'or'): string =>
    listed(names.length > most ? [...names.slice(0, most), `${names.length - most} more`] : names, conjunction);
  const quoted = (types: readonly string[]): string =>
    some(
      types.map((type) => `"${type}"`),
      'or',
    );
  const ofRequirements =
    requirementTypes.length > 0
      ? `Requirements have the type ${quoted(requirementTypes)}`
      : 'No type of need is a requirement';
  const ofTests = testTypes.length > 0 ? `, and test cases the type ${quoted(testTypes)}` : '';
  const options = links.map((name) => `:${name.replace(/_back$/, '')}:`);
  const ofLinks =
    links.length > 0
      ? `A result also counts for what it reaches through ${some(unique(options), 'and')}.`
      : 'A result counts only for the needs that its test names.';
  return `${ofRequirements}${requirementTypes.length > 0 ? ofTests : ''}. ${ofLinks}`;
}

/** What a reader must know to understand the verdicts. */
export function remarksOn({ choices, remarks }: Trace, spelling?: Spelling): string[] {
  const ofChoices = choices ? [describeChoices(choices), ...(choices.takesAnyDirective ? [HIDDEN_TYPES] : [])] : [];
  return [...ofChoices, ...remarks.map((remark) => spell(remark, spelling))];
}
