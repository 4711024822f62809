import { isRecord } from '../../../base/collections.js';
import { VERDICT_FIELD } from '../../../model/item.js';
import { RESULT_TYPE } from '../../stored/marks.js';
import type { Dialect, DialectItems, Project } from '../dialect.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import { holds } from '../sphinx/python-filter.js';
import { acceptedEntries, type SphinxDocument } from '../sphinx/sphinx-document.js';
import { type EvidenceFlow, evidenceFlow, linkNames } from './evidence-flow.js';
import { undefinedTargets, unknownFieldsThatMatter } from './need-checks.js';
import {
  addNeedItem,
  declarationOfNeed,
  isNeedEntry,
  type NeedEntry,
  withFlow,
  withNeedEntries,
} from './need-entries.js';
import { NeedSet } from './need-set.js';
import { needsAdvice } from './needs-advice.js';
import { readNeedsConfig } from './needs-config.js';
import { readNeedsExport } from './needs-json.js';
import { NEED, needsSyntax, SRC_TRACE } from './needs-syntax.js';
import { readNeeds } from './read-needs.js';

export async function openDialect(project: Project): Promise<Dialect> {
  const config = await readNeedsConfig(project);
  const set = new NeedSet(config, project);
  let flow: EvidenceFlow | undefined;

  function conclude(documents: SphinxDocument[]): SphinxDocument[] {
    flow = evidenceFlow(set);
    return withNeedEntries(documents, set, flow);
  }

  return {
    format: config.types.has(RESULT_TYPE) && !config.isHidden ? 'needs' : undefined,
    resultPrefix: config.types.get(RESULT_TYPE)?.prefix,
    syntax: () => needsSyntax(config),
    async readCode(documents, testFiles) {
      const hasTraces = documents.some(({ entries }) => entries.some(({ directive }) => directive === SRC_TRACE));
      // Other runs are spared loading the lexer.
      if (!hasTraces && testFiles.length === 0) return documents;
      return (await import('./codelinks.js')).withOneLineNeeds(documents, testFiles, set);
    },
    settle(documents, grammar) {
      const { isHidden } = config;
      // A needs.json knows only the types and links that it uses, and the sources of tests may have more.
      config.isHidden ||= flow !== undefined;
      readNeeds(documents, set, grammar);
      config.isHidden = isHidden;
      return conclude(documents);
    },
    readExport: (file, json) =>
      isRecord(json) && 'versions' in json ? conclude(readNeedsExport(file, json, set)) : undefined,
    declarationOf: (entry) => (isNeedEntry(entry) ? declarationOfNeed(entry) : undefined),
    build(collection, documents, assumed) {
      if (!flow) return undefined;
      const isAsRead = !assumed.rules && !assumed.testCases;
      return build(collection, documents, set, isAsRead ? flow : flow.assuming(assumed));
    },
    adviceOn: (_, written) => needsAdvice(written, set),
  };
}

function build(
  collection: TraceableCollection,
  documents: readonly SphinxDocument[],
  set: NeedSet,
  flow: EvidenceFlow,
): DialectItems {
  // Any other entry is a result of this run.
  const owned = new Map<string, Partial<NeedEntry>>();
  const problems = [...set.problems];
  for (const entry of acceptedEntries(documents)) {
    if (entry.directive !== NEED) continue;
    const problem = addNeedItem(entry, collection, set);
    if (problem) problems.push(problem);
    else owned.set(entry.id, isNeedEntry(entry) ? withFlow(entry, flow) : { role: 'report' });
  }
  const undefinedIds = undefinedTargets(set, flow, documents, (id) => collection.isDefined(id));
  const typeOf = ({ id }: TraceableItem): string | undefined => owned.get(id)?.need?.type;
  return {
    problems: [...problems, ...undefinedIds, ...unknownFieldsThatMatter(set, flow)],
    choices: flow.choices,
    supports() {
      if (set.needs.size === 0) return [];
      const stated = set.project.values.list('supports') ?? [];
      return [...flow.used, ...stated.filter((name) => linkNames(set.config).has(name.replace(/_back$/, '')))];
    },
    deadLinks: () => flow.deadLinks,
    idleLinks: () => flow.idleLinks(),
    meets({ id }, condition) {
      const need = set.targetOf(id);
      return need !== undefined && holds(condition, set.namesOf(need)) === true;
    },
    owns: ({ id }) => owned.has(id),
    flowsFrom: ({ id }) => (owned.get(id)?.role === 'report' ? [] : owned.get(id)?.flows),
    roleOf({ id }) {
      const role = owned.get(id)?.role;
      return role === 'ignored' ? 'informative' : role;
    },
    typeOf,
    verdictDirective: (item) => (set.fieldsOf(typeOf(item) ?? '').has(VERDICT_FIELD) ? 'needextend' : undefined),
  };
}
