import { unique } from '../base/collections.js';
import type { Gap } from '../base/gap.js';
import { withoutLineBreaks } from '../base/text.js';
import { adviceOnExtensions, type Docs } from '../dialects/read-docs.js';
import { ItemModel } from '../dialects/item-model.js';
import { relativePath, stemOf } from '../files/paths.js';
import { wordingHash } from '../graph/content-hash.js';
import type { Definition, TraceableItem } from '../graph/traceable-item.js';
import type { ReportDocument } from '../items/report-item.js';
import type { TestEntry } from '../items/test-identity.js';
import type { Settings } from '../options/settings.js';
import { naturalSort } from '../python/natural-order.js';
import { readPage } from '../sphinx/document-reader.js';
import { emptyDocument, type SphinxDocument } from '../sphinx/sphinx-document.js';
import { adviceOnRules, remarkOnCode } from './advice.js';
import { evidenceOfLinks, evidenceOfRun, mergeEvidence, withLinksFromOtherRuns } from './evidence.js';
import type { LinkedDocs } from './linked-docs.js';
import { findLostLinks } from './lost-links.js';
import { listProblems } from './problem-list.js';
import { separateReviews } from './reviews.js';
import { absentNodes, testNodesOf } from './test-nodes.js';
import { adviceOnToctrees } from './toctree-advice.js';
import { brokenStoredRuns, ignoredRelations, sharedTestCases, unreadSources } from './trace-gaps.js';
import type { TraceRules } from './trace-rules.js';
import type { ListedItem, Trace } from './trace.js';
import { Verdicts } from './verdicts.js';

/**
 * Adds this run's reports, each with its text, to the docs, and judges every requirement. `missingBecauseOf` tells which
 * tests of an earlier run still count, once the gaps are known.
 */
export function judgeRequirements(
  linked: LinkedDocs,
  reports: ReadonlyMap<ReportDocument, string>,
  missingBecauseOf: (gaps: Gap[]) => TestEntry[],
  settings: Settings,
): Trace {
  const { docs, rules, stored, links } = linked;
  const generated = [...reports].map(([report, text]) => readGenerated(report, text, docs, settings));
  const documents = [...stored.documents, ...generated];
  const model = new ItemModel(documents, docs.dialects, rules.roles);
  const evidence = [...evidenceOfRun([...reports.keys()], links), ...stored.evidence];
  const ownEntries = new Set<Definition>(generated.flatMap(({ entries }) => entries));
  const isEvidence = ({ definition }: TraceableItem): boolean =>
    definition ? ownEntries.has(definition) || stored.admitted.has(definition.document) : !settings.hasInput;
  const ofLinks = evidenceOfLinks(model, isEvidence);
  const { counted, stale, reviews } = separateReviews(
    {
      counted: mergeEvidence([...evidence, ...ofLinks.counted]),
      stale: mergeEvidence([...stored.stale, ...ofLinks.stale]),
    },
    model,
  );

  const supports = model.supports(rules.supports);
  const recalled = withLinksFromOtherRuns(counted, stale);
  const isLinkedInDocs = (id: string): boolean =>
    [model.collection.getItem(id)].some((item) => item && model.flowsFrom(item, supports).length > 0);
  const lost = findLostLinks(recalled, isLinkedInDocs, settings.acceptances);
  const problems = listProblems(model, evidence, documents);
  const gaps = [
    ...unreadSources(problems, docs.workspace),
    ...linked.gaps,
    ...stored.gaps,
    ...brokenStoredRuns(stored.evidence),
    ...lost.gaps,
  ];
  const absent = absentNodes(missingBecauseOf(gaps), model);
  const verdicts = new Verdicts(
    model,
    supports,
    [...testNodesOf(recalled, stale), ...reviews, ...lost.nodes, ...absent],
    rules.requiredTests,
  );
  const listed = (items: TraceableItem[]): ListedItem[] => listItems(items, model, rules, settings);
  const requirements = listed(verdicts.requirements).map(({ id, caption, asil, place }) => ({
    id,
    caption,
    asil,
    place,
    verdict: verdicts.verdictOf(id),
    hash: () => wordingHash(model.collection.getItem(id)),
  }));
  const withdrawn = listed(verdicts.withdrawn);

  const doubts = [
    ...(rules.supports ? [] : ignoredRelations(model, supports, verdicts)),
    ...sharedTestCases(model, verdicts),
  ];
  const warnings = unique([
    ...[...docs.values.warnings, ...linked.warnings].map(withoutLineBreaks),
    ...adviceOnExtensions(docs),
    ...docs.dialects.flatMap((dialect) => dialect.adviceOn?.(documents, settings) ?? []),
    ...adviceOnRules(linked, model, requirements),
    ...adviceOnToctrees(docs, linked.outputs),
    ...docs.values.nearMisses(),
  ]);
  const remark =
    [...model.remarks, stored.remark, remarkOnCode(verdicts, requirements)].filter(Boolean).join(' ') || undefined;
  return {
    model,
    verdicts,
    requirements,
    withdrawn,
    problems,
    gaps: [...gaps, ...doubts],
    remark,
    warnings,
    rules,
    files: docs.files,
  };
}

/** A report is read as Sphinx will read it, which gives its items their lines and finds those in its content. */
function readGenerated({ path: file }: ReportDocument, text: string, docs: Docs, { format }: Settings): SphinxDocument {
  const document = emptyDocument(docs.includers.get(file) ?? stemOf(relativePath(docs.folder, file)), file);
  readPage(document, { ...docs, skipsRecords: format === 'mlx', textOf: (wanted) => (wanted === file ? text : '') });
  return document;
}

function listItems(items: TraceableItem[], model: ItemModel, rules: TraceRules, settings: Settings): ListedItem[] {
  const chosen = items.filter((item) => item.matches(settings.requirements, rules.requirementAttributes));
  return naturalSort(chosen.map(({ id }) => id)).flatMap((id) => {
    const item = model.collection.getItem(id);
    if (!item?.definition) return [];
    const { caption, place } = item.definition;
    return { id, caption, asil: model.asilOf(item), place };
  });
}
