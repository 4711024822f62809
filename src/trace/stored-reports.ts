import { isInside, relativePath } from '../files/paths.js';
import type { ReportDocument } from '../report/model.js';
import { count, someOf } from '../text.js';
import type { Docs } from './docs/docs.js';
import type { SphinxDocument } from './docs/model.js';
import { matcherFor } from './docs/patterns.js';
import { evidenceIn, isReport, type Evidence } from './evidence.js';

export interface StoredReports {
  /** The docs, less the old copies of this run's reports. */
  documents: SphinxDocument[];
  /** From the reports in the docs that count. */
  evidence: Evidence[];
  /** The test cases that any report in the docs links to, whether it counts or not. */
  testIds: string[];
  /** What a reader must know about where the evidence comes from. */
  remark?: string;
  warnings: string[];
}

/** An old pass in the docs must not outlive a removed test or a crashed job, so only admitted reports are evidence. */
export function sortStoredReports(docs: Docs, reports: readonly ReportDocument[], hasInput: boolean): StoredReports {
  const pathsOf = ({ name, file }: SphinxDocument): string[] => [
    name,
    `${name}.rst`,
    relativePath(docs.folder, file),
    relativePath(docs.workspace, file),
  ];
  const matchers = docs.config.storedReports.map((pattern) => ({
    pattern,
    matches: matcherFor([pattern, pattern.replace('**/', '')]),
  }));
  const isAdmitted = (document: SphinxDocument): boolean =>
    !hasInput || matchers.some(({ matches }) => pathsOf(document).some(matches));

  // Reports written outside the docs are meant to be copied over their old versions, so those are no duplicates.
  const outside = reports.filter((report) => !isInside(docs.folder, report.path) || !docs.isFolder);
  const labels = new Set(outside.map(({ label }) => label));
  const ids = new Set(outside.flatMap(({ items }) => items.map(({ id }) => id)));
  const documents = docs.documents.flatMap((document) => {
    if (isAdmitted(document)) return document;
    if (labels.has(document.label ?? '')) return [];
    return { ...document, entries: document.entries.filter((entry) => !(isReport(entry) && ids.has(entry.id))) };
  });

  const holders = documents
    .map((document) => ({ document, evidence: evidenceIn(document) }))
    .filter(({ evidence }) => evidence.length > 0);
  const admitted = holders.filter(({ document }) => isAdmitted(document));
  const ignored = holders.filter(({ document }) => !isAdmitted(document)).map(({ document }) => document.name);
  const evidence = admitted.flatMap((holder) => holder.evidence);
  const unmatched = matchers.filter(({ matches }) => !holders.some(({ document }) => pathsOf(document).some(matches)));
  const stored = count(evidence.length, 'stored result');
  const remarks = [
    !hasInput &&
      `No "input" was given, so this judges all the reports in ${docs.shownPath}, whatever their age: ${stored}.`,
    hasInput && evidence.length > 0 && `Beside this run, the evidence is ${stored} from "stored-reports".`,
    ignored.length > 0 &&
      `The reports in ${someOf(ignored, 3)} are not of this run and are no evidence; "stored-reports" admits them.`,
  ];
  return {
    documents,
    evidence,
    testIds: holders.flatMap((holder) => holder.evidence.map(({ testId }) => testId)),
    remark: remarks.filter(Boolean).join(' ') || undefined,
    warnings: unmatched.map(
      ({ pattern }) => `"${pattern}" in stored-reports matches no stored report in ${docs.shownPath}. Check the path.`,
    ),
  };
}
