import { groupBy, unique } from '../../base/collections.js';
import { capitalized } from '../../base/text.js';
import type { Naming } from '../../items/naming.js';
import type { ReportDocument, ReportItem } from '../../items/report-item.js';
import { section } from './rst-syntax.js';

const IDS_A_LINE = 3;
/** docutils refuses a page with a line of 10,000 characters. */
const MAX_TARGET_LENGTH = 9000;

/** The report prefixes that also match the items of another document. */
export function sharedPrefixesOf(run: readonly ReportDocument[]): Set<string> {
  const holders = groupBy(
    run.flatMap((document) =>
      unique(document.sources.map(({ naming }) => naming.reportPrefix)).map((prefix) => ({ prefix, document })),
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
  { sources, items }: ReportDocument,
  sharedPrefixes: ReadonlySet<string>,
): Iterable<string> {
  yield `${section('Traceability Matrix')}The below table traces the test report to test cases.\n`;
  const byPrefix = groupBy(items, ({ source }) => source.naming.reportPrefix);
  for (const [prefix, [first]] of groupBy(sources, ({ naming }) => naming.reportPrefix)) {
    const own = byPrefix.get(prefix) ?? [];
    if (first)
      yield renderMatrix(first.naming, sharedPrefixes.has(prefix) ? patternOfIds(own) : `REPORT_${prefix}`, own);
  }
}

function renderMatrix({ type, testPrefix }: Naming, source: string, items: readonly ReportItem[]): string {
  // A test case that was found by the test's name need not have the prefix.
  const others = items
    .filter(({ source, testId }) => !testId.startsWith(source.naming.testPrefix))
    .map(({ testId }) => `${escapeRegex(testId)}$`);
  const target = [testPrefix, ...unique(others)].join('|');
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

/** By the prefix alone, each document would show the results of all, and Sphinx's work grow with their square. */
function patternOfIds(items: readonly ReportItem[]): string {
  const ids = items.map(({ id }, index) => (index % IDS_A_LINE === 0 ? '\n        ' : '') + escapeRegex(id));
  // With (?x), Python ignores the line breaks.
  return `(?x)(?:${ids.join('|')})$`;
}

function escapeRegex(id: string): string {
  return id.replace(/[^\p{L}\p{N}_-]/gu, '\\$&');
}
