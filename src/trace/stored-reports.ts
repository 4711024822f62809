import type { Gap } from '../base/gap.js';
import { count, someOf } from '../base/text.js';
import type { Docs } from '../dialects/read-docs.js';
import { relativePath } from '../files/paths.js';
import { matcherFor } from '../files/patterns.js';
import type { ReportDocument } from '../items/report-item.js';
import type { Settings } from '../options/settings.js';
import type { SphinxDocument } from '../sphinx/sphinx-document.js';
import { evidenceIn, type Evidence } from './evidence.js';
import { supersededBy } from './stale-entries.js';

export interface StoredReports {
  /** The docs, less the old copies of this run's reports. */
  documents: SphinxDocument[];
  /** From the reports in the docs that count. */
  evidence: Evidence[];
  /** From the other reports. It shows which tests exist, but not how they fare. */
  stale: Evidence[];
  /** The names of the documents whose reports count. */
  admitted: Set<string>;
  /** What a reader must know about where the evidence comes from. */
  remark?: string;
  gaps: Gap[];
}

/** An old pass in the docs must not outlive a removed test or a crashed job, so only admitted reports are evidence. */
export function classifyStoredReports(
  docs: Docs,
  admitting: readonly string[],
  reports: readonly ReportDocument[],
  { hasInput, defineTests }: Settings,
): StoredReports {
  const pathsOf = ({ name, file }: SphinxDocument): string[] => [
    name,
    `${name}.rst`,
    relativePath(docs.folder, file),
    relativePath(docs.workspace, file),
  ];
  const matchers = admitting.map((pattern) => ({
    pattern,
    matches: matcherFor([pattern, pattern.replace('**/', '')]),
  }));
  const isAdmitted = (document: SphinxDocument): boolean =>
    !hasInput || matchers.some(({ matches }) => pathsOf(document).some(matches));

  const withoutSuperseded = supersededBy(reports, docs, defineTests);
  const documents = docs.documents.flatMap((document) =>
    isAdmitted(document) ? document : withoutSuperseded(document),
  );

  const holders = documents
    .map((document) => ({ document, evidence: evidenceIn(document, docs) }))
    .filter(({ evidence }) => evidence.length > 0);
  const admitted = holders.filter(({ document }) => isAdmitted(document));
  const others = holders.filter(({ document }) => !isAdmitted(document));
  const ignored = others.map(({ document }) => document.name);
  const evidence = admitted.flatMap((holder) => holder.evidence);
  const unmatched = matchers.filter(
    ({ matches }) =>
      !documents.some(
        (document) => document.entries.length + document.records.length > 0 && pathsOf(document).some(matches),
      ),
  );
  const stored = count(new Set(evidence.map(({ reportId }) => reportId)).size, 'stored result');
  const remarks = [
    !hasInput &&
      `No "input" was given, so this judges all the reports in ${docs.shownPath}, whatever their age: ${stored}.`,
    hasInput && evidence.length > 0 && `Beside this run, the evidence is ${stored} from "stored-reports".`,
    ignored.length > 0 &&
      `The reports in ${someOf(ignored, 3)} are not of this run and are no evidence. Delete them if their tests are gone; else "stored-reports" admits them.`,
  ];
  return {
    documents,
    evidence,
    stale: others.flatMap((holder) => holder.evidence),
    admitted: new Set(documents.filter(isAdmitted).map(({ name }) => name)),
    remark: remarks.filter(Boolean).join(' ') || undefined,
    gaps: [
      ...unmatched.map(({ pattern }): Gap => ({
        kind: 'missing-input',
        isCertain: false,
        finding: `"${pattern}" in stored-reports matches no stored report in ${docs.shownPath}.`,
        cure: 'Check the path, or drop it.',
      })),
      ...documents
        .filter((document) => document.unreadInputs && isAdmitted(document))
        .map(({ name, unreadInputs }): Gap => ({
          kind: 'unreadable-report',
          isCertain: true,
          finding: `The stored report ${name} lacks ${unreadInputs}, which could not be read.`,
          cure: 'Run those tests again.',
        })),
    ],
  };
}
