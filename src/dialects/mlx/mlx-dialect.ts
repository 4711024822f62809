import type { TraceableCollection } from '../../graph/traceable-collection.js';
import type { TraceableItem } from '../../graph/traceable-item.js';
import { RELATION_OF_RESULT } from '../../items/records.js';
import { RESULTS, type Result } from '../../results/test-run.js';
import { acceptedEntries, wordsOf, type Entry, type SphinxDocument } from '../../sphinx/sphinx-document.js';
import type { Declaration, Dialect, DialectItems, Project, Role } from '../dialect.js';
import { readExport } from './export-reader.js';
import { applyMlxLinks } from './link-directives.js';
import { mlxAdvice } from './mlx-advice.js';
import { readMlxConfig, type MlxConfig } from './mlx-config.js';
import { addMlxItems, isMlxItem, mlxSignatures } from './mlx-items.js';
import { selfTest } from './self-test.js';

/** What makes an item a test case. */
const TESTING = ['validates', 'verifies'];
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
    syntax: () => ({
      signatures: project.isLoaded ? mlxSignatures(config) : [],
      roles: ['item'],
      classes: { ItemDirective: 'item', ChecklistItemDirective: 'item' },
    }),
    declarationOf: (entry) => (isMlxItem(entry) ? declarationOf(entry, config) : undefined),
    build: (collection, documents) => build(collection, documents, config),
    readExport: (file, json) => (Array.isArray(json) ? readExport(file, json, config, project.workspace) : undefined),
    adviceOn: (documents, settings) => mlxAdvice(documents, settings, config, project),
  };
}

function declarationOf({ id, options }: Entry, { relations }: MlxConfig): Declaration {
  const testsThat = (result: Result): string[] => wordsOf(options.get(RELATION_OF_RESULT[result]));
  const isReport = RESULTS.some((result) => options.has(RELATION_OF_RESULT[result]));
  return {
    reference: { role: 'item', target: id },
    verifiesOption: TESTING.find((relation) => options.has(relation) && relations.has(relation)),
    verifiedBy: TESTING.flatMap((relation) => wordsOf(options.get(relations.get(relation) ?? ''))),
    reported: isReport
      ? { passed: testsThat('passed'), failed: testsThat('failed'), skipped: testsThat('skipped') }
      : undefined,
  };
}

function build(collection: TraceableCollection, documents: readonly SphinxDocument[], config: MlxConfig): DialectItems {
  const entries = acceptedEntries(documents);
  for (const [forward, reverse] of config.relations) collection.addRelationPair(forward, reverse);
  return {
    problems: [
      ...addMlxItems(collection, entries, config),
      ...applyMlxLinks(collection, entries, config),
      ...selfTest(collection, documents, config),
    ],
    supports: (stated) => (entries.some(isMlxItem) ? (stated ?? DEFAULT_SUPPORTS) : []),
    roleOf,
    reportedBy: (report, result) => report.targets(RELATION_OF_RESULT[result]),
    verifies: (test, id) => test.isRelated('validates', id),
  };
}

function roleOf(item: TraceableItem): Role | undefined {
  if (TESTING.some((relation) => item.targetCount(relation) > 0)) return 'test case';
  return RESULTS.some((result) => item.targetCount(RELATION_OF_RESULT[result]) > 0) ? 'report' : undefined;
}
