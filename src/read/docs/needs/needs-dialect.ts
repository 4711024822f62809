import { groupBy, isRecord, unique } from '../../../base/collections.js';
import { VERDICT_FIELD } from '../../../model/verdict.js';
import { RESULT_TYPE } from '../../stored/marks.js';
import type { Dialect, DialectItems, Project } from '../dialect.js';
import { problemOf } from '../graph/traceability-error.js';
import type { TraceableCollection } from '../graph/traceable-collection.js';
import type { TraceableItem } from '../graph/traceable-item.js';
import type { ConfigValues } from '../sphinx/conf/config-values.js';
import { holds } from '../sphinx/python-filter.js';
import { acceptedEntries, type SphinxDocument } from '../sphinx/sphinx-document.js';
import { type EvidenceFlow, evidenceFlow } from './evidence-flow.js';
import { unknownFieldsThatMatter, undefinedTargets } from './need-checks.js';
import { addNeedItem, declarationOfNeed, isNeedEntry, type NeedEntry, withNeedEntries } from './need-entries.js';
import { modelOfNeed, type NeedRole, type TypeModel, typeModels } from './need-roles.js';
import { NeedSet } from './need-set.js';
import type { Need } from './need.js';
import { needsAdvice } from './needs-advice.js';
import { fieldsOf, linkNames, readNeedsConfig } from './needs-config.js';
import { readNeedsExport } from './needs-export.js';
import { NEED, needsSyntax, SRC_TRACE } from './needs-syntax.js';
import { applyToml } from './needs-toml.js';
import { readNeeds } from './read-needs.js';

/** The needs of a project, and what follows from them. */
interface Reading {
  set: NeedSet;
  flow: EvidenceFlow;
  hasExternals: boolean;
  remark?: string;
}

export async function openDialect(project: Project): Promise<Dialect> {
  const { values, workspace } = project;
  await applyToml(project);
  const config = readNeedsConfig(project);
  const set = new NeedSet(config);
  let reading: Reading | undefined;

  function conclude(documents: SphinxDocument[], hasExternals: boolean): SphinxDocument[] {
    const models = typeModels(set, values);
    const modelOf = (need: Need): TypeModel => modelOfNeed(need, models);
    const flow = evidenceFlow(set, modelOf, values.list('supports'));
    reading = { set, flow, hasExternals, remark: describeModel(set, flow, (need) => modelOf(need).role) };
    return withNeedEntries(documents, set, flow, (need) => modelOf(need).role);
  }

  return {
    resultPrefix: config.types.get(RESULT_TYPE)?.prefix,
    syntax: () => needsSyntax(config),
    async readCode(documents, testFiles) {
      const hasCode =
        testFiles.length > 0 ||
        documents.some(({ entries }) => entries.some(({ directive }) => directive === SRC_TRACE));
      // Other runs are spared loading the lexer.
      return hasCode
        ? (await import('./codelinks.js')).withOneLineNeeds(documents, testFiles, set, project)
        : documents;
    },
    settle(documents, grammar) {
      const { isHidden } = config;
      // A needs.json knows only the types and links that it uses, and the sources of tests may have more.
      config.isHidden ||= reading !== undefined;
      const hasExternals = readNeeds(documents, set, grammar, project);
      config.isHidden = isHidden;
      return conclude(documents, hasExternals || reading?.hasExternals === true);
    },
    readExport: (file, json) =>
      isRecord(json) && 'versions' in json ? conclude(readNeedsExport(file, json, set, workspace), true) : undefined,
    declarationOf: (entry) => (isNeedEntry(entry) ? declarationOfNeed(entry) : undefined),
    build: (collection, documents) => reading && build(collection, documents, reading, values),
    adviceOn: (_, written) => needsAdvice(written, config, values),
  };
}

function build(
  collection: TraceableCollection,
  documents: readonly SphinxDocument[],
  reading: Reading,
  values: ConfigValues,
): DialectItems {
  const { set, flow, remark } = reading;
  // Any other entry is a result of this run.
  const owned = new Map<string, NeedEntry | undefined>();
  const duplicates = acceptedEntries(documents)
    .filter(({ directive }) => directive === NEED)
    .flatMap((entry) =>
      problemOf(entry.place, () => {
        if (isNeedEntry(entry)) addNeedItem(entry, collection, set.config);
        else collection.addItem(entry.id, entry);
        owned.set(entry.id, isNeedEntry(entry) ? entry : undefined);
      }),
    );
  const roleOf = ({ id }: TraceableItem): NeedRole | undefined =>
    owned.get(id)?.role ?? (owned.has(id) ? 'report' : undefined);
  const isDefined = (id: string): boolean => collection.getItem(id)?.definition !== undefined;
  return {
    problems: [
      ...set.problems,
      ...duplicates,
      ...undefinedTargets(reading, documents, isDefined),
      ...unknownFieldsThatMatter(set, flow, values),
    ],
    remark,
    supports: () =>
      set.needs.size > 0
        ? [
            ...flow.used,
            ...(values.list('supports') ?? []).filter((name) =>
              linkNames(set.config).includes(name.replace(/_back$/, '')),
            ),
          ]
        : [],
    deadLinks: () => flow.deadLinks,
    meets({ id }, condition) {
      const need = set.targetOf(id);
      return need !== undefined && holds(condition, set.namesOf(need)) === true;
    },
    owns: ({ id }) => owned.has(id),
    flowsFrom: (item) => (roleOf(item) === 'report' ? [] : (owned.get(item.id)?.flows ?? [])),
    roleOf(item) {
      const role = roleOf(item);
      return role === 'ignored' ? 'informative' : role;
    },
    typeOf: ({ id }) => owned.get(id)?.need.type,
    verdictDirective: ({ id }) =>
      fieldsOf(owned.get(id)?.need.type ?? '', set.config).has(VERDICT_FIELD) ? 'needextend' : undefined,
  };
}

function describeModel(
  { needs, config }: NeedSet,
  { used }: EvidenceFlow,
  roleOf: (need: Need) => NeedRole,
): string | undefined {
  if (needs.size === 0) return undefined;
  const byRole = groupBy(needs.values(), roleOf);
  const typesThatAre = (role: NeedRole): string =>
    unique(byRole.get(role)?.map(({ type }) => type) ?? [])
      .sort()
      .join(', ') || 'none';
  const hidden = config.isHidden
    ? ' conf.py does not state all settings of sphinx-needs literally, so every directive with an :id: is taken for a need.'
    : '';
  const flow =
    used.length > 0 ? `Evidence flows along: ${used.join(', ')}.` : 'No link between needs carries evidence.';
  return `Requirement types: ${typesThatAre('requirement')}. Test types: ${typesThatAre('test case')}. ${flow}${hidden}`;
}
