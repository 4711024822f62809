import { contentOf, type DocsAround, type ReportDocument } from '../../assess/plan/plan.js';
import type { ReportItem } from '../../assess/plan/report-item.js';
import { indent, stripEnd } from '../../base/python/strings.js';
import type { Settings } from '../../config/settings.js';
import { recordComment } from '../../read/stored/record.js';
import { describeCountsOf, logLinkOf, messagesOf, opening, RESULT_BADGES } from './document-parts.js';
import { recordsOf } from './item-records.js';
import { escapeRst, mention, section, tableHead, tableRow } from './rst-syntax.js';

/** The document as a table that Sphinx builds without any extension. */
export function* renderPlain(document: ReportDocument, settings: Settings, docs?: DocsAround): Iterable<string> {
  yield opening(document);
  yield `\n${describeCountsOf(document)}.\n`;
  if (document.items.length === 0) return;

  yield `\n${section('Test Reports')}${tableHead({ Test: 55, Result: 12, Verifies: 33 })}`;
  for (const item of document.items) {
    yield tableRow([
      testCell(item),
      [RESULT_BADGES[item.result], ...recordsOf(item, settings, docs).map(recordComment)].join('\n\n'),
      item.links
        .map(({ to, weakness }) => mention(to, docs?.declared.get(to)?.reference) + (weakness ? ' (partly)' : ''))
        .join(', '),
    ]);
  }
}

function testCell(item: ReportItem): string {
  const messages = messagesOf(item);
  return [
    `| ${escapeRst(item.name)}\n| ${escapeRst(item.id)}`,
    messages.length > 0 && `::\n\n${stripEnd(indent(messages.join('\n\n'), '  '))}`,
    stripEnd(contentOf(item)?.text ?? ''),
    logLinkOf(item),
  ]
    .filter(Boolean)
    .join('\n\n');
}
