// The items that the RST will hold, as the docs see them. They are made from the plan, and not read from any text.
import { append, lazily } from '../../base/collections.js';
import type { Settings } from '../../config/settings.js';
import type { DocsLinking } from '../../core/link/link-to-docs.js';
import { relativePath, stemOf } from '../../host/paths.js';
import { idsOf, type Spec } from '../../model/item.js';
import type { Problem } from '../../model/notice.js';
import type { Place } from '../../model/place.js';
import type { Result } from '../../model/report-row.js';
import type { Run } from '../../model/run.js';
import type { WrittenReports } from '../../read/docs/dialect.js';
import type { TraceableItem } from '../../read/docs/graph/traceable-item.js';
import type { ItemModel } from '../../read/docs/item-model.js';
import type { Docs } from '../../read/docs/read-docs.js';
import { specOf } from '../../read/docs/spec.js';
import { isNeverBuilt } from '../../read/docs/sphinx/only.js';
import { emptyDocument, type Entry, type SphinxDocument } from '../../read/docs/sphinx/sphinx-document.js';
import { mergeResults, resultsInLinks, withItsItem } from '../../read/docs/stored-reports.js';
import {
  CAPTION_START,
  CONTENT_START,
  DEFINITION_CONTENT,
  LOG_RELATION,
  RELATION_OF_RESULT,
} from '../../read/stored/marks.js';
import type { OpenProject } from '../open-project.js';
import { resultIdsOf } from './need-ids.js';
import { furtherTestCases, type ReportDocument, reportItemsIn, type RstPlan, type TestDefinition } from './plan.js';
import type { ReportItem } from './report-item.js';

/** The docs together with those of this run's items that they refer to. */
export interface Build {
  /** It has the items of the format `mlx`, whatever is written, so that no verdict depends on an output. */
  model: ItemModel;
  spec: Spec;
  /** The runs behind each report item in the model. */
  runsByReport: Map<string, readonly Run[]>;
  /** The IDs of the test cases that `define-tests` defines. */
  generatedIds: Set<string>;
  /** All that Sphinx will warn about, given what is really written. */
  problems: Problem[];
}

/** An item of the plan, before it has a place. */
type Planned = Pick<Entry, 'directive' | 'id' | 'caption' | 'options' | 'content'>;

/** The formats in which an extension of the docs finds items. */
type Format = 'mlx' | 'needs' | undefined;

/**
 * Most docs never mention a generated ID, and are spared a model with two more items for each test. Others link to
 * generated test cases, or move results with `item-relink`, and that decides where evidence goes.
 */
export async function planBuild(plan: RstPlan, specOfDocs: Spec, project: OpenProject): Promise<Build> {
  const { docs, model: ofDocs, declared, rules, settings, writer } = project;
  const placeIn = await writer.placeFinder(plan, settings);
  const generatedIds = new Set(plan.documents.flatMap(({ definitions }) => idsOf(definitions)));
  const isDefined = (id: string): boolean => ofDocs.collection.getItem(id)?.definition !== undefined;
  // Sphinx finds a second item of one ID only in RST that is written.
  const isWanted = (id: string): boolean => ofDocs.mayReferTo(id) && (settings.writesRst || !isDefined(id));

  function buildIn(format: Format, ofStored: readonly SphinxDocument[] = []): Omit<Build, 'spec'> {
    // Finding a line means rendering the document, and an item that is not written has none.
    const isWritten = settings.writesRst && format === settings.format;
    const resultIds = format === 'needs' ? resultIdsOf(plan) : undefined;
    const runsByReport = new Map<string, readonly Run[]>();
    const pages = (format ? plan.documents : []).map((document) => {
      const planned: Planned[] = [];
      for (const item of document.items) {
        const id = resultIds?.get(item) ?? item.id;
        if (!isWanted(id)) continue;
        runsByReport.set(id, item.runs);
        planned.push(
          resultIds
            ? plannedResult(id)
            : plannedReport(id, item.result, [item.caseId, ...furtherTestCases(item, plan.docs)]),
        );
      }
      for (const definition of resultIds ? [] : document.definitions)
        if (isWanted(definition.id)) planned.push(plannedTestCase(definition));
      const page = emptyDocument(pageNameOf(document, docs), document.path);
      page.entries = planned.map((one) => {
        const place = isWritten ? placeIn(document, one.id) : { file: document.path, line: 1 };
        return { ...one, place, document: page.name, documentLine: place.line };
      });
      return page;
    });

    const ownPlaces = new Set(pages.flatMap(({ entries }) => entries.map(({ place }) => place)));
    const model = ownPlaces.size + ofStored.length > 0 ? ofDocs.with([...pages, ...ofStored]) : ofDocs;
    function isToTell({ place, kind, item, namedBy = '' }: Problem): boolean {
      if (kind === 'undefined-item' && settings.format === 'mlx' && generatedIds.has(item)) return false;
      if (!ownPlaces.has(place)) return true;
      // An unknown ID that a generated test case repeats is told of the test that names it.
      return settings.writesRst && (kind !== 'undefined-item' || runsByReport.has(namedBy));
    }
    const hasNoTestCase = ({ id, caseId }: ReportItem): boolean =>
      !generatedIds.has(caseId) && !isDefined(caseId) && !runsByReport.has(id);
    const missing = (format === 'mlx' && isWritten ? plan.documents : []).flatMap((document) =>
      document.items.filter(hasNoTestCase).map((item) => missingTestCase(item, placeIn(document, item.id))),
    );
    return { model, runsByReport, generatedIds, problems: [...model.problems.filter(isToTell), ...missing] };
  }

  const judged = docs.grammar.signatures.has('item') ? 'mlx' : undefined;
  const written = formatBuiltBy(docs, settings);
  const ofThisRun = lazily(() => new Set([...generatedIds, ...idsOf(reportItemsIn(plan))]));
  const isFree = (id: string): boolean => ofDocs.mayReferTo(id) && !isDefined(id) && !ofThisRun().has(id);
  const ofStored = judged ? storedAsItems(project, isFree) : [];
  const build = buildIn(judged, ofStored);
  const { problems } = written === judged && ofStored.length === 0 ? build : buildIn(written);
  const spec = build.model === ofDocs ? specOfDocs : specOf(build.model, docs, declared, rules.supports);
  return { ...build, spec, problems };
}

