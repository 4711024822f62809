import { type Message, say } from '../base/message.js';
import type { OptionName } from './table.js';

/** Names an option in a message, with the value to give it, if any. */
export function option(name: OptionName, value?: string): Message {
  return [{ option: name, value }];
}

/** Ends a message with the gate that makes it fail the run, as in `(fail-on-gap)`. */
export function byGate(name: OptionName): Message {
  return ['(', { option: name, isUnquoted: true }, ')'];
}

/** The two files in which a user may state a rule. */
export const FILE_OF_RULES = say`xunit2rst.yml or ${option('trace-config')}`;

export const GENERATE_THE_PAGE = say`Generate it before this step, or list it under "generated-pages" in ${FILE_OF_RULES} if it holds no items.`;
