import { isTraced } from '../../assess/plan/page-notes.js';
import {
  contentOf,
  type DocsAround,
  furtherTestCases,
  type ReportDocument,
  type RstPlan,
  type TestDefinition,
} from '../../assess/plan/plan.js';
import type { ReportItem } from '../../assess/plan/report-item.js';
import { groupBy, unique } from '../../base/collections.js';
import { indent } from '../../base/python/strings.js';
import { capitalized } from '../../base/text.js';
import { needsStamp, type Settings } from '../../config/settings.js';
import type { Naming } from '../../model/case-id.js';
import { type Result, RESULTS } from '../../model/report-row.js';
import type { ResultRecord } from '../../model/stored-result.js';
import {
  CAPTION_START,
  CONTENT_START,
  DEFINITION_CONTENT,
  LOG_RELATION,
  RELATION_OF_RESULT,
  REPORT_PREFIX,
} from '../../read/stored/marks.js';
import { recordComment } from '../../read/stored/record.js';
import { messagesOf, opening, type Renderer, RESULT_BADGES } from './document-parts.js';
import { recordsOf } from './item-records.js';
import { oneLine, section } from './rst-syntax.js';

const IDS_A_LINE = 3;
/** docutils refuses a page with a line of 10,000 characters. */
const MAX_TARGET_LENGTH = 9000;

// The fixed parts of an item are joined once, since a report may have a hundred thousand items.
const BEFORE_CAPTION = [' ', CAPTION_START].join('');
const BEFORE_TARGETS = forEachResult((result) => ['\n    :', RELATION_OF_RESULT[result], ': ']);
const AFTER_OPTIONS = forEachResult((result) => ['\n\n    ', CONTENT_START, ' ', RESULT_BADGES[result], '\n\n\n']);

function forEachResult(partsOf: (result: Result) => string[]): Record<Result, string> {
  return Object.fromEntries(RESULTS.map((result) => [result, partsOf(result).join('')])) as Record<Result, string>;
}

/** Gives a function that renders a document as mlx.traceability items, in the bytes that mlx.xunit2rst writes. */
export function mlxRenderer({ documents, docs }: RstPlan, settings: Settings): Renderer {
  const sharedPrefixes = sharedPrefixesOf(documents);
  return function* (document) {
    yield opening(document);
    yield `\n.. contents:: \`Contents\`\n    :depth: 2\n    :local:\n\n\n${section('Test Reports')}`;
    // mlx.xunit2rst writes no records. Without docs and links, we keep its bytes unless a test has a fault or the run
    // has an option that it lacks.
    const recordsAll = isTraced(document, settings);
    const recordsSome =
      settings.defineTests ||
      settings.tests.length > 0 ||
      document.reports.some(({ input }) => input.settings.groupTests ?? needsStamp(input.settings));
    for (const item of document.items) {
      yield renderItem(item, docs);
      const isRecorded = recordsAll || item.fault !== undefined;
      if (!isRecorded && !recordsSome) continue;
      for (const record of recordsOf(item, settings, docs))
        if (isRecorded || saysMoreThanItsItem(record)) yield `${recordComment(record)}\n\n`;
    }

    const { definitions } = document;
    if (definitions.length > 0) yield section('Test Cases');
    for (const definition of definitions) yield renderDefinition(definition);

    yield* renderMatrices(document, sharedPrefixes, docs);
  };
}

function saysMoreThanItsItem({ result, test }: ResultRecord): boolean {
  return result !== 'passed' || (test?.type ?? test?.build ?? test?.time ?? test?.unmet) !== undefined;
}

function renderItem(item: ReportItem, docs?: DocsAround): string {
  const { id, caseId, result } = item;
  const { log } = item.report.input.settings;
  let rst = `.. item:: ${id}${BEFORE_CAPTION}${caseId}${BEFORE_TARGETS[result]}${caseId}`;
  for (const other of furtherTestCases(item, docs)) rst += ` ${other}`;
  if (item.logAnchor) rst += `\n    :${LOG_RELATION}: ${log}:${item.logAnchor}`;
  rst += AFTER_OPTIONS[result];

  const messages = messagesOf(item);
  if (messages.length > 0) rst += `    ::\n\n${messages.map((message) => `${indent(message, '      ')}\n\n`).join('')}`;
  const content = contentOf(item)?.text;
  return content ? `${rst}${indent(content, '    ')}\n\n` : rst;
}

function renderDefinition({ id, caption, verifies }: TestDefinition): string {
  const relation = verifies.length > 0 ? `    :validates: ${verifies.join(' ')}\n` : '';
  return `${`.. item:: ${id} ${oneLine(caption)}`.trimEnd()}\n${relation}\n    ${DEFINITION_CONTENT}\n\n`;
}

/** The report prefixes that also match the items of another document. */
function sharedPrefixesOf(documents: readonly ReportDocument[]): Set<string> {
  const ofEach = documents.map(({ reports }) => unique(reports.map(({ naming }) => naming.reportPrefix)));
  const isShared = (prefix: string): boolean =>
    ofEach.filter((prefixes) => prefixes.some((other) => other.startsWith(prefix))).length > 1;
  return new Set(unique(ofEach.flat()).filter(isShared));
}

/** One `item-matrix` for each prefix of a document. */
function* renderMatrices(document: ReportDocument, sharedPrefixes: Set<string>, docs?: DocsAround): Iterable<string> {
  const { reports, items } = document;
  yield `${section('Traceability Matrix')}The below table traces the test report to test cases.\n`;
  const reportsByPrefix = groupBy(reports, ({ naming }) => naming.reportPrefix);
  const byPrefix = reportsByPrefix.size > 1 ? groupBy(items, ({ report }) => report.naming.reportPrefix) : undefined;
  for (const [prefix, [first]] of reportsByPrefix) {
    const own = byPrefix ? (byPrefix.get(prefix) ?? []) : items;
    const source = sharedPrefixes.has(prefix) ? patternOfIds(own) : REPORT_PREFIX + prefix;
    if (first) yield renderMatrix(first.naming, source, docs ? targetsWithoutPrefix(own, docs) : []);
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
