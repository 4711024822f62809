// The items that the RST will hold, as the docs see them. They are made from the plan, and not read from any text.
import type { Settings } from '../../config/settings.js';
import type { KnownItems } from '../../core/link/known-items.js';
import { relativePath, stemOf } from '../../host/paths.js';
import type { Problem } from '../../model/finding.js';
import type { Place } from '../../model/place.js';
import type { Run } from '../../model/test.js';
import type { WrittenReports } from '../../read/docs/dialect.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import type { Docs } from '../../read/docs/read-docs.js';
import { isNeverBuilt } from '../../read/docs/sphinx/only.js';
import { emptyDocument, type Entry } from '../../read/docs/sphinx/sphinx-document.js';
import {
  CAPTION_START,
  CONTENT_START,
  DEFINITION_CONTENT,
  LOG_RELATION,
  RELATION_OF_RESULT,
} from '../../read/stored/marks.js';
import { placeFinder } from '../../write/rst/item-places.js';
import { resultIdsOf } from '../../write/rst/needs-format.js';
import { type DocsAround, furtherTestCases, type ReportDocument, type RstPlan, type TestDefinition } from './plan.js';
import type { ReportItem } from './report-item.js';

/** The docs together with those of this run's items that they refer to. */
export interface Build {
  model: ItemModel;
  /** All that Sphinx will warn about. Of a run that writes no RST, none is about that. */
  problems: Problem[];
  /** The runs behind each report item in the model. */
  runsByReport: Map<string, readonly Run[]>;
  /** The IDs of the test cases that the RST defines. */
  generatedIds: Set<string>;
}

/** An item of the plan, before it has a place. */
type Planned = Pick<Entry, 'directive' | 'id' | 'caption' | 'options' | 'content'>;

/**
 * Most docs never mention a generated ID, and are spared a model with two more items for each test. Others link to
 * generated test cases, or move results with `item-relink`, and that decides where evidence goes.
 */
export async function planBuild(
  plan: RstPlan,
  docs: Docs,
  { model: ofDocs }: KnownItems,
  settings: Settings,
): Promise<Build> {
  const format = formatBuiltBy(docs, settings);
  const placeIn = await placeFinder(plan, settings);
  const resultIds = format === 'needs' ? resultIdsOf(plan) : undefined;
  const runsByReport = new Map<string, readonly Run[]>();
  const isDefined = (id: string): boolean => ofDocs.collection.getItem(id)?.definition !== undefined;
  // Sphinx finds a second item of one ID only in RST that is written.
  const isWanted = (id: string): boolean => ofDocs.mayReferTo(id) && (settings.writesRst || !isDefined(id));

  const pages = (format ? plan.documents : []).map((document) => {
    const planned: Planned[] = [];
    for (const item of document.items) {
      const id = resultIds?.get(item) ?? item.id;
      if (!isWanted(id)) continue;
      runsByReport.set(id, item.runs);
      planned.push(resultIds ? plannedResult(id) : plannedReport(item, plan.docs));
    }
    for (const definition of document.definitions)
      if (isWanted(definition.id)) planned.push(plannedTestCase(definition));
    const page = emptyDocument(pageNameOf(document, docs), document.path);
    page.entries = planned.map((one) => {
      const place = placeIn(document, one.id);
      return { ...one, place, document: page.name, documentLine: place.line };
    });
    return page;
  });

  const ownPlaces = new Set(pages.flatMap(({ entries }) => entries.map(({ place }) => place)));
  const model = ownPlaces.size > 0 ? ofDocs.with(pages) : ofDocs;
  const generatedIds = new Set(plan.documents.flatMap(({ definitions }) => definitions.map(({ id }) => id)));

  function isToTell({ place, kind, namedBy = '' }: Problem): boolean {
    if (!ownPlaces.has(place)) return true;
    // An unknown ID that a generated test case repeats is told of the test that names it.
    return settings.writesRst && (kind !== 'undefined-item' || runsByReport.has(namedBy));
  }
  const lacksTestCase = ({ id, caseId }: ReportItem): boolean =>
    !generatedIds.has(caseId) && !isDefined(caseId) && !runsByReport.has(id);
  const missing = (format === 'mlx' && settings.writesRst ? plan.documents : []).flatMap((document) =>
    document.items.filter(lacksTestCase).map((item) => missingTestCase(item, placeIn(document, item.id))),
  );
  const ofModel = model.problems
    .filter(isToTell)
    .filter(({ kind, item }) => kind !== 'undefined-item' || !generatedIds.has(item));
  return { model, problems: [...ofModel, ...missing], runsByReport, generatedIds };
}

/** The name by which Sphinx will know a document. */
export function pageNameOf({ path }: ReportDocument, { includers, folder }: Docs): string {
  return includers.get(path) ?? stemOf(relativePath(folder, path));
}

/** Nothing, if the docs' extensions will find no items in the RST. */
function formatBuiltBy({ grammar, config }: Docs, { format, only }: Settings): 'mlx' | 'needs' | undefined {
  if (format === 'plain' || (only && config.tags && isNeverBuilt(only, config.tags))) return undefined;
  return format === 'needs' || grammar.signatures.has('item') ? format : undefined;
}

function plannedReport(item: ReportItem, docs: DocsAround): Planned {
  const { id, caseId, result } = item;
  const options = new Map([[RELATION_OF_RESULT[result], [caseId, ...furtherTestCases(item, docs)].join(' ')]]);
  return { directive: 'item', id, caption: CAPTION_START + caseId, options, content: CONTENT_START };
}

function plannedTestCase({ id, caption, verifies }: TestDefinition): Planned {
  const options = new Map(verifies.length > 0 ? [['validates', verifies.join(' ')]] : []);
  return { directive: 'item', id, caption, options, content: DEFINITION_CONTENT };
}

function plannedResult(id: string): Planned {
  return { directive: 'need', id, caption: '', options: new Map(), content: CONTENT_START };
}

function missingTestCase({ id, caseId, result }: ReportItem, place: Place): Problem {
  const message = `${id} ${RELATION_OF_RESULT[result]} ${caseId}, but ${caseId} is not defined.`;
  return { kind: 'undefined-item', item: caseId, message, place, namedBy: id, isMissingTestCase: true };
}

/** What the dialects must know to tell whether Sphinx can build the RST. */
export function writtenReportsOf({ documents }: RstPlan, settings: Settings): WrittenReports | undefined {
  if (!settings.hasInput || !settings.writesRst) return undefined;
  const relations = new Set<string>();
  for (const { items, definitions } of settings.format === 'mlx' ? documents : []) {
    for (const { result, logAnchor } of items) {
      relations.add(RELATION_OF_RESULT[result]);
      if (logAnchor) relations.add(LOG_RELATION);
    }
    if (definitions.some(({ verifies }) => verifies.length > 0)) relations.add('validates');
  }
  return { format: settings.format, relations };
}
