import { UsageError } from '../base/message.js';
import { listed } from '../base/text.js';
import type { YamlPair } from '../host/yaml.js';
import { type Option, type OptionName, optionNamed, OPTIONS, type Row } from './table.js';

/** An option that is set somewhere else than in the flags or inputs. */
export interface Override {
  value: string;
  /** How a message names it. */
  label: string;
  /** Set if nobody stated it. */
  isFound?: boolean;
}

/** A key of `trace-config`, and the file that states it. */
export interface StatedRule extends YamlPair {
  file: string;
  /** Set if a search has found it, and nobody stated it. */
  isFound?: boolean;
}

/** What lies beneath the flags or inputs. */
export interface Beneath {
  projectFile: string;
  /** The keys of `trace-config` that stand elsewhere. That file wins over them, and of two with one key the later. */
  rules: readonly StatedRule[];
  /** The options that the project file sets. */
  ofProjectFile: ReadonlySet<string>;
  /** The sources that the search for tests took for samples or vendored code. */
  foreignCode?: readonly string[];
}

/** The text of each option, wherever it is set, or else its default. It refuses a bad value by name. */
export class OptionValues {
  constructor(
    private readonly frontEnd: 'action' | 'command',
    private readonly ofFrontEnd: (name: string) => string | undefined,
    private readonly overrides: ReadonlyMap<string, Override> = new Map(),
    readonly beneath: Beneath = { projectFile: '', rules: [], ofProjectFile: new Set() },
  ) {}

  /** These options, with some of them set in another place. */
  overriddenBy(overrides: ReadonlyMap<string, Override>, beneath = this.beneath): OptionValues {
    return new OptionValues(this.frontEnd, this.ofFrontEnd, new Map([...this.overrides, ...overrides]), beneath);
  }

  /** These options, and for those that are not given, what the project file says or a search has found. */
  withDefaults(
    defaults: ReadonlyMap<string, Override>,
    { projectFile, rules = [], foreignCode }: Partial<Beneath>,
  ): OptionValues {
    const used = [...defaults].filter(([name]) => !this.given(name));
    const stated = used.flatMap(([name, { isFound }]) => (isFound ? [] : name));
    return this.overriddenBy(new Map(used), {
      projectFile: projectFile ?? this.beneath.projectFile,
      foreignCode,
      rules: [...rules, ...this.beneath.rules],
      ofProjectFile: new Set([...this.beneath.ofProjectFile, ...stated]),
    });
  }

  isOfFile(name: OptionName): boolean {
    return this.beneath.ofProjectFile.has(name);
  }

  isFound(name: OptionName): boolean {
    return this.overrides.get(name)?.isFound === true;
  }

  isGiven(name: OptionName): boolean {
    return Boolean(this.given(name));
  }

  /** How the user writes the option. */
  label(name: OptionName): string {
    return this.overrides.get(name)?.label ?? (this.frontEnd === 'action' ? `the input "${name}"` : `--${name}`);
  }

  text(name: OptionName): string {
    const option = optionNamed(name);
    // The reports of a project file are gated alike by both front ends.
    const isAsAction = name === 'fail-on-empty' && (this.isOfFile('input') || this.isOfFile('input-groups'));
    const commandDefault = this.frontEnd === 'command' && !isAsAction ? option?.commandDefault : undefined;
    return this.given(name) || (commandDefault ?? option?.default ?? '');
  }

  line(name: OptionName): string {
    return this.matching(name, /^[^\r\n]*$/, 'a single line');
  }

  matching(name: OptionName, pattern: RegExp, expected: string): string {
    const value = this.text(name);
    if (value && !pattern.test(value)) throw this.refusal(name, expected);
    return value;
  }

  refusal(name: OptionName, expected: string): UsageError {
    return new UsageError(`Wrong value ${JSON.stringify(this.text(name))} for ${this.label(name)}: give ${expected}.`);
  }

  private given(name: string): string | undefined {
    return this.overrides.get(name)?.value ?? this.ofFrontEnd(name);
  }
}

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

/** Each option with the type that its row states, under its name in camel case. */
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
