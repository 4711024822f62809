// Gives each option the type that its row states, under its name in camel case.
import { listed } from '../base/text.js';
import { type Option, type OptionName, OPTIONS, type Row } from './table.js';
import type { OptionValues } from './values.js';

type CamelCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${First}${Capitalize<CamelCase<Rest>>}`
  : Name;

type ValueOf<One> = One extends { choices: readonly (infer Choice)[] }
  ? Choice
  : One extends { list: string }
    ? string[]
    : One extends { value: string }
      ? string
      : boolean;

type Typed<Rows extends Row> = { [One in Rows as CamelCase<One['name']>]: ValueOf<One> };

export type SharedOptions = Typed<Exclude<Row, { actionOnly: true }>>;
export type ActionOptions = Typed<Extract<Row, { actionOnly: true }>>;

export function propertyOf<Name extends OptionName>(name: Name): CamelCase<Name> {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as CamelCase<Name>;
}

export function readSharedOptions(values: OptionValues): SharedOptions {
  return readAll(values, ({ actionOnly }) => !actionOnly) as SharedOptions;
}

export function readActionOptions(values: OptionValues): ActionOptions {
  return readAll(values, ({ actionOnly }) => actionOnly) as ActionOptions;
}

export function pathLines(text: string): string[] {
  return text
    .trim()
    .split(/\s*[\r\n]\s*/)
    .filter(Boolean);
}

function readAll(values: OptionValues, isWanted: (option: Option) => unknown): object {
  return Object.fromEntries(OPTIONS.filter(isWanted).map((option) => [propertyOf(option.name), read(option, values)]));
}

function read({ name, value, choices, accepts, list }: Option, values: OptionValues): boolean | string | string[] {
  if (!value) return values.matching(name, /^(true|false)$/i, 'true or false').toLowerCase() === 'true';
  const text = values.text(name);
  if (list) return pathLines(text);
  if (choices) {
    if (!choices.includes(text.toLowerCase())) throw values.refusal(name, listed(choices, 'or'));
    return text.toLowerCase();
  }
  if (accepts === 'any text') return text;
  return accepts ? values.matching(name, ...accepts) : values.line(name);
}
