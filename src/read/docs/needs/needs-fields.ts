import { asList, asMapping, isRecord, unique } from '../../../base/collections.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';

/** A field or a link type. */
export interface Field {
  /** `link`, or a type of JSON Schema. Absent where the settings are hidden. */
  kind?: string;
  /** What it holds where nothing else is said. */
  empty: unknown;
  default?: unknown;
  predicates?: { filter: string; value: unknown }[];
  isCopied?: boolean;
  allowsDeadLinks?: boolean;
  hasVariants?: boolean;
  hasPlainTargets?: boolean;
  isDerived?: boolean;
}

export type Fields = Map<string, Field>;

export interface NeedLink {
  /** An ID, or `ID.part`. */
  target: string;
  condition?: string;
}

export const LINK: Field = { kind: 'link', empty: [] };
export const TEXT: Field = { kind: 'string', empty: null };
const FLAG: Field = { kind: 'boolean', empty: false };
const LIST: Field = { kind: 'array', empty: [] };

/** These say how a need is made or shown, and nothing about it. */
export const DISPLAY_FIELDS: Record<string, Field> = {
  hide: FLAG,
  collapse: FLAG,
  delete: FLAG,
  jinja_content: FLAG,
  title_from_content: FLAG,
  style: TEXT,
  layout: TEXT,
  template: TEXT,
  pre_template: TEXT,
  post_template: TEXT,
  constraints: LIST,
};

/** The extension's own services and charts declare these. */
const BUILT_IN =
  'duration completion query specific max_amount max_content_lines id_prefix user created_at updated_at closed_at service url url_postfix avatar params prefix';

export const FIELD_SETTINGS = ['needs_extra_options', 'needs_fields', 'needs_extra_links', 'needs_links'];

/** The fields and links of all types, by the old settings and the new. */
export function readFields(values: ConfigValues): Fields {
  const fields = new Map(
    Object.entries({ ...DISPLAY_FIELDS, status: TEXT, tags: LIST, links: LINK, parent_needs: LINK }),
  );
  for (const name of BUILT_IN.split(' ')) fields.set(name, TEXT);
  const named = (setting: string, key: string): Record<string, unknown> => {
    const value = values.get(setting);
    if (isRecord(value)) return value;
    return Object.fromEntries(asList(value).map((one) => [typeof one === 'string' ? one : textAt(one, key), one]));
  };
  declare(fields, named('needs_extra_options', 'name'), { kind: 'string', empty: '' });
  declare(fields, named('needs_fields', 'name'), TEXT);
  declare(fields, { ...named('needs_extra_links', 'option'), ...named('needs_links', 'option') }, LINK);
  for (const [name, value] of Object.entries(asMapping(values.get('needs_global_options')))) {
    const field = fields.get(name) ?? TEXT;
    if (field.default === undefined && !field.predicates)
      fields.set(name, refined(field, isRecord(value) ? value : oldDefaults(value)));
  }
  for (const name of values.list('needs_variant_options') ?? [])
    fields.set(name, { ...(fields.get(name) ?? TEXT), hasVariants: true });
  return fields;
}

export function declare(fields: Fields, settings: unknown, base: Field): void {
  for (const [name, setting] of Object.entries(asMapping(settings))) {
    const known = fields.get(name);
    const isOfSameSort = known && (known.kind === 'link') === (base === LINK);
    if (name) fields.set(name, refined(isOfSameSort ? known : base, asMapping(setting)));
  }
}

function refined(field: Field, setting: Record<string, unknown>): Field {
  const { type } = asMapping(setting.schema);
  const isTyped = field.kind !== 'link' && typeof type === 'string';
  const predicates = asList(setting.predicates)
    .map(asList)
    .map(([filter, value]) => ({ filter: typeof filter === 'string' ? filter : '?', value }));
  const flag = (name: string, otherwise?: boolean): boolean | undefined =>
    name in setting ? setting[name] === true : otherwise;
  return {
    kind: isTyped ? type : field.kind,
    empty: isTyped && field.empty === '' ? null : field.empty,
    default: setting.default ?? field.default,
    predicates: predicates.length > 0 ? predicates : field.predicates,
    isCopied: flag('copy', field.isCopied),
    allowsDeadLinks: flag('allow_dead_links', field.allowsDeadLinks),
    hasVariants: flag('parse_variants', field.hasVariants),
    hasPlainTargets: setting.parse_conditions === false || field.hasPlainTargets,
    isDerived: 'derive' in setting || 'derive_by_type' in setting || field.isDerived,
  };
}

/** Before version 5: a value, a tuple of a value, a filter and a default, or a list of such tuples. */
function oldDefaults(value: unknown): Record<string, unknown> {
  if (!Array.isArray(value)) return { default: value };
  const rules = (Array.isArray(value[0]) ? value : [value]).map(asList);
  return {
    predicates: rules.map(([then, filter]) => [filter, then]).reverse(),
    default: rules.findLast((rule) => rule.length > 2)?.[2],
  };
}

export function linksAmong(fields: Fields): string[] {
  return [...fields.keys()].filter((name) => fields.get(name)?.kind === 'link');
}

/** The value that a text stands for, or `undefined` if it does not fit the field. */
export function valueOf(text: string, { kind, hasPlainTargets }: Field): unknown {
  const trimmed = text.trim();
  const isLink = (link: string): unknown => isComputed(link) || hasPlainTargets || parseLink(link);
  if (kind === 'link') return splitList(text).every(isLink) ? splitList(text) : undefined;
  if (kind === 'array') return splitList(text);
  if (isComputed(trimmed)) return trimmed;
  if (kind === 'boolean') return booleanOf(trimmed);
  if (kind === 'integer') return /^([-+]?\d+(_\d+)*)?$/.test(trimmed) ? Number(trimmed.replaceAll('_', '')) : undefined;
  if (kind === 'number') return Number.isNaN(Number(trimmed)) ? undefined : Number(trimmed);
  return trimmed;
}

/** A dynamic function, a variant, or variant data. */
export function isComputed(text: string): boolean {
  return /^(\[\[|<<|<\{)/.test(text);
}

/** Gives `undefined` for a link whose brackets do not match. */
export function parseLink(text: string): NeedLink | undefined {
  const [, target, brackets = '', rest = ''] = /^([^[]+)(\[+)(.*)$/s.exec(text) ?? [];
  if (!target) return { target: text };
  const end = rest.indexOf(']'.repeat(brackets.length));
  if (end < 0 || end + brackets.length < rest.length) return undefined;
  return { target, condition: rest.slice(0, end) };
}

/** A dynamic function or a variant at the start of an element may hold separators. */
export function splitList(text: string): string[] {
  const elements = text.match(/\s*(?:\[\[.*?\]\]|<<.*?>>)[^,;|]*|[^,;|]+/gs) ?? [];
  return unique(elements.map((element) => element.trim())).filter(Boolean);
}

/** Python's idea of a boolean option, in which none at all is true. */
function booleanOf(text: string): boolean | undefined {
  if (/^(|true|yes|y|on|1)$/i.test(text)) return true;
  return /^(false|no|n|off|0)$/i.test(text) ? false : undefined;
}

/** Empty, unless the mapping has a text under that key. */
export function textAt(mapping: unknown, key: string): string {
  const value = asMapping(mapping)[key];
  return typeof value === 'string' ? value : '';
}
