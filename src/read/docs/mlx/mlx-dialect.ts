import { unique, without } from '../../../base/collections.js';
import { bothWays, type IdleLink, type Role, VERDICT_FIELD, VERDICTS } from '../../../model/item.js';
import { RELATION_OF_RESULT } from '../../stored/marks.js';
import type { Declaration, Dialect, DialectItems, Project, Reported } from '../dialect.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import {
  acceptedEntries,
  type Entry,
  type SphinxDocument,
  undefinedMentions,
  wordsOf,
} from '../sphinx/sphinx-document.js';
import { linkingCallbackOf, relationsInUse } from './computed-relations.js';
import { readExport } from './export-reader.js';
import { deadMlxLinks, selfTest } from './link-checks.js';
import { applyMlxLinks, isLinkDirective } from './link-directives.js';
import { mlxAdvice } from './mlx-advice.js';
import { type MlxConfig, readMlxConfig } from './mlx-config.js';
import { addMlxItems, isMlxItem, mlxSignatures } from './mlx-items.js';

/** What makes an item a test case. */
const TESTING = ['validates', 'verifies'];
const REPORTING = Object.values(RELATION_OF_RESULT);
const DISPLAYS = ['list', 'matrix', '2d-matrix', 'attributes-matrix', 'tree', 'piechart'];
const DEFAULT_SUPPORTS = [
  ...TESTING,
  'fulfills',
  'implements',
  'realizes',
  'refines',
  'satisfies',
  'derives_from',
  'derived_from',
];

export function openDialect(project: Project): Dialect {
  const config = readMlxConfig(project.values);
  return {
    format: project.values.loads('mlx.traceability') && config.isComplete ? 'mlx' : undefined,
    linkingCallback: linkingCallbackOf(project),
    syntax: () => ({
      signatures: project.isLoaded ? mlxSignatures(config) : [],
      otherDirectives: DISPLAYS.map((name) => `item-${name}`),
      relations: project.isLoaded ? [...config.relations].flat() : [],
      roles: ['item'],
      classes: { ItemDirective: 'item', ChecklistItemDirective: 'item' },
    }),
    declarationOf: (entry) => (isMlxItem(entry) ? declarationOf(entry, config) : undefined),
    build: (collection, documents) => build(collection, documents, config),
    readExport: (file, json) => (Array.isArray(json) ? readExport(file, json, config, project.workspace) : undefined),
    adviceOn: (documents, written) => mlxAdvice(documents, written, config, project),
  };
}

function declarationOf({ id, options }: Entry, { relations }: MlxConfig): Declaration {
  const testsAlong = (relation: string): string | undefined => options.get(relations.get(relation) ?? '');
  const isReport = REPORTING.some((relation) => options.has(relation));
  return {
    reference: { role: 'item', target: id },
    verifiesOption: TESTING.find((relation) => options.has(relation) && relations.has(relation)),
    verifiedBy: TESTING.some(testsAlong) ? TESTING.flatMap((relation) => wordsOf(testsAlong(relation))) : undefined,
    reported: isReport ? reportedAlong((relation) => wordsOf(options.get(relation))) : undefined,
  };
}

function build(collection: TraceableCollection, documents: readonly SphinxDocument[], config: MlxConfig): DialectItems {
  const entries = acceptedEntries(documents);
  for (const [forward, reverse] of config.relations) collection.addRelationPair(forward, reverse);
  const computed = config.hasAllRelations ? [] : relationsInUse(entries, config);
  for (const relation of computed) collection.addRelationPair(relation, '');
  const items = entries.filter(isMlxItem);
  const withVerdict = new Set(takesVerdicts(config) ? items.map(({ id }) => id) : []);
  return {
    problems: [
      ...addMlxItems(collection, entries, config),
      ...applyMlxLinks(collection, entries, config),
      ...selfTest(collection, config),
      ...undefinedMentions(documents, 'item', (id) => collection.isDefined(id)),
    ],
    supports: (stated) => (items.length > 0 ? (stated ?? DEFAULT_SUPPORTS) : []),
    deadLinks: (supports) => (items.length > 0 ? deadMlxLinks(collection, supports) : []),
    idleLinks: (supports) => (items.length > 0 ? idleLinksIn(collection, supports, computed) : []),
    actsOnAnyItem: config.undefinedReferenceItem !== undefined || entries.some(isLinkDirective),
    roleOf,
    // An item keeps a verdict that a person gave it.
    verdictDirective: ({ id, attributes }) =>
      withVerdict.has(id) && !attributes.has(VERDICT_FIELD) ? 'attribute-link' : undefined,
    reportedBy: (item) => (item.hasAny(REPORTING) ? reportedAlong((relation) => item.targets(relation)) : undefined),
    verifies: (test, id) => TESTING.some((relation) => test.isRelated(relation, id)),
  };
}

function idleLinksIn(collection: TraceableCollection, supports: readonly string[], computed: string[]): IdleLink[] {
  return without(unique([...DEFAULT_SUPPORTS, ...computed]), supports).flatMap((relation) => {
    const isComputed = !DEFAULT_SUPPORTS.includes(relation);
    const links = collection
      .allItems()
      .flatMap((item) => item.targets(relation).map((upper) => ({ relation, lower: item.id, upper, isComputed })));
    return isComputed ? links.flatMap(bothWays) : links;
  });
}

function takesVerdicts({ attributes }: MlxConfig): boolean {
  const rule = attributes.get(VERDICT_FIELD);
  return rule !== undefined && VERDICTS.every((verdict) => rule.regex?.test(verdict) ?? true);
}

function roleOf(item: TraceableItem): Role | undefined {
  if (item.hasAny(TESTING)) return 'test case';
  return item.hasAny(REPORTING) ? 'report' : undefined;
}

function reportedAlong(targetsOf: (relation: string) => readonly string[]): Reported {
  const { passed, failed, skipped } = RELATION_OF_RESULT;
  return { passed: targetsOf(passed), failed: targetsOf(failed), skipped: targetsOf(skipped) };
}
