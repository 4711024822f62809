import { asMapping } from '../../../base/collections.js';
import { messageOf, say } from '../../../base/message.js';
import { compilePythonRegex } from '../../../base/python/regex.js';
import { FILE_OF_RULES } from '../../../config/mention.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';

/** What mlx.traceability assumes where conf.py is silent. */
export const DEFAULT_RELATIONS = {
  fulfills: 'fulfilled_by',
  depends_on: 'impacts_on',
  implements: 'implemented_by',
  realizes: 'realized_by',
  validates: 'validated_by',
  trace: 'backtrace',
  ext_toolname: '',
};
const DEFAULT_ATTRIBUTES = {
  value: '^.*$',
  asil: '^(QM|[ABCD])$',
  aspice: '^[123]$',
  status: '^.*$',
  result: '(?i)^(pass|fail|error|skip)$',
  attendees: '^([A-Z]{3}[, ]*)+$',
  assignee: '^.*$',
  effort: String.raw`^([\d\.]+(mo|[wdhm]) ?)+$`,
  non_functional: '^.{0}$',
  functional: '^.{0}$',
};

/** The relations that our own documents use. */
const OWN_RELATIONS = {
  passes: 'passed_by',
  fails: 'failed_by',
  skipped: 'skipped_by',
  validates: 'validated_by',
  ext_robotframeworklog: '',
};

interface AttributeRule {
  /** As the user wrote it. */
  pattern: string;
  /** Absent where the values cannot be checked. */
  regex?: RegExp;
}

export interface MlxConfig {
  /** Forward relation to reverse relation. */
  relations: Map<string, string>;
  /** Those of our own relations that conf.py lacks. */
  undeclared: Map<string, string>;
  attributes: Map<string, AttributeRule>;
  /** False if conf.py computes relations or attributes, so that an option we do not know may still be right. */
  isComplete: boolean;
  hasAllRelations: boolean;
  checklistAttribute?: string;
  /** With this item defined, links to undefined items lead to it and are no problem. */
  undefinedReferenceItem?: string;
}

export function readMlxConfig(values: ConfigValues): MlxConfig {
  values.warnOfCallback('traceability_callback_per_item');
  values.warnOfCallback('traceability_inspect_item');
  const stated = values.mapping('traceability_relationships') ?? Object.entries(DEFAULT_RELATIONS);
  const relations = new Map([...stated].map(([forward, reverse = '']) => [forward, reverse]));
  const names = new Set([...relations].flat());
  const undeclared = new Map(Object.entries(OWN_RELATIONS).filter(([forward]) => !names.has(forward)));

  const patterns = new Map(values.mapping('traceability_attributes') ?? Object.entries(DEFAULT_ATTRIBUTES));
  const checklistAttribute = textAt(values, 'traceability_checklist', 'attribute_name');
  // Its other keys hold tokens and the like, and are usually computed.
  const isChecklistKnown = checklistAttribute !== undefined || values.get('traceability_checklist') === undefined;
  if (checklistAttribute) {
    const allowed = textAt(values, 'traceability_checklist', 'attribute_values')?.split(',');
    const earlier = patterns.get(checklistAttribute);
    patterns.set(checklistAttribute, allowed && `(${[...allowed, earlier].filter(Boolean).join('|')})`);
  }
  return {
    relations: new Map([...relations, ...undeclared]),
    undeclared,
    attributes: new Map(
      [...patterns].map(([name, pattern = '']) => [name.toLowerCase(), ruleFor(name, pattern, values)]),
    ),
    isComplete:
      values.isCertain('traceability_relationships') && values.isCertain('traceability_attributes') && isChecklistKnown,
    hasAllRelations: values.isCertain('traceability_relationships'),
    checklistAttribute,
    undefinedReferenceItem: textAt(values, 'traceability_notifications', 'undefined-reference'),
  };
}

function textAt(values: ConfigValues, name: string, key: string): string | undefined {
  const value = asMapping(values.peek(name))[key];
  return typeof value === 'string' ? value : undefined;
}

function ruleFor(name: string, pattern: string, values: ConfigValues): AttributeRule {
  try {
    return { pattern, regex: compilePythonRegex(pattern) };
  } catch (error) {
    values.warn(
      say`${values.placeOf('traceability_attributes')}: the attribute "${name}" is not checked, because of its regex ${pattern} (${messageOf(error)}). Give a simpler one in ${FILE_OF_RULES}.`,
    );
    return { pattern };
  }
}
