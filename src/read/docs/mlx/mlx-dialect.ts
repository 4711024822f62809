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
const TESTING = ['validates', 'verifies', 'tests'];
/** With such a reverse, `tests` lists the tests of a requirement. */
const OF_A_TEST = /_(of|for)$|^(verifies|validates|req)/;
const FOR_REQUIREMENTS = /req(uirement)?$/i;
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
  const testing = withoutListOfTests(TESTING, config);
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
    declarationOf: (entry) => (isMlxItem(entry) ? declarationOf(entry, config, testing) : undefined),
    build: (collection, documents) => build(collection, documents, config),
    readExport: (file, json) => (Array.isArray(json) ? readExport(file, json, config, project.workspace) : undefined),
    adviceOn: (documents, written) => mlxAdvice(documents, written, config, project),
  };
}

function withoutListOfTests(names: readonly string[], { relations }: MlxConfig): string[] {
  return names.filter((name) => name !== 'tests' || !OF_A_TEST.test(relations.get(name) ?? ''));
}

function declarationOf({ id, options }: Entry, { relations }: MlxConfig, testing: readonly string[]): Declaration {
  const testsAlong = (relation: string): string | undefined => options.get(relations.get(relation) ?? '');
  const isReport = REPORTING.some((relation) => options.has(relation));
  return {
    reference: { role: 'item', target: id },
    verifiesOption: testing.find((relation) => options.has(relation) && relations.has(relation)),
    verifiedBy: testing.some(testsAlong) ? testing.flatMap((relation) => wordsOf(testsAlong(relation))) : undefined,
    reported: isReport ? reportedAlong((relation) => wordsOf(options.get(relation))) : undefined,
  };
}

function build(collection: TraceableCollection, documents: readonly SphinxDocument[], config: MlxConfig): DialectItems {
  const entries = acceptedEntries(documents);
  for (const [forward, reverse] of config.relations) collection.addRelationPair(forward, reverse);
  const computed = config.hasAllRelations ? [] : relationsInUse(entries, config);
  for (const relation of computed) collection.addRelationPair(relation, '');
  const items = entries.filter(isMlxItem);
  const [testing, defaults] = [withoutListOfTests(TESTING, config), withoutListOfTests(DEFAULT_SUPPORTS, config)];
  const ofDirectives = directivesOf(items);
  const withVerdict = new Set(takesVerdicts(config) ? items.map(({ id }) => id) : []);
  return {
    problems: [
      ...addMlxItems(collection, entries, config),
      ...applyMlxLinks(collection, entries, config),
      ...selfTest(collection, config),
      ...undefinedMentions(documents, 'item', (id) => collection.isDefined(id)),
    ],
    supports: (stated) => (items.length > 0 ? (stated ?? defaults) : []),
    deadLinks: (supports) => (items.length > 0 ? deadMlxLinks(collection, supports) : []),
    idleLinks: (supports) =>
      items.length > 0 ? idleLinksIn(collection, without(unique([...defaults, ...computed]), supports)) : [],
    actsOnAnyItem: config.undefinedReferenceItem !== undefined || entries.some(isLinkDirective),
    roleOf: (item) => roleOf(item, testing) ?? roleByDirective(item, ofDirectives),
    // An item keeps a verdict that a person gave it.
    verdictDirective: ({ id, attributes }) =>
      withVerdict.has(id) && !attributes.has(VERDICT_FIELD) ? 'attribute-link' : undefined,
    reportedBy: (item) => (item.hasAny(REPORTING) ? reportedAlong((relation) => item.targets(relation)) : undefined),
    verifies: (test, id) => testing.some((relation) => test.isRelated(relation, id)),
  };
}

function idleLinksIn(collection: TraceableCollection, idle: readonly string[]): IdleLink[] {
  return idle.flatMap((relation) => {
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

function roleOf(item: TraceableItem, testing: string[]): Role | undefined {
  if (item.hasAny(testing)) return 'test case';
  return item.hasAny(REPORTING) ? 'report' : undefined;
}

/** Nothing, unless conf.py has registered a directive of its own for requirements. */
function directivesOf(items: readonly Entry[]): Map<string, string> | undefined {
  if (!items.some(({ writtenAs = '' }) => FOR_REQUIREMENTS.test(writtenAs))) return undefined;
  return new Map(items.map(({ id, writtenAs = '' }) => [id, writtenAs]));
}

/** Where requirements have their own directive, a plain item that implements them is a part of the product, such as a release. */
function roleByDirective(item: TraceableItem, directives: ReadonlyMap<string, string> | undefined): Role | undefined {
  return directives?.get(item.id) === 'item' && item.hasAny(['implements', 'realizes']) ? 'informative' : undefined;
}

function reportedAlong(targetsOf: (relation: string) => readonly string[]): Reported {
  const { passed, failed, skipped } = RELATION_OF_RESULT;
  return { passed: targetsOf(passed), failed: targetsOf(failed), skipped: targetsOf(skipped) };
}
