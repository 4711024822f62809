import { asList, isRecord } from '../../../../base/collections.js';
import { ContentError, type Message, say, systemCause, UnreadDocsError, UserError } from '../../../../base/message.js';
import { nearestName } from '../../../../base/text.js';
import { FILE_OF_RULES, option } from '../../../../config/mention.js';
import { isRuleKey, OWN_KEYS, RULE_NAMES, SETTING_PREFIXES } from '../../../../config/rule-keys.js';
import type { StatedRule } from '../../../../config/values.js';
import { MAX_MEGABYTES } from '../../../../host/limits.js';
import { relativePath } from '../../../../host/paths.js';
import { readBounded } from '../../../../host/read.js';
import type { YamlPath } from '../../../../host/yaml.js';
import type { Notice } from '../../../../model/notice.js';
import { readConfPy } from './conf-py.js';
import { COMPUTED, holdsComputed } from './python-literals.js';

const OWN_NAMES = Object.keys(OWN_KEYS);
const CURE = say`State it in ${FILE_OF_RULES}, or give ${option('docs')} the JSON export of a Sphinx build.`;

/** The settings of a project by their conf.py names. `trace-config` wins over conf.py. */
export class ConfigValues {
  readonly warnings: Notice[] = [];
  readonly conf = readConfPy('');
  private readonly overrides = new Map<string, StatedRule>();
  private readonly asked = new Set<string>();
  private readonly confName: string;

  /** `stated` is what the project file holds, and then what the file `traceConfig` does. */
  constructor(confFile: string | undefined, stated: readonly StatedRule[], traceConfig: string, workspace: string) {
    this.confName = confFile ? relativePath(workspace, confFile) : '';
    for (const entry of stated) {
      this.overrides.set(entry.key, entry);
      if (isRuleKey(entry.key)) continue;
      const settings = SETTING_PREFIXES.map((prefix) => prefix + entry.key.replace(/^[^_]*_?/, ''));
      const meant = nearestName(entry.key, [...RULE_NAMES, ...settings]);
      throw new UserError(
        `${this.placeOf(entry.key)}: the key "${entry.key}" is unknown. ${meant ? `Did you mean ${meant}? ` : ''}Use a conf.py name, or ${OWN_NAMES.join(', ')}.`,
      );
    }
    try {
      if (confFile) this.conf = readConfPy(readBounded(confFile, MAX_MEGABYTES.settings));
    } catch (error) {
      if (error instanceof ContentError)
        throw new UnreadDocsError(
          say`${error.located(this.confName)}.`,
          say`Simplify it, or give ${option('docs')} the JSON export of a Sphinx build.`,
        );
      const cause = systemCause(error);
      if (!traceConfig && stated.every(({ key }) => OWN_NAMES.includes(key)))
        this.warn(
          say`${this.confName} cannot be read: ${cause}. Give ${option('conf')} the folder of conf.py, or state the settings in ${FILE_OF_RULES}.`,
        );
    }
    // In conf.py, `tags` is Sphinx's own object.
    for (const key of OWN_NAMES) this.conf.values.delete(key);
    for (const { line, cause } of this.conf.obstacles) {
      this.warn(say`${this.confName}:${line}: ${cause}, so a setting may be missed.`, CURE);
    }
  }

  warn(message: Message, cure?: Message): void {
    this.warnings.push({ message, cure });
  }

  /** Adds a setting of another file, which replaces that of conf.py. */
  overlay(name: string, value: unknown, shownFile: string): void {
    this.conf.values.set(name, { value, file: shownFile, line: 1, isUncertain: false });
  }

  /** What the project file and `trace-config` state, with each key once. */
  get stated(): StatedRule[] {
    return [...this.overrides.values()];
  }

  /** Our own keys of `trace-config`, each with its value as JSON. */
  statedRules(): [key: string, value: string][] {
    const own = this.stated.filter(({ key }) => OWN_NAMES.includes(key));
    return own.map(({ key, value }) => [key, JSON.stringify(value)]);
  }