/** The run that stored a page of tables judged it as items, on which the docs may act. So must the run that reads it. */
function storedAsItems({ documents, stored }: OpenProject, isFree: (id: string) => boolean): SphinxDocument[] {
  return documents.flatMap(({ name, file, records }) => {
    const planned = (stored.admitted.has(name) ? records : []).flatMap(({ reportId, caseId, result, test }) => [
      ...(isFree(reportId) && !test?.notRun ? [plannedReport(reportId, result, [caseId])] : []),
      ...(test?.hasGeneratedCase && isFree(caseId)
        ? [plannedTestCase({ id: caseId, caption: test.name, verifies: [] })]
        : []),
    ]);
    const entries = planned.map((one) => ({ ...one, place: { file, line: 1 }, document: name, documentLine: 1 }));
    return entries.length > 0 ? { ...emptyDocument(name, file), entries } : [];
  });
}

/** The results in the docs once all is linked, and the further test cases on which they have this run's items report. */
export function resultsInBuild(
  build: Build,
  { stored, settings }: OpenProject,
): Pick<DocsLinking, 'stored' | 'alsoOn'> {
  const { model, runsByReport } = build;
  const isAdmitted = ({ id, definition }: TraceableItem): boolean =>
    definition ? runsByReport.has(id) || stored.admitted.has(definition.document) : !settings.hasInput;
  const others = [...stored.results];
  const alsoOn = new Map<Run, string[]>();
  for (const told of resultsInLinks(model, isAdmitted)) {
    const runs = runsByReport.get(told.reportId)?.filter(({ result }) => result === told.result) ?? [];
    for (const run of runs) if (run.caseId !== told.caseId) append(alsoOn, run, told.caseId);
    if (runs.length === 0) others.push(told);
  }
  return { stored: mergeResults(others).map((result) => withItsItem(result, model)), alsoOn };
}

/** The name by which Sphinx will know a document. */
export function pageNameOf({ path }: ReportDocument, { includers, folder }: Docs): string {
  return includers.get(path) ?? stemOf(relativePath(folder, path));
}

/** Nothing, if the docs' extensions will find no items in the RST. */
function formatBuiltBy({ grammar, config }: Docs, { format, only }: Settings): Format {
  if (format === 'plain' || (only && config.tags && isNeverBuilt(only, config.tags))) return undefined;
  return format === 'needs' || grammar.signatures.has('item') ? format : undefined;
}

function plannedReport(id: string, result: Result, caseIds: readonly string[]): Planned {
  const options = new Map([[RELATION_OF_RESULT[result], caseIds.join(' ')]]);
  return { directive: 'item', id, caption: CAPTION_START + caseIds[0], options, content: CONTENT_START };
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
