import { isRecord } from '../../base/collections.js';
import { messageOf, type UserError } from '../../base/message.js';
import { compilePythonRegex } from '../../base/python/regex.js';
import { nearestName } from '../../base/text.js';
import type { YamlPath } from '../../host/yaml.js';
import {
  type ItemFilter,
  LINK_PROPERTIES,
  type RequiredTests,
  type Rules,
  type Selection,
  SOURCE_LABELS,
} from '../../model/rules.js';
import { TEST_TYPES } from '../../model/test.js';
import type { StatedRoles } from './item-model.js';
import type { Docs } from './read-docs.js';
import type { ConfigValues } from './sphinx/conf/config-values.js';

const REQUIRED_TYPES = [...TEST_TYPES, 'review'] as const;

type Pattern = readonly [key: string, regex: unknown];
type ReadRule = Selection & { rule: Record<string, unknown> };

/** What `trace-config` says about evidence and requirements. */
export interface TraceRules extends Rules {
  requirementAttributes: ItemFilter;
  roles: StatedRoles;
  storedReports: string[];
  sourceLabels: string[];
  generatedPages: string[];
  /** As the user wrote them. */
  stated: [key: string, value: string][];
}

export function readTraceRules(docs: Docs): TraceRules {
  const { values } = docs;
  const readRole = (name: string): ItemFilter => readSelection(values.mapping(name) ?? [], docs, name);
  return {
    stated: values.statedRules(),
    supports: values.list('supports'),
    requirementAttributes: readFilter('requirement-attributes', values),
    roles: { informative: readRole('informative'), withdrawn: readRole('withdrawn') },
    requiredTests: readRequiredTests(docs),
    requiredParents: readRules('required-parents', '{ id: SWD- }', [], docs),
    storedReports: values.list('stored-reports') ?? [],
    generatedPages: values.list('generated-pages') ?? [],
    linkProperties: values.list('link-properties') ?? LINK_PROPERTIES,
    sourceLabels: values.list('link-properties') ?? SOURCE_LABELS,
  };
}

function readRegex(pattern: string, values: ConfigValues, name: string, ...keys: YamlPath): RegExp {
  try {
    return compilePythonRegex(pattern);
  } catch (error) {
    throw values.refusal(name, `a Python regex for "${keys.at(-1)}" (${messageOf(error)})`, ...keys);
  }
}

function readFilter(name: string, values: ConfigValues): ItemFilter {
  return new Map(
    [...(values.mapping(name) ?? [])].map(([key, pattern = '']) => [key, readRegex(pattern, values, name, key)]),
  );
}

/** A mistake here would take requirements out of the count, or leave them in, without a word. */
function readSelection(patterns: Iterable<Pattern>, docs: Docs, name: string, ...keys: YamlPath): ItemFilter {
  const { values, grammar, isFolder } = docs;
  const signatures = [...grammar.signatures.values()];
  const isKnown = (key: string): boolean =>
    key === 'id' ||
    !isFolder ||
    signatures.some(
      ({ options, isLenient, form }) => Boolean(isLenient) || options.has(key) || (key === 'type' && form === 'titled'),
    );
  const filter = new Map<string, RegExp>();
  for (const [key, pattern = ''] of patterns) {
    if (!isKnown(key))
      throw values.refusal(name, `"id" or an attribute of your items in place of "${key}"`, ...keys, key);
    const text = ['string', 'number', 'boolean'].includes(typeof pattern) ? String(pattern) : '';
    if (!text)
      throw values.refusal(name, `a regex for "${key}", or ".*" if it matches every item that has one`, ...keys, key);
    filter.set(key, readRegex(text, values, name, ...keys, key));
  }
  return filter;
}

/** The entries of a list of rules, each with what it selects. `ownKeys` are those that select nothing. */
function readRules(name: string, example: string, ownKeys: string[], docs: Docs): ReadRule[] {
  const rules = docs.values.get(name) ?? [];
  const shape = `a list such as [${example}]`;
  if (!Array.isArray(rules)) throw docs.values.refusal(name, shape);
  return rules.map((rule: unknown, index) => {
    if (!isRecord(rule)) throw docs.values.refusal(name, shape, index);
    const patterns = Object.entries(rule).filter(([key]) => !ownKeys.includes(key));
    for (const [key] of patterns) {
      const meant = misspeltKey(key, ownKeys, docs);
      if (meant) throw docs.values.refusal(name, `"${meant}" in place of "${key}"`, index, key);
    }
    if (patterns.length === 0) throw docs.values.refusal(name, 'a regex for "id" or for an attribute', index);
    // Release 1.1 took an empty "id" for every ID.
    const regexes = patterns.map(([key, pattern]) => [key, key === 'id' && pattern === '' ? '.*' : pattern] as const);
    const filter = readSelection(regexes, docs, name, index);
    const written = patterns.map(([key, pattern]) => (key === 'id' ? '' : `${key}: `) + String(pattern)).join(', ');
    return { filter, written, rule };
  });
}

/** Where conf.py hides its attributes, any key may be one. A typing error must still not switch a rule off. */
function misspeltKey(key: string, ownKeys: readonly string[], { grammar, isFolder }: Docs): string | undefined {
  const attributes = [...grammar.signatures.values()].flatMap(({ options }) => [...options]);
  if (['id', 'type', ...attributes].includes(key)) return undefined;
  return nearestName(key, isFolder ? [...ownKeys, ...attributes] : ownKeys, 1);
}

function readRequiredTests(docs: Docs): RequiredTests[] {
  const name = 'required-tests';
  const rules = readRules(name, '{ id: SYS-, types: [qualification] }', ['types', 'variants', 'direct'], docs);
  return rules.map(({ rule, ...selection }, index) => {
    const refusal = (expected: string, key: string): UserError => docs.values.refusal(name, expected, index, key);
    const [words, variants] = [[rule.types ?? []].flat(), [rule.variants ?? []].flat()];
    const types = words.flatMap((word) =>
      REQUIRED_TYPES.filter((type) => typeof word === 'string' && type === word.toLowerCase()),
    );
    const { direct: isDirect = false } = rule;
    if (TEST_TYPES.some((type) => type === rule.type)) throw refusal('the type of test under the key "types"', 'type');
    if (types.length < words.length) throw refusal(`"types" out of ${REQUIRED_TYPES.join(', ')}`, 'types');
    if (!variants.every((variant) => typeof variant === 'string' || Number.isInteger(variant)))
      throw refusal('"variants" as a list of names, with a name such as "3.10" in quotes', 'variants');
    if (typeof isDirect !== 'boolean') throw refusal('true or false for "direct"', 'direct');
    if (types.length + variants.length === 0 && !isDirect)
      throw refusal('the rule "types", "variants" or "direct"', 'types');
    return { ...selection, types, variants: variants.map(String), isDirect };
  });
}
