import path from 'node:path';
import { firstAnswer, unique } from '../../../base/collections.js';
import { exists } from '../../../host/read.js';
import type { Signature } from '../sphinx/grammar.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import type { DoxConfig } from './dox-config.js';

const COMMON = ['status', 'review_status', 'asil', 'security', 'cal', 'ignore_in_export'];
const TESTED = [
  ...COMMON,
  'tags',
  'developer',
  'tester',
  'test_setups',
  'verification_methods',
  'verification_criteria',
  'sources',
  'refs',
];
const FROM_DIM = ['comment', 'miscellaneous', 'category'];
const OPTIONS: Record<string, string[]> = {
  srs: TESTED,
  spec: TESTED,
  unit: TESTED,
  interface: TESTED,
  mod: [...COMMON, 'developer', 'reuse', 'usage', 'location'],
  requirement: [...TESTED, ...FROM_DIM, 'feature', 'change_request'],
  information: [...COMMON, ...FROM_DIM, 'tags', 'refs'],
};
const LISTS = ['tags', 'test_setups', 'verification_methods', 'sources', 'refs'];
const CAL_OF_SECURITY: Partial<Record<string, string>> = { yes: 'CAL_4', no: 'QM' };
const HTML_ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: ' ' };

/** From downstream to upstream. */
export const CATEGORIES = ['module', 'architecture', 'software', 'system', 'input'];

/** A dox_trace directive with its defaults filled in. */
export interface Specification {
  entry: Entry;
  category: string;
  /** A list is joined with commas. */
  attributes: Map<string, string>;
  text: string;
  isStruck: boolean;
  /** It needs no test of its own, and only passes evidence on. */
  isInformative: boolean;
  /** An interface in the module design, which is deprecated and has fewer attributes. */
  isModuleInterface: boolean;
}

export function doxSignatures(config: DoxConfig): [string, Signature][] {
  return Object.keys(OPTIONS).map((name) => [
    name,
    { form: 'uncaptioned', options: new Set(optionsOf(name, config)), flags: ['ignore_in_export'] },
  ]);
}

export function isSpecification({ directive }: Entry): boolean {
  return Object.hasOwn(OPTIONS, directive);
}

/** Whether Dim, the requirements tool beside dox_trace, writes this directive. Its IDs follow no convention. */
export function isFromDim({ directive }: Entry): boolean {
  return directive === 'requirement' || directive === 'information';
}

export function listOf(value = ''): string[] {
  return unique(value.split(',').map(unquoted)).filter(Boolean);
}

export function specificationOf(entry: Entry, config: DoxConfig): Specification {
  const { id, directive } = entry;
  const attributes = statedAttributes(entry, config);
  const category = categoryOf(entry, attributes.get('category'));
  const isInModule = /^smd_/i.test(id);
  const isModuleInterface = directive === 'interface' && isInModule;
  const methods = attributes.get('verification_methods') ?? attributes.get('test_setups');
  const hasNoMethods = directive === 'mod' || isModuleInterface;
  const defaultMethods = directive === 'requirement' ? 'none' : isInModule ? 'off_target' : 'on_target';

  const defaults = {
    status: 'draft',
    review_status: directive === 'requirement' && category === 'input' ? 'not_reviewed' : 'accepted',
    asil: 'not_set',
    cal: CAL_OF_SECURITY[attributes.get('security') ?? ''] ?? 'not_set',
  };
  for (const [name, value] of Object.entries(defaults)) if (!attributes.has(name)) attributes.set(name, value);
  for (const custom of config.customAttributes) {
    const applies =
      custom.directives.includes(directive) && (!isFromDim(entry) || custom.categories.includes(category));
    if (applies && custom.default && !attributes.has(custom.name)) attributes.set(custom.name, custom.default);
  }
  if (directive !== 'information')
    attributes.set('verification_methods', hasNoMethods ? 'none' : methods || defaultMethods);
  if (isModuleInterface) for (const ignored of ['tester', 'verification_criteria']) attributes.delete(ignored);
  const location = attributes.get('location');
  if (location && exists(path.join(config.folder, location, 'doc/index.rst'))) attributes.set('tags', 'covered');
  attributes.set('category', category).set('type', directive);

  return {
    entry,
    category,
    attributes,
    text: withoutHtml(entry.content || (propertyFor(id, 'content', config) ?? '')),
    isStruck:
      attributes.get('status') === 'invalid' ||
      ['rejected', 'not_relevant'].includes(attributes.get('review_status') ?? ''),
    isInformative: hasNoMethods || directive === 'information' || methods === 'none',
    isModuleInterface,
  };
}

function optionsOf(directive: string, { customAttributes }: DoxConfig): string[] {
  const custom = customAttributes.filter(({ directives }) => directives.includes(directive));
  return [...(OPTIONS[directive] ?? []), ...custom.map(({ name }) => name)];
}

/** What the directive says, and else what the properties file does. */
function statedAttributes({ id, directive, options }: Entry, config: DoxConfig): Map<string, string> {
  const attributes = new Map<string, string>();
  for (const name of optionsOf(directive, config)) {
    const value = options.get(name) ?? (propertyFor(id, name, config) || undefined);
    if (value === undefined) continue;
    const isList =
      LISTS.includes(name) || config.customAttributes.some((custom) => custom.name === name && custom.isList);
    attributes.set(name, isList ? listOf(unquoted(value)).join(', ') : withoutHtml(unquoted(value)));
  }
  return attributes;
}

function propertyFor(id: string, name: string, { properties }: DoxConfig): string | undefined {
  const [first = '', second, third] = id.split('_');
  const module = third === undefined ? first : `${first}_${second}`;
  return firstAnswer([id, module, first, '_default_'], (scope) => properties.get(scope)?.get(name));
}

function categoryOf(entry: Entry, stated: string | undefined): string {
  if (isFromDim(entry)) return stated === 'software' || stated === 'system' ? stated : 'input';
  if (entry.id.startsWith('SRS_')) return 'software';
  return entry.id.startsWith('SWA_') ? 'architecture' : 'module';
}

function unquoted(value: string): string {
  return value
    .trim()
    .replace(/^(["'])([^]*)\1$/, '$2')
    .trim();
}

function withoutHtml(value: string): string {
  const html = /^:raw-html:`([^]*)`$/.exec(value)?.[1];
  if (html === undefined) return value;
  return html
    .replace(/<\/?(br|p|div|li|tr|td)\b[^<>]*>/gi, ' ')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(?:#(\d{1,6})|(\w+));/g, (entity, code?: string, name?: string) =>
      code ? String.fromCodePoint(Number(code)) : (HTML_ENTITIES[name ?? ''] ?? entity),
    )
    .replace(/\s+/g, ' ')
    .trim();
}
