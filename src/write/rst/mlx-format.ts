import {
  contentOf,
  type DocsAround,
  furtherTestCases,
  type ReportDocument,
  type TestDefinition,
} from '../../assess/plan/plan.js';
import type { ReportItem } from '../../assess/plan/report-item.js';
import { NONE } from '../../base/collections.js';
import { indent } from '../../base/python/strings.js';
import { needsStamp, type Settings } from '../../config/settings.js';
import type { Reference } from '../../model/item.js';
import type { Result } from '../../model/report-row.js';
import type { ResultRecord } from '../../model/stored-result.js';
import {
  CAPTION_START,
  CONTENT_START,
  DEFINITION_CONTENT,
  LOG_RELATION,
  RELATION_OF_RESULT,
} from '../../read/stored/marks.js';
import { recordComment } from '../../read/stored/record.js';
import { messagesOf, opening, RESULT_BADGES } from './document-parts.js';
import { recordsOf } from './item-records.js';
import { renderMatrices } from './mlx-matrix.js';
import { oneLine, section } from './rst-syntax.js';

// The fixed parts of an item are joined once, since a report may have a hundred thousand items.
const BEFORE_CAPTION = [' ', CAPTION_START].join('');
const BEFORE_TARGETS = forEachResult((result) => ['\n    :', RELATION_OF_RESULT[result], ': ']);
const AFTER_OPTIONS = forEachResult((result) => ['\n\n    ', CONTENT_START, ' ', RESULT_BADGES[result], '\n\n\n']);

function forEachResult(partsOf: (result: Result) => string[]): Record<Result, string> {
  return {
    passed: partsOf('passed').join(''),
    failed: partsOf('failed').join(''),
    skipped: partsOf('skipped').join(''),
  };
}

/** The document as mlx.traceability items, in the bytes that mlx.xunit2rst writes. */
export function* renderMlx(
  document: ReportDocument,
  docs: DocsAround,
  settings: Settings,
  sharedPrefixes: ReadonlySet<string>,
): Iterable<string> {
  yield opening(document);
  yield `\n.. contents:: \`Contents\`\n    :depth: 2\n    :local:\n\n\n${section('Test Reports')}`;
  // mlx.xunit2rst writes no records. To keep its bytes, only a run that traces, reads sources or asks for a build
  // or an age gets them, and a test with a fault.
  const keepsLinks =
    settings.docs !== '' ||
    settings.defineTests ||
    settings.tests.length > 0 ||
    document.reports.some(({ input }) => input.settings.groupTests ?? needsStamp(input.settings));
  for (const item of document.items) {
    yield renderItem(item, docs);
    const hasFault = item.fault !== undefined;
    if (!keepsLinks && !hasFault) continue;
    for (const record of recordsOf(item, docs))
      if (hasFault || saysMoreThanItsItem(record, docs)) yield `${recordComment(record)}\n\n`;
  }

  const { definitions } = document;
  if (definitions.length > 0) yield section('Test Cases');
  for (const definition of definitions) yield renderDefinition(definition);

  yield* renderMatrices(document, docs, sharedPrefixes);
}

function saysMoreThanItsItem({ links, result, test, caseId }: ResultRecord, docs: DocsAround): boolean {
  const facts = test?.type ?? test?.build ?? test?.time;
  return links.length > 0 || result !== 'passed' || facts !== undefined || docs.isNoTestCase(caseId);
}

function renderItem(item: ReportItem, docs: DocsAround): string {
  const { id, caseId, result } = item;
  const { log, failureMessage } = item.report.input.settings;
  let rst = `.. item:: ${id}${BEFORE_CAPTION}${caseId}${BEFORE_TARGETS[result]}${caseId}`;
  for (const other of furtherTestCases(item, docs)) rst += ` ${other}`;
  if (item.logAnchor) rst += `\n    :${LOG_RELATION}: ${log}:${item.logAnchor}`;
  rst += AFTER_OPTIONS[result];

  const messages = failureMessage ? messagesOf(item) : NONE;
  if (messages.length > 0) rst += `    ::\n\n${messages.map((message) => `${indent(message, '      ')}\n\n`).join('')}`;
  const content = contentOf(item)?.text;
  return content ? `${rst}${indent(content, '    ')}\n\n` : rst;
}

export function referenceToDefinition(id: string): Reference {
  return { role: 'item', target: id };
}

function renderDefinition({ id, caption, verifies }: TestDefinition): string {
  const relation = verifies.length > 0 ? `    :validates: ${verifies.join(' ')}\n` : '';
  return `${`.. item:: ${id} ${oneLine(caption)}`.trimEnd()}\n${relation}\n    ${DEFINITION_CONTENT}\n\n`;
}
