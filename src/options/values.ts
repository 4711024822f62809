import { UsageError } from '../base/errors.js';
import { listed } from '../base/text.js';
import { type OptionName, OPTIONS } from './table.js';

type FrontEnd = 'action' | 'command';

/** Gives the options their types and defaults, and refuses a bad value by name. */
export class OptionValues {
  constructor(
    private readonly frontEnd: FrontEnd,
    private readonly given: (name: string) => string | undefined,
    private readonly labels: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** These options, with some of them set in another place. */
  overriddenBy(overrides: ReadonlyMap<string, { value: string; label: string }>): OptionValues {
    const labels = new Map([...overrides].map(([name, { label }]) => [name, label]));
    return new OptionValues(this.frontEnd, (name) => overrides.get(name)?.value ?? this.given(name), labels);
  }

  isGiven(name: OptionName): boolean {
    return Boolean(this.given(name));
  }

  /** How the user writes the option. */
  label(name: OptionName): string {
    return this.labels.get(name) ?? (this.frontEnd === 'action' ? `the input "${name}"` : `--${name}`);
  }

  text(name: OptionName): string {
    const option = OPTIONS.find((candidate) => candidate.name === name);
    const commandDefault = this.frontEnd === 'command' ? option?.commandDefault : undefined;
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

  boolean(name: OptionName): boolean {
    return this.matching(name, /^(true|false)$/i, 'true or false').toLowerCase() === 'true';
  }

  choice<Choice extends string>(name: OptionName, choices: readonly Choice[]): Choice {
    const choice = choices.find((candidate) => candidate === this.text(name).toLowerCase());
    if (!choice) throw this.refusal(name, listed(choices, 'or'));
    return choice;
  }

  refusal(name: OptionName, expected: string): UsageError {
    return new UsageError(`Wrong value ${JSON.stringify(this.text(name))} for ${this.label(name)}: give ${expected}.`);
  }

  requireWith(name: OptionName, needed: OptionName): void {
    if (this.text(needed)) return;
    throw new UsageError(`Missing ${this.label(needed)}, which ${this.label(name)} needs. Set it as well.`);
  }
}
