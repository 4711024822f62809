import { createHash } from 'node:crypto';
import { groupBy } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import { recordComment, recordsOf } from '../../items/records.js';
import { ownerOfItem, type ReportDocument, type ReportItem } from '../../items/report-item.js';
import { CONTENT_START, RESULT_LINK, RESULT_PREFIX, RESULT_TYPE } from '../../items/report-marks.js';
import type { TestLinks } from '../../items/test-links.js';
import { indent, stripEnd } from '../../python/strings.js';
import { countTests, describeCounts } from '../../results/counts.js';
import { contentOf, messagesOf, opening, RESULT_BADGES } from './document-parts.js';
import { escapeRst, oneLine } from './rst-syntax.js';

const MAX_TITLE_LENGTH = 1000;
const WORD_JOINER = '\u2060';

/** Renders the documents of a run as `testresult` needs of sphinx-needs. */
export function needsRenderer(
  run: readonly ReportDocument[],
): (document: ReportDocument, links: TestLinks) => Iterable<string> {
  const namesakes = groupBy(
    run.flatMap(({ items }) => items),
    idSourceOf,
  );
  return function* (document, links) {
    yield opening(document);
    yield `\n${describeCounts(countTests(document.sources.flatMap((source) => source.run.tests)))}.\n\n`;
    for (const item of document.items) {
      const name = idSourceOf(item);
      const hash = createHash('sha1')
        .update(namesakes.get(name)?.length === 1 ? name : `${name} ${item.id}`)
        .digest('hex');
      yield renderResult(item, (links.resultPrefix ?? RESULT_PREFIX) + hash.slice(0, 10).toUpperCase(), links);
    }
  };
}

/** `Brake.stops[cold] on arm`. */
function titleOf(item: ReportItem): string {
  const [owner, { variant }] = [ownerOfItem(item), item.source.input.settings];
  const name = !owner || item.name.startsWith(`${owner}.`) ? item.name : `${owner}.${item.name}`;
  return variant ? `${name} on ${variant.text}` : name;
}

/** Users link to the IDs that follow from this, so it must never change. */
function idSourceOf(item: ReportItem): string {
  return titleOf(item) + item.source.input.settings.suffix;
}

function renderResult(item: ReportItem, id: string, links: TestLinks): string {
  const { log, failureMessage } = item.source.input.settings;
  const { requirements } = links.statedBy(item);
  const isNeed = (target: string): boolean => links.referenceTo(target)?.role === 'need' && !/[,;|[]/.test(target);
  const [known, unknown] = [
    [item.testId, ...requirements].filter(isNeed),
    requirements.filter((other) => !isNeed(other)),
  ];
  const messages = failureMessage ? messagesOf(item) : [];
  const options = [`:id: ${id}`, `:result: ${item.result}`, known.length > 0 && `:${RESULT_LINK}: ${known.join(', ')}`];
  const content = [
    `${CONTENT_START} ${RESULT_BADGES[item.result]}`,
    unknown.length > 0 && `Verifies ${escapeRst(unknown.join(', '))}.`,
    messages.length > 0 && `.. code-block:: text\n\n${stripEnd(indent(messages.join('\n\n'), '  '))}`,
    item.logAnchor && `\`Details in log file <${log}#${item.logAnchor}>\`__`,
    ...recordsOf(item, links).map(recordComment),
    stripEnd(contentOf(item) ?? ''),
  ];
  const body = [options.filter(Boolean).join('\n'), ...content].filter(Boolean).join('\n\n');
  return `.. ${RESULT_TYPE}:: ${inertTitle(titleOf(item)) || id}\n${indent(body, '    ')}\n\n`;
}

/** sphinx-needs would take `[[`, `<<` and `<{` for code, and RST a leading colon for an option. */
function inertTitle(title: string): string {
  return shorten(oneLine(title), MAX_TITLE_LENGTH).replace(/\[(?=\[)|<(?=[<{])|^(?=:)/g, `$&${WORD_JOINER}`);
}
