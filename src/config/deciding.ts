import type { Columns } from './columns.js';
import { numberedIn, type Option, OPTIONS } from './table.js';
import { type OptionValues, pathLines } from './values.js';

/** What a run records of its options, and compares with the baseline. */
export interface Deciding {
  /** The options that can change a verdict or the conclusion, and are set. */
  deciding: [name: string, value: string][];
  /** A line of such an option each. Of the flags and inputs, only the gates are among them. */
  optionRules: { key: string; value: string; isFlag?: true }[];
  /** For each gate, set or not, the change that lets more through. */
  looserWhen: ReadonlyMap<string, Columns['looserWhen']>;
}

export function readDeciding(values: OptionValues): Deciding {
  // A gate that is on by default is worth a word when it is off.
  const isSet = (option: Option): boolean =>
    option.default === 'true' || !/^(|false|0)$/i.test(values.text(option.name));
  const set = numberedIn('deciding').filter(isSet);
  return {
    deciding: set.map(({ name }) => [name, values.text(name)]),
    optionRules: set.flatMap((option) => rulesOf(option, values)),
    looserWhen: new Map(OPTIONS.flatMap(({ name, looserWhen }) => (looserWhen ? [[name, looserWhen]] : []))),
  };
}

function rulesOf({ name, value: kind, looserWhen }: Option, values: OptionValues): Deciding['optionRules'] {
  const isFlag = !values.isOfFile(name) || undefined;
  if (isFlag && !looserWhen) return [];
  const text = values.text(name);
  const lines = kind === 'YAML' ? [text.replace(/\s+/g, ' ')] : pathLines(text);
  return lines.filter((line) => !line.startsWith('#')).map((value) => ({ key: name, value, isFlag }));
}
