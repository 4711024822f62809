import path from 'node:path';
import * as v from 'valibot';
import { groupBy } from '../../../base/collections.js';
import { checkCount } from '../../../host/limits.js';
import { relativePath } from '../../../host/paths.js';
import { mappingOf } from '../../../host/shape.js';
import { VERDICT_FIELD, VERDICTS } from '../../../model/item.js';
import { RELATION_OF_RESULT } from '../../stored/marks.js';
import { exportRefusal, findSourceFolder } from '../export-file.js';
import { emptyDocument, type Entry, type SphinxDocument } from '../sphinx/sphinx-document.js';
import type { MlxConfig } from './mlx-config.js';

/** An entry of mlx.traceability's JSON export. */
const EXPORTED_ITEM = v.object({
  id: v.string(),
  caption: v.nullish(v.string(), ''),
  document: v.optional(v.string(), ''),
  line: v.optional(v.pipe(v.number(), v.integer()), 1),
  attributes: v.optional(mappingOf(v.string()), {}),
  targets: v.optional(mappingOf(v.array(v.string())), {}),
  'content-hash': v.fallback(v.optional(v.string()), undefined),
  /** Only in our own exports. */
  isInFailedSuite: v.fallback(v.optional(v.literal(true)), undefined),
});
export type ExportedItem = v.InferInput<typeof EXPORTED_ITEM> & { name: string };
type Item = v.InferOutput<typeof EXPORTED_ITEM>;

/** Turns an export back into the directives that would give it, and teaches `config` its relations and attributes. */
export function readExport(file: string, json: unknown[], config: MlxConfig, workspace: string): SphinxDocument[] {
  checkCount(json.length, 'items');
  const items = json.map((entry, index) => {
    const { success, output } = v.safeParse(EXPORTED_ITEM, entry);
    if (success) return output;
    throw exportRefusal(relativePath(workspace, file), `has something other than an item as entry ${index + 1}`);
  });
  const byId = new Map(items.map((item) => [item.id, item]));
  learnRelations(byId, config);
  // The build has already checked the values.
  config.attributes = new Map(
    items.flatMap((item) => Object.keys(item.attributes).map((name) => [name, { pattern: '' }])),
  );

  const sourceFolder = findSourceFolder(file, `${items[0]?.document}.rst`, workspace);
  return [...groupBy(items, (item) => item.document)].map(([name, group]) => {
    const document = emptyDocument(name, path.join(sourceFolder, `${name}.rst`));
    const entries = group.map((item): Entry => {
      const options = new Map(Object.entries(item.attributes).filter(isOwnAttribute));
      // The export lists a link at both ends. Its reverse is kept only where the other end is missing.
      for (const [relation, targets] of Object.entries(item.targets)) {
        const stated = (config.relations.has(relation) ? targets : targets.filter((id) => !byId.has(id))).join(' ');
        if (stated) options.set(relation, stated);
      }
      return {
        directive: 'item',
        id: item.id,
        caption: item.caption,
        options,
        content: '',
        contentHash: item['content-hash'],
        place: { file: document.file, line: item.line },
        document: name,
        documentLine: item.line,
      };
    });
    return { ...document, entries, records: group.flatMap((item) => recordOfFailedSuite(item, document.file)) };
  });
}

function recordOfFailedSuite({ id, line, targets, isInFailedSuite }: Item, file: string): SphinxDocument['records'] {
  return ((isInFailedSuite && targets[RELATION_OF_RESULT.passed]) || []).map((caseId) => ({
    reportId: id,
    caseId,
    result: 'passed',
    links: [],
    test: { owner: '', name: caseId, fault: 'failed suite' },
    place: { file, line },
  }));
}

/** An export does not list its relations. A relation's reverse is the one by which all its targets point back. */
function learnRelations(byId: ReadonlyMap<string, Item>, config: MlxConfig): void {
  const links = new Set<string>();
  const ends = new Map<string, [string, string][]>();
  for (const { id, targets } of byId.values()) {
    for (const [relation, ids] of Object.entries(targets)) {
      const pairs = ends.get(relation) ?? [];
      ends.set(relation, pairs);
      for (const target of ids.filter((other) => byId.has(other))) {
        links.add(`${id} ${relation} ${target}`);
        pairs.push([id, target]);
      }
    }
  }
  const isReverse = (name: string): boolean => [...config.relations.values()].includes(name);
  const known = [...config.relations.keys()].filter((name) => ends.has(name));
  for (const relation of new Set([...known, ...ends.keys()])) {
    if (isReverse(relation)) continue;
    const pairs = ends.get(relation) ?? [];
    const pointsBack = (name: string): boolean =>
      pairs.length > 0 && pairs.every(([source, target]) => links.has(`${target} ${name} ${source}`));
    const stated = config.relations.get(relation);
    const free = [...ends.keys()].filter(
      (name) => !config.relations.has(name) && !isReverse(name) && name !== relation,
    );
    config.relations.set(relation, (stated && pointsBack(stated) ? stated : free.find(pointsBack)) ?? stated ?? '');
  }
  config.undeclared.clear();
}

/** A build takes the verdicts from our trace report. They are no part of what an item says. */
function isOwnAttribute([name, value]: [string, string]): boolean {
  return name !== VERDICT_FIELD || !VERDICTS.some((verdict) => verdict === value);
}
