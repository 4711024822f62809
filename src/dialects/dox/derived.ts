import { unique } from '../../base/collections.js';
import type { Model } from '../item-model.js';
import { DOWNSTREAM, UPSTREAM } from './references.js';
import { listOf, type Specification } from './specification.js';

/** The values of an attribute among the specifications directly upstream, as dox_trace shows them. */
export function upstreamValues(
  id: string,
  attribute: 'asil' | 'cal' | 'tags',
  { collection, specifications }: Model,
): string[] {
  const parents = (collection.getItem(id)?.targets(UPSTREAM) ?? []).flatMap(
    (parent) => specifications.get(parent) ?? [],
  );
  const counting = parents.filter(({ entry, isStruck }) => !isStruck && entry.directive !== 'information');
  return unique(counting.flatMap(({ attributes }) => listOf(attributes.get(attribute)))).sort();
}

/** What dox_trace renders as `[missing]`. */
export function gapsOf(specification: Specification, { collection }: Model): string[] {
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
