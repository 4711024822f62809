import path from 'node:path';
import { statIfAny } from '../../../host/paths.js';
import type { Problem } from '../../../model/notice.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { Entry } from '../sphinx/sphinx-document.js';
import type { DoxConfig } from './dox-config.js';
import { DOWNSTREAM, UPSTREAM } from './references.js';
import { isFromDim, listOf, type Specification } from './specification.js';

const PREFIXES: Record<string, string> = { srs: 'SRS', spec: 'SMD|SWA', unit: 'SMD', mod: 'SWA', interface: 'SWA' };

export function checkId(entry: Entry, config: DoxConfig): Problem[] {
  const { id, directive, place } = entry;
  if (id.includes('\n')) {
    const message = `The ID ${id.split('\n')[0]} runs on into the next line. Put a blank line before the content.`;
    return [{ kind: 'invalid-id', item: id, message, place }];
  }
  if (isFromDim(entry)) return [];

  const isTolerant = config.tolerantNaming && directive !== 'srs';
  const fits = (prefixes: string): boolean =>
    new RegExp(`^(${prefixes})${isTolerant ? '_[^_]' : '_[^_]+_[^_]+$'}`).test(id);
  const prefixes = PREFIXES[directive] ?? '';
  const isDeprecatedForm = directive !== 'srs' && fits('SMD|SWA');
  if (fits(prefixes) || (isDeprecatedForm && config.allowDeprecated)) return [];
  if (isDeprecatedForm) {
    const message = `The ${directive} ${id} has a deprecated prefix. Start its ID with ${prefixes}_, or set dox_trace_allow_deprecated.`;
    return [{ kind: 'deprecated', item: id, message, place }];
  }
  const form = `${prefixes}_<topic>${isTolerant ? '' : '_<name>'}`;
  return [{ kind: 'invalid-id', item: id, message: `The ID ${id} does not have the form ${form}. Rename it.`, place }];
}

/** A source is looked for from the module's root, which holds the `doc` folder, and then from the document. */
export function checkSources({ entry, attributes }: Specification, { folder }: DoxConfig): Problem[] {
  if (isFromDim(entry)) return [];
  const name = `/${entry.document}`;
  const starts = [path.posix.dirname(name)];
  if (name.includes('/doc/')) starts.push(name.slice(0, name.lastIndexOf('/doc/')));
  return listOf(attributes.get('sources')).flatMap((source) => {
    if (starts.some((start) => statIfAny(path.join(folder, start, source))?.isFile())) return [];
    const message = `The source "${source}" of ${entry.id} does not exist. Give its path from the module's root or from the document.`;
    return { kind: 'missing-source', item: entry.id, message, place: entry.place };
  });
}

/** What dox_trace renders as `[missing]`. */
export function missingFrom(specification: Specification, collection: TraceableCollection): string[] {
  const { entry, attributes, category, text, isStruck, isInformative, isModuleInterface } = specification;
  const { id, directive } = entry;
  if (isStruck) return [];
  if (directive === 'information') return text ? [] : ['content'];
  const item = collection.getItem(id);
  const tags = listOf(attributes.get('tags'));
  const isTool = tags.includes('tool');
  const isCovered = tags.includes('covered');
  const isMod = directive === 'mod';
  const hasCode = directive === 'unit' || isModuleInterface;
  const hasUndefinedRefs = listOf(attributes.get('refs')).some((ref) => !collection.getItem(ref));
  const isSoftwareRequirement = directive === 'srs' || (directive === 'requirement' && category === 'software');

  const gaps = {
    content: !text,
    developer: !attributes.get('developer'),
    tester: !isInformative && !attributes.get('tester'),
    'verification criteria': isSoftwareRequirement && !isTool && !attributes.get('verification_criteria'),
    'upstream references': category !== 'input' && !isTool && !item?.targetCount(UPSTREAM),
    'downstream references': !isMod && !hasCode && !isCovered && !hasUndefinedRefs && !item?.targetCount(DOWNSTREAM),
    sources: hasCode && !isCovered && !attributes.has('sources'),
    location: isMod && !attributes.has('location'),
  };
  return Object.entries(gaps).flatMap(([name, isMissing]) => (isMissing ? name : []));
}
