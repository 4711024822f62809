import { shorten, someOf } from '../base/text.js';
import { LOCK_FILE } from '../config/settings.js';
import type { Changes } from '../core/compare/changes.js';
import type { RuleChange } from '../core/compare/rules.js';
import type { ValueChange } from '../core/compare/wordings.js';
import { attributeName } from './shown-attributes.js';

const MAX_VALUE_LENGTH = 300;
const MAX_IDS = 20;
/** These hold several entries, of which one may come while another goes. */
const LISTS = ['deviations', 'accept-gaps', 'required-tests', 'required-parents'];

/** What a change does to the gates, the rules and the lock, as a line of plain text for each. */
export function ruleChangeLines({ rules, confirmed, unconfirmed }: Changes): string[] {
  return [
    ...rules.flatMap(describeRuleChange),
    ...(confirmed.length > 0 ? [`It confirms ${someOf(confirmed, MAX_IDS)}.`] : []),
    ...(unconfirmed.length > 0 ? [`It removes ${someOf(unconfirmed, MAX_IDS)} from ${LOCK_FILE}.`] : []),
  ];
}

function describeRuleChange({ key, removed, added }: RuleChange): string[] {
  if (key === LOCK_FILE)
    return [
      added.length > 0
        ? `It starts ${key}.`
        : `It deletes or ignores ${key}, so nothing waits for confirmation any more.`,
    ];
  const [before, now] = [removed, added].map((values) => values.map((value) => shorten(value, MAX_VALUE_LENGTH))) as [
    string[],
    string[],
  ];
  if (before.length === 1 && now.length === 1 && !LISTS.includes(key))
    return [`It changes ${key}: ${before[0]} → ${now[0]}`];
  return [...now.map((value) => `It adds ${key}: ${value}`), ...before.map((value) => `It removes ${key}: ${value}`)];
}

/** `ASIL B → QM; status draft → approved`. */
export function describeValueChanges(values: readonly ValueChange[]): string {
  const shown = (value: string): string =>
    value.includes(' ') ? `"${shorten(value, MAX_VALUE_LENGTH)}"` : value.replace(/^ASIL_/, '') || 'none';
  return values.map(({ name, from, to }) => `${attributeName(name)} ${shown(from)} → ${shown(to)}`).join('; ');
}
