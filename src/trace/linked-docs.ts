import path from 'node:path';
import { UserError } from '../base/errors.js';
import type { Gap } from '../base/gap.js';
import { listed } from '../base/text.js';
import { declarationIn, type Docs, readDocs } from '../dialects/read-docs.js';
import { EXTENSIONS } from '../dialects/extensions.js';
import { holdsHandwrittenItems } from '../dialects/handwritten.js';
import type { ReportDocument } from '../items/report-item.js';
import type { TestEntry } from '../items/test-identity.js';
import type { TestLinks } from '../items/test-links.js';
import type { Host } from '../options/host.js';
import type { Settings } from '../options/settings.js';
import { linksWithDocs } from './link-tests.js';
import { missingPages } from './missing-pages.js';
import { classifyStoredReports, type StoredReports } from './stored-reports.js';
import { readTraceRules, type TraceRules } from './trace-rules.js';

/** The docs, and how this run's tests link to them. That is all it takes to write the reports. */
export interface LinkedDocs {
  docs: Docs;
  rules: TraceRules;
  stored: StoredReports;
  links: TestLinks;
  warnings: string[];
  gaps: Gap[];
  /** The pages that this run writes. */
  outputs: string[];
}

export async function linkToDocs(
  reports: ReportDocument[],
  earlier: readonly TestEntry[],
  settings: Settings,
  host: Host,
): Promise<LinkedDocs> {
  const traceReport = settings.traceReport ? [path.resolve(host.workspace, settings.traceReport)] : [];
  const outputs = [...reports.map((report) => report.path), ...traceReport];
  const docs = await readDocs(
    settings,
    outputs.filter((file) => !holdsHandwrittenItems(file)),
    host,
  );
  const rules = readTraceRules(docs);
  const stored = classifyStoredReports(docs, rules.storedReports, reports, settings);
  if (!stored.documents.some(({ entries }) => entries.some((entry) => declarationIn(docs, entry)))) {
    const unread = stored.documents.flatMap(({ problems }) => problems).at(0)?.message;
    const extensions = listed(
      EXTENSIONS.map(({ name }) => name),
      'or',
    );
    throw new UserError(
      `${docs.shownPath} holds no item of ${extensions}. ${unread ?? 'Check "docs", and exclude_patterns in conf.py.'}`,
    );
  }

  host.onProgress?.('Tracing');
  const gaps = missingPages(docs, outputs, rules.generatedPages);
  return { docs, rules, stored, gaps, outputs, ...linksWithDocs({ docs, rules, stored }, reports, settings, earlier) };
}
