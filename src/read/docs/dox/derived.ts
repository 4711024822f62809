import { unique } from '../../../base/collections.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { DOWNSTREAM, UPSTREAM, type DoxReading } from './references.js';
import { listOf, type Specification } from './specification.js';

const SHOWN = ['asil', 'cal', 'tags'] as const;

/** Its own ASIL, CAL and tags, and those upstream, as far as they are set. */
export function shownAttributes({ id, attributes }: TraceableItem, reading: DoxReading): [string, string][] {
  return [
    ...SHOWN.map((name): [string, string] => [name, attributes.get(name) ?? '']),
    ...SHOWN.map((name): [string, string] => [`upstream ${name}`, upstreamValues(id, name, reading).join(', ')]),
  ].filter(([, value]) => value && value !== 'not_set');
}

/** The values of an attribute among the specifications directly upstream, as dox_trace shows them. */
export function upstreamValues(
  id: string,
  attribute: (typeof SHOWN)[number],
  { collection, specifications }: DoxReading,
): string[] {
  const parents = (collection.getItem(id)?.targets(UPSTREAM) ?? []).flatMap(
    (parent) => specifications.get(parent) ?? [],
  );
  const counting = parents.filter(({ entry, isStruck }) => !isStruck && entry.directive !== 'information');
  return unique(counting.flatMap(({ attributes }) => listOf(attributes.get(attribute)))).sort();
}

/** What dox_trace renders as `[missing]`. */
export function missingFrom(specification: Specification, { collection }: DoxReading): string[] {
  const { entry, attributes, category, text, isStruck, isModuleInterface } = specification;
  const is = (...directives: string[]): boolean => directives.includes(entry.directive);
  const tags = listOf(attributes.get('tags'));
  const linkCount = (relation: string): number => collection.getItem(entry.id)?.targetCount(relation) ?? 0;
  const hasUndefinedRefs = listOf(attributes.get('refs')).some((id) => !collection.getItem(id));
  const isSoftwareRequirement = is('srs') || (is('requirement') && category === 'software');
  const isCovered = tags.includes('covered');

  const gaps = {
    content: !text,
    developer: !is('information') && !attributes.get('developer'),
    tester: !is('information') && !specification.isInformative && !attributes.get('tester'),
    'verification criteria':
      isSoftwareRequirement && !tags.includes('tool') && !attributes.get('verification_criteria'),
    'upstream references':
      !is('information') && category !== 'input' && !tags.includes('tool') && linkCount(UPSTREAM) === 0,
    'downstream references':
      !is('information', 'mod', 'unit') &&
      !isModuleInterface &&
      !isCovered &&
      !hasUndefinedRefs &&
      linkCount(DOWNSTREAM) === 0,
    sources: (is('unit') || isModuleInterface) && !isCovered && !attributes.has('sources'),
    location: is('mod') && !attributes.has('location'),
  };
  return isStruck ? [] : Object.entries(gaps).flatMap(([name, isMissing]) => (isMissing ? [name] : []));
}
