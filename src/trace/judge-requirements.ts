import path from 'node:path';
import { unique } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import { readDocs, type Docs } from '../dialects/docs.js';
import { upstreamValues } from '../dialects/dox/derived.js';
import { isSpecification } from '../dialects/dox/specification.js';
import { holdsHandwrittenItems } from '../dialects/handwritten.js';
import { buildModel, supportingRelations, type Model } from '../dialects/item-model.js';
import { isMlxItem } from '../dialects/mlx/mlx-items.js';
import { relativePath, stemOf } from '../files/paths.js';
import type { Definition } from '../graph/traceable-item.js';
import type { ReportDocument } from '../items/report-item.js';
import type { TestLinks } from '../items/test-links.js';
import type { Host } from '../options/host.js';
import type { Settings } from '../options/settings.js';
import { naturalSort } from '../python/natural-order.js';
import { renderDocument } from '../render/rst/report-document.js';
import { renderTraceReport } from '../render/rst/trace-report.js';
import { readInto } from '../sphinx/rst/document-reader.js';
import { emptyDocument, type SphinxDocument } from '../sphinx/sphinx-document.js';
import { adviceOn } from './advice.js';
import { evidenceOfLinks, evidenceOfRun } from './evidence.js';
import { linksWithDocs } from './link-tests.js';
import { listProblems } from './problem-list.js';
import { sortStoredReports } from './stored-reports.js';
import type { Requirement, Trace } from './trace.js';
import { Verdicts } from './verdicts.js';

export interface Tracing {
  trace: Trace;
  /** For rendering this run's reports. */
  links: TestLinks;
  renderReport(unreadableCount: number): Iterable<string>;
}

/** Reads the docs, adds this run's reports, and judges every requirement. */
export function traceRequirements(reports: ReportDocument[], settings: Settings, host: Host): Tracing {
  const traceReport = settings.traceReport ? [path.resolve(host.workspace, settings.traceReport)] : [];
  const outputs = [...reports.map((report) => report.path), ...traceReport];
  const docs = readDocs(
    settings,
    outputs.filter((file) => !holdsHandwrittenItems(file)),
    host,
  );
  const stored = sortStoredReports(docs, reports, settings);
  if (!stored.documents.some(({ entries }) => entries.some((entry) => isMlxItem(entry) || isSpecification(entry)))) {
    const unread = stored.documents.flatMap(({ problems }) => problems).at(0)?.message;
    throw new UserError(
      `${docs.shownPath} holds no item of mlx.traceability or dox_trace. ${unread ?? 'Check "docs", and exclude_patterns in conf.py.'}`,
    );
  }

  host.onProgress?.('Tracing');
  const links = linksWithDocs(stored.documents, reports, settings, docs.config.mlx.relations.get('validates'));
  const generated = reports.map((report) =>
    readGenerated(report, [...renderDocument(report, settings, links)].join(''), docs),
  );
  const documents = [...stored.documents, ...generated];
  const model = buildModel(documents, docs);
  const evidence = [...evidenceOfRun(reports, links), ...stored.evidence];
  const ownEntries = new Set<Definition>(generated.flatMap(({ entries }) => entries));
  const linked = evidenceOfLinks(model.collection, ({ definition }) =>
    definition ? ownEntries.has(definition) || stored.admitted.has(definition.document) : !settings.hasInput,
  );
  const verdicts = new Verdicts(model, supportingRelations(model, docs), [...evidence, ...linked], stored.stale);
  const requirements = listRequirements(verdicts, model, docs, settings);
  const problems = listProblems(model, evidence, documents);

  const unread = problems.filter(({ kind }) => kind === 'unread-source');
  const warnings = unique([
    ...docs.warnings,
    ...stored.warnings,
    ...unread.map(({ place, message }) => `${relativePath(host.workspace, place.file)}:${place.line}: ${message}`),
    ...adviceOn({ docs, documents, model, requirements, settings }),
  ]);
  const trace: Trace = { model, verdicts, requirements, problems, remark: stored.remark, warnings };
  const definedTests = new Set([...links.definitions.values()].flat().map(({ id }) => id));
  return {
    trace,
    links,
    renderReport: (unreadableCount) => renderTraceReport(trace, links, definedTests, settings, unreadableCount),
  };
}

/** A report is read as Sphinx will read it, which gives its items their lines and finds those in its content. */
function readGenerated({ path: file }: ReportDocument, text: string, docs: Docs): SphinxDocument {
  const document = emptyDocument(docs.includers.get(file) ?? stemOf(relativePath(docs.folder, file)), file);
  readInto(document, file, { ...docs, textOf: (wanted) => (wanted === file ? text : '') });
  return document;
}

function listRequirements(verdicts: Verdicts, model: Model, { config }: Docs, settings: Settings): Requirement[] {
  const chosen = verdicts.requirements.filter((item) =>
    item.matches(settings.requirements, config.requirementAttributes),
  );
  return naturalSort(chosen.map(({ id }) => id)).flatMap((id) => {
    const { definition, attributes } = model.collection.getItem(id) ?? {};
    if (!definition) return [];
    const own = attributes?.get('asil');
    const levels =
      own && own !== 'not_set' ? [own] : upstreamValues(id, 'asil', model).filter((level) => level !== 'not_set');
    return {
      id,
      caption: definition.caption,
      asil: levels.join(', ') || undefined,
      place: definition.place,
      verdict: verdicts.verdictOf(id),
    };
  });
}
