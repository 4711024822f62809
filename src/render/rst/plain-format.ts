import { recordComment, recordsOf } from '../../items/records.js';
import type { ReportDocument, ReportItem } from '../../items/report-item.js';
import type { TestLinks } from '../../items/test-links.js';
import { indent, stripEnd } from '../../python/strings.js';
import { countTests, describeCounts } from '../../results/counts.js';
import { contentOf, messagesOf, opening, RESULT_BADGES } from './document-parts.js';
import { escapeRst, mention, section, tableHead, tableRow } from './rst-syntax.js';

/** The document as a table that Sphinx builds without any extension. */
export function* renderPlain(document: ReportDocument, links: TestLinks): Iterable<string> {
  yield opening(document);
  yield `\n${describeCounts(countTests(document.sources.flatMap((source) => source.run.tests)))}.\n`;
  if (document.items.length === 0) return;

  yield `\n${section('Test Reports')}${tableHead({ Test: 55, Result: 12, Verifies: 33 })}`;
  for (const item of document.items) {
    const { requirements, partly } = links.statedBy(item);
    yield tableRow([
      testCell(item),
      [RESULT_BADGES[item.result], ...recordsOf(item, links).map(recordComment)].join('\n\n'),
      requirements
        .map((id) => mention(id, links.referenceTo(id)) + (partly.includes(id) ? ' (partly)' : ''))
        .join(', '),
    ]);
  }
}

function testCell(item: ReportItem): string {
  const { log, failureMessage } = item.source.input.settings;
  const messages = failureMessage ? messagesOf(item) : [];
  return [
    `| ${escapeRst(item.name)}\n| ${escapeRst(item.id)}`,
    messages.length > 0 && `::\n\n${stripEnd(indent(messages.join('\n\n'), '  '))}`,
    stripEnd(contentOf(item) ?? ''),
    item.logAnchor && `\`Details in log file <${log}#${item.logAnchor}>\`__`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
