// `xunit2rst.yml`: options by their names, and the keys of `trace-config`.
import { asList, asMapping } from '../../base/collections.js';
import { say, UsageError } from '../../base/message.js';
import { nearestName } from '../../base/text.js';
import { isListOfGroups, parseGroups } from '../../config/input-groups.js';
import { option } from '../../config/mention.js';
import { isRuleKey, RULE_NAMES } from '../../config/rule-keys.js';
import { mayStandInFile, type Option, optionNamed, OPTIONS } from '../../config/table.js';
import { type Override, pathLines, type StatedRule } from '../../config/values.js';
import { attempt } from '../../host/attempt.js';
import { MAX_MEGABYTES } from '../../host/limits.js';
import { faultOfPath, relativePath } from '../../host/paths.js';
import { namingFile, readBounded } from '../../host/read.js';
import { parseYaml, parseYamlMapping, type YamlPair } from '../../host/yaml.js';

const TRUTHS: Record<string, string> = { yes: 'true', on: 'true', no: 'false', off: 'false' };

interface ProjectFile {
  options: Map<string, Override>;
  rules: StatedRule[];
}

/** Throws a `UsageError` that names the line. */
export function readProjectFile(file: string, workspace: string): ProjectFile {
  const shown = relativePath(workspace, file);
  const { pairs, asText } = namingFile(shown, say`Check ${option('config')}.`, () => parse(file), UsageError);
  const project: ProjectFile = { options: new Map(), rules: [] };
  for (const pair of pairs) {
    const { key, line = 1 } = pair;
    const refusal = (cause: string): UsageError => new UsageError(`${shown}:${line}: ${cause}`);
    const known = optionNamed(key);
    if (isRuleKey(key)) {
      project.rules.push({ ...pair, file: shown });
    } else if (!known) {
      const meant = nearestName(key, [...OPTIONS.map(({ name }) => name), ...RULE_NAMES]);
      const cure = meant ? `Did you mean ${meant}?` : 'Use the name of an option, or of a rule.';
      throw refusal(`the key "${key}" is unknown. ${cure}`);
    } else if (!mayStandInFile(known)) {
      throw refusal(
        `a project file may not set "${key}", since a pull request can change it. Give it as a flag or an input.`,
      );
    } else if (pair.value !== null) {
      const value = textOf(known, asText[key]);
      if (value === undefined)
        throw refusal(`"${key}" has no single value. Give one${known.list ? ', or a list' : ''}.`);
      const use = known.path === 'written' ? 'write' : 'read';
      for (const one of pathsIn(known, value, workspace)) {
        const fault = /^~|[*?[].*\.\./.test(one)
          ? 'may lead out of the workspace'
          : faultOfPath(one.replaceAll('\\', '/'), workspace, use);
        if (fault)
          throw refusal(`"${key}" names ${one}, which ${fault}. Give another path, or give it as a flag or an input.`);
      }
      project.options.set(key, { value, label: `"${key}" at ${shown}:${line}` });
    }
  }
  return project;
}

/** The options are read as text, so that a suffix such as `1.10` stays as it is. */
function parse(file: string): { pairs: YamlPair[]; asText: Record<string, unknown> } {
  const text = readBounded(file, MAX_MEGABYTES.settings, 'Make it shorter.');
  return { pairs: parseYamlMapping(text), asText: asMapping(parseYaml(text, 'failsafe').value) };
}

function textOf({ value: kind, list }: Option, value: unknown): string | undefined {
  if (typeof value === 'string') return kind ? value.trim() : (TRUTHS[value.toLowerCase()] ?? value);
  if (!Array.isArray(value)) return undefined;
  if (kind === 'YAML') return JSON.stringify(value, undefined, 1);
  return list && value.every((line) => typeof line === 'string') ? value.join('\n') : undefined;
}

function pathsIn({ name, path: kind }: Option, value: string, workspace: string): string[] {
  if (name === 'input-groups') return pathsInGroups(value, workspace);
  return kind ? pathLines(value).filter((line) => !(kind === 'patterns' && line.startsWith('!'))) : [];
}

function pathsInGroups(value: string, workspace: string): string[] {
  if (!isListOfGroups(value) && faultOfPath(value, workspace, 'read')) return [value];
  // Reading the groups says what is wrong with them.
  const groups = asList(attempt(() => parseGroups(value, workspace).value)).map(asMapping);
  const lines = groups
    .flatMap(({ input, tests }) => [input, tests].flat())
    .flatMap((one) => (typeof one === 'string' ? pathLines(one) : []));
  return lines.filter((line) => !line.startsWith('!'));
}
