import { isRecord } from '../base/collections.js';
import { messageOf } from '../base/errors.js';
import type { StatedRoles } from '../dialects/item-model.js';
import type { Docs } from '../dialects/read-docs.js';
import type { YamlPath } from '../files/yaml.js';
import type { ItemFilter } from '../graph/traceable-item.js';
import type { RequiredTests } from '../judge/shortfalls.js';
import { TEST_TYPES } from '../model/test-type.js';
import { compilePythonRegex } from '../python/regex.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';
import { LINK_PROPERTIES, SOURCE_LABELS } from './stated-links.js';

/** What `trace-config` says about evidence and requirements. */
export interface TraceRules {
  /** Absent where the dialects' defaults count. */
  supports?: string[];
  requirementAttributes: ItemFilter;
  roles: StatedRoles;
  requiredTests: (RequiredTests & { written: string })[];
  storedReports: string[];
  linkProperties: string[];
  sourceLabels: string[];
  generatedPages: string[];
  /** As the user wrote them. */
  stated: [key: string, value: string][];
}

export function readTraceRules(docs: Docs): TraceRules {
  const { values } = docs;
  return {
    stated: values.statedRules(),
    supports: values.list('supports'),
    requirementAttributes: readFilter('requirement-attributes', values),
    roles: { informative: readRole('informative', docs), withdrawn: readRole('withdrawn', docs) },
    requiredTests: readRequiredTests(values),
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
function readRole(name: string, { values, grammar, isFolder }: Docs): ItemFilter {
  const signatures = [...grammar.signatures.values()];
  for (const [key, pattern] of values.mapping(name) ?? []) {
    const isKnown =
      key === 'id' || !isFolder || signatures.some(({ options, isLenient }) => isLenient || options.has(key));
    if (!isKnown) throw values.refusal(name, `"id" or an attribute of your items in place of "${key}"`, key);
    if (!pattern)
      throw values.refusal(name, `a regex for "${key}", or ".*" if it matches every item that has one`, key);
  }
  return readFilter(name, values);
}

function readRequiredTests(values: ConfigValues): TraceRules['requiredTests'] {
  const name = 'required-tests';
  const shape = 'a list such as [{ id: SYS-, types: [qualification] }]';
  const rules = values.get(name) ?? [];
  if (!Array.isArray(rules)) throw values.refusal(name, shape);
  return rules.map((rule: unknown, index) => {
    if (!isRecord(rule)) throw values.refusal(name, shape, index);
    const unknown = Object.keys(rule).find((key) => key !== 'id' && key !== 'types');
    if (unknown) throw values.refusal(name, `only "id" and "types", not "${unknown}"`, index, unknown);
    if (typeof rule.id !== 'string') throw values.refusal(name, 'a regex for "id"', index, 'id');
    const words = [rule.types].flat();
    const types = words.flatMap((word) => TEST_TYPES.filter((type) => type === String(word).toLowerCase()));
    if (types.length === 0 || types.length < words.length)
      throw values.refusal(name, `"types" out of ${TEST_TYPES.join(', ')}`, index, 'types');
    return { id: readRegex(rule.id, values, name, index, 'id'), written: rule.id, types };
  });
}