  /**
   * Gives the keys of `trace-config` that were never used, and that are spelt nearly as one that was. Call it after all
   * is read.
   */
  nearMisses(): Notice[] {
    return [...this.overrides.keys()].flatMap((key) => {
      const meant = this.asked.has(key) ? undefined : nearestName(key, this.asked, 2);
      return meant ? { message: `${this.placeOf(key)}: the key "${key}" has no effect. Did you mean ${meant}?` } : [];
    });
  }

  loads(extension: string): boolean {
    return [this.peek('extensions')].flat().includes(extension) || this.conf.setUpExtensions.includes(extension);
  }

  /** Whether conf.py was read, and loads no other extension that could load or set anything itself. */
  loadsAtMost(extensions: readonly string[]): boolean {
    const loaded = [...asList(this.peek('extensions')), ...this.conf.setUpExtensions].map(String);
    const isHarmless = (name: string): boolean => /^(sphinx\.|myst_parser$)/.test(name) || extensions.includes(name);
    const isRead = this.conf.values.size > 0 && !this.overrides.has('extensions');
    return isRead && this.isCertain('extensions') && loaded.every(isHarmless);
  }

  /** Whether conf.py says all there is to say about a setting. */
  isCertain(name: string): boolean {
    const known = this.conf.values.get(name);
    if (this.overrides.has(name)) return true;
    return known ? !known.isUncertain && !holdsComputed(known.value) : this.conf.obstacles.length === 0;
  }

  /** The value as far as it is known, without a warning if it is not. */
  peek(name: string): unknown {
    this.asked.add(name);
    const value = (this.overrides.get(name) ?? this.conf.values.get(name))?.value;
    return value === COMPUTED || value === null ? undefined : value;
  }

  get(name: string): unknown {
    if (!this.isCertain(name) && this.conf.values.has(name)) {
      this.warn(
        say`${this.placeOf(name)}: ${name} is computed, and conf.py is never run, so only its literal parts count.`,
        CURE,
      );
    }
    return this.peek(name);
  }

  list(name: string): string[] | undefined {
    const value = this.get(name);
    if (value === undefined) return undefined;
    const values = [value].flat().filter((entry) => entry !== COMPUTED);
    if (!values.every((entry) => typeof entry === 'string')) throw this.refusal(name, 'a list of strings');
    return values;
  }

  /** A value that is computed is given as `undefined`. */
  mapping(name: string): Map<string, string | undefined> | undefined {
    const value = this.get(name);
    if (value === undefined) return undefined;
    if (!isRecord(value)) throw this.refusal(name, 'a mapping');
    const texts = new Map<string, string | undefined>();
    for (const [key, entry] of Object.entries(value)) {
      if (!key) continue;
      if (typeof entry === 'object' && entry !== null) throw this.refusal(name, 'a mapping to strings', key);
      texts.set(key, entry === COMPUTED ? undefined : String((entry as string | number | boolean | null) ?? ''));
    }
    return texts;
  }

  warnOfCallback(name: string): void {
    this.asked.add(name);
    if (this.lineOfCallback(name) === undefined) return;
    this.warn(
      say`${this.placeOf(name)}: the callback ${name} may change items, and is not run. Give ${option('docs')} the JSON export of a Sphinx build, or set it to null in ${FILE_OF_RULES} if it changes no link.`,
    );
  }

  /** Nothing, unless conf.py sets it and no rule replaces it. */
  lineOfCallback(name: string): number | undefined {
    const known = this.conf.values.get(name);
    return !known || known.value === null || this.overrides.has(name) ? undefined : known.line;
  }

  placeOf(name: string, ...keys: YamlPath): string {
    const override = this.overrides.get(name);
    if (override) return `${override.file}:${override.lineAt(...keys) ?? 1}`;
    const known = this.conf.values.get(name);
    return `${known?.file ?? this.confName}:${known?.line ?? 1}`;
  }

  refusal(name: string, expected: string, ...keys: YamlPath): UserError {
    return new UserError(`${this.placeOf(name, ...keys)}: ${name} has a wrong value. Give ${expected}.`);
  }
}
