import { type DocsAround, furtherTestCases, NO_DOCS, type ReportDocument } from '../../assess/plan/plan.js';
import type { ReportItem } from '../../assess/plan/report-item.js';
import { groupBy, unique } from '../../base/collections.js';
import { capitalized } from '../../base/text.js';
import type { Naming } from '../../model/case-id.js';
import { REPORT_PREFIX } from '../../read/stored/marks.js';
import { section } from './rst-syntax.js';

const IDS_A_LINE = 3;
/** docutils refuses a page with a line of 10,000 characters. */
const MAX_TARGET_LENGTH = 9000;

/** The report prefixes that also match the items of another document. */
export function sharedPrefixesOf(documents: readonly ReportDocument[]): Set<string> {
  const holders = groupBy(
    documents.flatMap((document) =>
      unique(document.reports.map(({ naming }) => naming.reportPrefix)).map((prefix) => ({ prefix, document })),
    ),
    ({ prefix }) => prefix,
  );
  const isShared = (prefix: string): boolean =>
    unique(
      [...holders].flatMap(([other, all]) => (other.startsWith(prefix) ? all.map(({ document }) => document) : [])),
    ).length > 1;
  return new Set([...holders.keys()].filter(isShared));
}

/** One `item-matrix` for each prefix of a document. */
export function* renderMatrices(
  { reports, items }: ReportDocument,
  docs: DocsAround,
  sharedPrefixes: ReadonlySet<string>,
): Iterable<string> {
  yield `${section('Traceability Matrix')}The below table traces the test report to test cases.\n`;
  const reportsByPrefix = groupBy(reports, ({ naming }) => naming.reportPrefix);
  const byPrefix = reportsByPrefix.size > 1 ? groupBy(items, ({ report }) => report.naming.reportPrefix) : undefined;
  for (const [prefix, [first]] of reportsByPrefix) {
    const own = byPrefix ? (byPrefix.get(prefix) ?? []) : items;
    if (first)
      yield renderMatrix(
        first.naming,
        sharedPrefixes.has(prefix) ? patternOfIds(own) : REPORT_PREFIX + prefix,
        docs === NO_DOCS ? [] : targetsWithoutPrefix(own, docs),
      );
  }
}

/** A test case that a test found by its name, or names itself, need not have the prefix. */
function targetsWithoutPrefix(items: readonly ReportItem[], docs: DocsAround): string[] {
  const targets = new Set<string>();
  for (const item of items) {
    const { testPrefix } = item.report.naming;
    if (!item.caseId.startsWith(testPrefix)) targets.add(item.caseId);
    for (const id of furtherTestCases(item, docs)) if (!id.startsWith(testPrefix)) targets.add(id);
  }
  return [...targets];
}

function renderMatrix({ type, testPrefix }: Naming, source: string, otherTargets: readonly string[]): string {
  const target = [testPrefix, ...otherTargets.map((id) => `${escapeRegex(id)}$`)].join('|');
  return `
.. item-matrix:: Linking these ${type} test reports to ${type} test cases
    :source: ${source}
    :target: ${target.length > MAX_TARGET_LENGTH ? '(?!REPORT_)' : target}
    :sourcetitle: ${capitalized(type)} test report
    :targettitle: ${capitalized(type)} test specification
    :type: fails passes skipped
    :stats:
    :group: top
    :nocaptions:
`;
}

/**
 * If the matrix matched by prefix alone, each document would show the results of all documents, which makes Sphinx very
 * slow.
 */
function patternOfIds(items: readonly ReportItem[]): string {
  const ids = items.map(({ id }, index) => (index % IDS_A_LINE === 0 ? '\n        ' : '') + escapeRegex(id));
  // With (?x), Python ignores the line breaks.
  return `(?x)(?:${ids.join('|')})$`;
}

function escapeRegex(id: string): string {
  return id.replace(/[^\p{L}\p{N}_-]/gu, '\\$&');
}
