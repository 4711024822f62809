import path from 'node:path';
import { asMapping } from '../base/collections.js';
import { ContentError, systemCause, UsageError } from '../base/message.js';
import { parseYaml, readYamlText, type Yaml } from '../host/yaml.js';
import { readSettings, readTestedBuild, type Settings } from './settings.js';
import { numberedIn, optionNamed } from './table.js';
import { type OptionValues, type Override, pathLines } from './values.js';
import { parseVariant } from './variant.js';

const KEYS: string[] = numberedIn('inGroup').map(({ name }) => name);
const EXAMPLE = '"- { input: results/arm/*.xml, variant: arm }"';

/** One set of reports, and the run's settings as they apply to it. */
interface InputGroup {
  patterns: string[];
  settings: Settings;
}

/** Whether the option holds the list itself, and not the path of a file. */
export function isListOfGroups(given: string): boolean {
  return /^\s*[-[{#]|\n|: /.test(given);
}

export function parseGroups(given: string, workspace: string): Yaml {
  return parseYaml(isListOfGroups(given) ? given : readYamlText(path.resolve(workspace, given)), 'failsafe');
}

export function readInputGroups(values: OptionValues, workspace: string): InputGroup[] {
  const given = values.text('input-groups');
  const isText = isListOfGroups(given);
  const at = (line = 1): string => (isText ? `line ${line} of ${values.label('input-groups')}` : `${given}:${line}`);
  const refusal = (line: number | undefined, cause: string): UsageError => new UsageError(`At ${at(line)}, ${cause}`);

  let yaml: Yaml;
  try {
    yaml = parseGroups(given, workspace);
  } catch (error) {
    if (error instanceof ContentError)
      throw refusal(error.line, `${error.message} Quote a value that starts with * or !.`);
    throw values.refusal('input-groups', `a YAML list, or a file that can be read (${systemCause(error)})`);
  }
  if (!Array.isArray(yaml.value) || yaml.value.length === 0)
    throw refusal(1, `there is no list. Start each group as in ${EXAMPLE}.`);

  return yaml.value.map((entry: unknown, index) => {
    const group = asMapping(entry);
    const overrides = new Map<string, Override>();
    for (const [key, value] of Object.entries(group)) {
      const line = yaml.lineAt(index, key);
      if (!KEYS.includes(key)) throw refusal(line, `the key "${key}" is unknown. Use ${KEYS.join(', ')}.`);
      if (key === 'input' || key === 'tests') continue;
      const isLines = optionNamed(key)?.list && Array.isArray(value) && value.every((one) => typeof one === 'string');
      const text = isLines ? value.join('\n') : value;
      if (typeof text !== 'string') throw refusal(line, `"${key}" has no single value. Give one.`);
      overrides.set(key, { value: text, label: `"${key}" at ${at(line)}` });
    }
    const patterns = [group.input].flat();
    const isPattern = (pattern: unknown): pattern is string => typeof pattern === 'string' && pattern.trim() !== '';
    if (patterns.length === 0 || !patterns.every(isPattern))
      throw refusal(yaml.lineAt(index), `a group has no patterns as its "input". Write it as in ${EXAMPLE}.`);
    const lines = patterns.flatMap(pathLines);
    if (lines.every((line) => /^[!#]/.test(line)))
      throw refusal(yaml.lineAt(index), 'a group only excludes. Add a pattern for its reports.');
    const tests = group.tests !== undefined ? [group.tests].flat() : undefined;
    if (tests?.some((pattern) => typeof pattern !== 'string'))
      throw refusal(yaml.lineAt(index, 'tests'), '"tests" is no path or list of paths. Give one.');
    const groupTests = tests?.map(String).flatMap(pathLines);
    return { patterns: lines, settings: { ...settingsOf(overrides, values), groupTests } };
  });
}

function settingsOf(overrides: Map<string, Override>, values: OptionValues): Settings {
  const settings = readSettings(values.overriddenBy(overrides));
  // A group that names its board is still held to the firmware that the run names.
  settings.testedBuild = new Map([...readTestedBuild(values), ...settings.testedBuild]);
  const own = parseVariant(overrides.get('variant')?.value ?? '');
  const ofRun = parseVariant(values.text('variant'));
  if (!own) return { ...settings, variant: ofRun };
  return {
    ...settings,
    // The jobs of a matrix must stay apart as well.
    variant: ofRun ? parseVariant(`${ofRun.text}-${own.text}`) : own,
    groupFolder: own.slug,
    // A suffix takes the variant's place in IDs, and the run's is the same for all groups.
    suffix: settings.suffix && !overrides.has('suffix') ? `${settings.suffix}_${own.id}` : settings.suffix,
  };
}
