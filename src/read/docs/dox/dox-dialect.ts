import { unique } from '../../../base/collections.js';
import { capitalized, shorten } from '../../../base/text.js';
import type { Problem } from '../../../model/notice.js';
import { adviceToAdd, type Dialect, type DialectItems, type Project } from '../dialect.js';
import { duplicateItem, isLoss, type TraceableCollection } from '../graph/traceable-collection.js';
import { TraceableItem } from '../graph/traceable-item.js';
import { acceptedEntries, type Entry } from '../sphinx/sphinx-document.js';
import { checkId, checkSources, missingFrom } from './checks.js';
import { type DoxConfig, readDoxConfig } from './dox-config.js';
import { addReferences, UPSTREAM } from './references.js';
import { doxSignatures, isSpecification, listOf, type Specification, specificationOf } from './specification.js';

const TYPO = /^\W*(spec|mod|interface|unit|srs)\W*$/;
const SHOWN = ['asil', 'cal', 'tags'];
const MAX_CAPTION_LENGTH = 120;

export function openDialect(project: Project): Dialect {
  const { values, isAlone, shownPath } = project;
  const config = readDoxConfig(project);
  const signatures = doxSignatures(config);
  return {
    syntax: () => ({
      signatures,
      relations: ['refs'],
      roles: [],
      classes: Object.fromEntries(signatures.map(([name]) => [`${capitalized(name)}Directive`, name])),
      faultOfComment: (line) =>
        isAlone && TYPO.test(line)
          ? `The comment "${line}" looks like a mistyped directive, which dox_trace refuses. Reword it.`
          : undefined,
    }),
    declarationOf: (entry) =>
      isSpecification(entry)
        ? { reference: { role: 'ref', target: entry.id.toLowerCase() }, ignoresCase: true }
        : undefined,
    build: (collection, documents) => build(collection, acceptedEntries(documents).filter(isSpecification), config),
    adviceOn() {
      // dox_trace appends to it, and crashes on Sphinx's default.
      const lacksProlog = values.isCertain('rst_prolog') && values.peek('rst_prolog') === undefined;
      const willCrash = lacksProlog && values.loads('dox_trace') && values.loadsAtMost(['dox_trace']);
      return adviceToAdd(willCrash ? ['rst_prolog = ""'] : [], shownPath);
    },
  };
}

function build(collection: TraceableCollection, entries: Entry[], config: DoxConfig): DialectItems | undefined {
  if (entries.length === 0) return undefined;
  const problems: Problem[] = [];
  // dox_trace ignores the letter case of IDs, and of two with one ID it keeps the last.
  const byLowerId = new Map<string, Specification>();
  for (const entry of entries) {
    const specification = specificationOf(entry, config);
    const lowerId = entry.id.toLowerCase();
    const earlier = byLowerId.get(lowerId)?.entry;
    if (earlier) problems.push(duplicateItem(entry.id, earlier, entry.place, isLoss(entry, earlier)));
    problems.push(...checkId(entry, config), ...checkSources(specification, config));
    byLowerId.set(lowerId, specification);
  }

  const specifications = new Map([...byLowerId.values()].map((one) => [one.entry.id, one]));
  for (const [id, { entry, attributes, text }] of specifications) {
    const added = collection.addItem(id, { ...entry, caption: captionOf(text), isCaptionOfText: true });
    if (added instanceof TraceableItem) for (const [name, value] of attributes) added.attributes.set(name, value);
    else problems.push(added);
  }
  const references = addReferences(collection, byLowerId, config);

  /** The values of an attribute among the specifications directly upstream, as dox_trace shows them. */
  function upstreamValues(item: TraceableItem, attribute: string): string[] {
    const parents = item.targets(UPSTREAM).flatMap((parent) => specifications.get(parent) ?? []);
    const counting = parents.filter(({ entry, isStruck }) => !isStruck && entry.directive !== 'information');
    return unique(counting.flatMap(({ attributes }) => listOf(attributes.get(attribute)))).sort();
  }

  /** Its own ASIL, CAL and tags, and those upstream, as far as they are set. */
  function shownAttributes(item: TraceableItem): [string, string][] {
    const shown: [string, string][] = SHOWN.map((name) => [name, item.attributes.get(name) ?? '']);
    for (const name of SHOWN) shown.push([`upstream ${name}`, upstreamValues(item, name).join(', ')]);
    return shown.filter(([, value]) => value && value !== 'not_set');
  }

  return {
    problems: [...problems, ...references.problems],
    supports: () => [UPSTREAM],
    deadLinks: () => references.deadLinks,
    roleOf({ id }) {
      const specification = specifications.get(id);
      if (specification?.isStruck) return 'withdrawn';
      return specification?.isInformative ? 'informative' : undefined;
    },
    attributesOf: (item) => (specifications.has(item.id) ? shownAttributes(item) : undefined),
    inheritedAsil: (item) => upstreamValues(item, 'asil').filter((level) => level !== 'not_set'),
    missingInformation: () =>
      [...specifications]
        .map(([id, specification]): [string, string[]] => [id, missingFrom(specification, collection)])
        .filter(([, missing]) => missing.length > 0),
  };
}

/** A specification has no caption, so the start of its text stands in. */
function captionOf(text: string): string {
  const paragraph = text.startsWith('.. ') ? '' : (text.split(/\n\n|\n(?=[=~^-]{3})/, 1)[0] ?? '');
  return shorten(paragraph.replace(/\*\*|``/g, '').replace(/\s+/g, ' '), MAX_CAPTION_LENGTH);
}
