import { faultOf, recordComment, recordsOf, RELATION_OF_RESULT, type ResultRecord } from '../../items/records.js';
import type { ReportDocument, ReportItem } from '../../items/report-item.js';
import { CAPTION_START, CONTENT_START } from '../../items/report-marks.js';
import { DEFINITION_CONTENT, type TestDefinition } from '../../items/test-definitions.js';
import type { Reference, TestLinks } from '../../items/test-links.js';
import type { Settings } from '../../options/settings.js';
import { indent } from '../../python/strings.js';
import { contentOf, messagesOf, opening, RESULT_BADGES } from './document-parts.js';
import { renderMatrices } from './mlx-matrix.js';
import { oneLine, section } from './rst-syntax.js';

/** The document as mlx.traceability items, in the bytes that mlx.xunit2rst writes. */
export function* renderMlx(
  document: ReportDocument,
  links: TestLinks,
  settings: Settings,
  sharedPrefixes: ReadonlySet<string>,
): Iterable<string> {
  yield opening(document);
  yield `\n.. contents:: \`Contents\`\n    :depth: 2\n    :local:\n\n\n${section('Test Reports')}`;
  // mlx.xunit2rst writes no records. To keep its bytes, only a run that traces, or a test with a fault, gets them.
  const keepsLinks = settings.docs !== '' || settings.defineTests;
  for (const item of document.items) {
    yield renderItem(item);
    const hasFault = faultOf(item) !== undefined;
    if (!keepsLinks && !hasFault) continue;
    for (const record of recordsOf(item, links))
      if (hasFault || saysMoreThanItsItem(record)) yield `${recordComment(record)}\n\n`;
  }

  const definitions = links.definitions.get(document) ?? [];
  if (definitions.length > 0) yield section('Test Cases');
  for (const definition of definitions) yield renderDefinition(definition);

  yield* renderMatrices(document, sharedPrefixes);
}

function saysMoreThanItsItem({ requirements, result, test }: ResultRecord): boolean {
  return requirements.length > 0 || result !== 'passed' || test?.type !== undefined;
}

function renderItem(item: ReportItem): string {
  const { log, failureMessage } = item.source.input.settings;
  let rst = `.. item:: ${item.id} ${CAPTION_START}${item.testId}\n    :${RELATION_OF_RESULT[item.result]}: ${item.testId}\n`;
  if (item.logAnchor) rst += `    :ext_robotframeworklog: ${log}:${item.logAnchor}\n`;
  rst += `\n    ${CONTENT_START} ${RESULT_BADGES[item.result]}\n\n\n`;

  const messages = failureMessage ? messagesOf(item) : [];
  if (messages.length > 0) rst += `    ::\n\n${messages.map((message) => `${indent(message, '      ')}\n\n`).join('')}`;
  const content = contentOf(item);
  return content ? `${rst}${indent(content, '    ')}\n\n` : rst;
}

export function referenceToDefinition(id: string): Reference {
  return { role: 'item', target: id };
}

function renderDefinition({ id, caption, verifies }: TestDefinition): string {
  const relation = verifies.length > 0 ? `    :validates: ${verifies.join(' ')}\n` : '';
  return `${`.. item:: ${id} ${oneLine(caption)}`.trimEnd()}\n${relation}\n    ${DEFINITION_CONTENT}\n\n`;
}
