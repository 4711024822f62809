import { resultIdsOf, titleOf } from '../../assess/plan/need-ids.js';
import { contentOf, type DocsAround, type RstPlan } from '../../assess/plan/plan.js';
import type { ReportItem } from '../../assess/plan/report-item.js';
import { lazily, unique } from '../../base/collections.js';
import { indent, stripEnd } from '../../base/python/strings.js';
import { shorten } from '../../base/text.js';
import type { Settings } from '../../config/settings.js';
import { targetsOf } from '../../model/link.js';
import { CONTENT_START, RESULT_LINK, RESULT_TYPE } from '../../read/stored/marks.js';
import { recordComment } from '../../read/stored/record.js';
import { describeCountsOf, logLinkOf, messagesOf, opening, type Renderer, RESULT_BADGES } from './document-parts.js';
import { recordsOf } from './item-records.js';
import { escapeRst, oneLine } from './rst-syntax.js';

const MAX_TITLE_LENGTH = 1000;
const WORD_JOINER = '\u2060';

/** Gives a function that renders a document as `testresult` needs of sphinx-needs. */
export function needsRenderer(plan: RstPlan, settings: Settings): Renderer {
  const ids = lazily(() => resultIdsOf(plan));
  return function* (document) {
    yield opening(document);
    yield `\n${describeCountsOf(document)}.\n\n`;
    for (const item of document.items) yield renderResult(item, ids().get(item) ?? '', settings, plan.docs);
  };
}

function renderResult(item: ReportItem, id: string, settings: Settings, docs?: DocsAround): string {
  // A pass along an outdated link is no evidence. The record keeps that link with its condition.
  const named = targetsOf(item.links.filter(({ weakness }) => weakness !== 'outdated' || item.result !== 'passed'));
  const isNeed = (target: string): boolean =>
    docs?.declared.get(target)?.reference?.role === 'need' && !/[,;|[]/.test(target);
  const known = unique(docs?.known.isNoTestCase(item.caseId) ? named : [item.caseId, ...named]).filter(isNeed);
  const unknown = named.filter((other) => !isNeed(other));
  const messages = messagesOf(item);
  const options = [`:id: ${id}`, `:result: ${item.result}`, known.length > 0 && `:${RESULT_LINK}: ${known.join(', ')}`];
  const content = [
    `${CONTENT_START} ${RESULT_BADGES[item.result]}`,
    unknown.length > 0 && `Verifies ${escapeRst(unknown.join(', '))}.`,
    messages.length > 0 && `.. code-block:: text\n\n${stripEnd(indent(messages.join('\n\n'), '  '))}`,
    logLinkOf(item),
    ...recordsOf(item, settings, docs).map(recordComment),
    stripEnd(contentOf(item)?.text ?? ''),
  ];
  const body = [options.filter(Boolean).join('\n'), ...content].filter(Boolean).join('\n\n');
  return `.. ${RESULT_TYPE}:: ${inertTitle(titleOf(item)) || id}\n${indent(body, '    ')}\n\n`;
}

/** sphinx-needs would take `[[`, `<<` and `<{` for code, and RST a leading colon for an option. */
function inertTitle(title: string): string {
  return shorten(oneLine(title), MAX_TITLE_LENGTH).replace(/\[(?=\[)|<(?=[<{])|^(?=:)/g, `$&${WORD_JOINER}`);
}
