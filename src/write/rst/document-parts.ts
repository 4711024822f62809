import type { ReportDocument } from '../../assess/plan/plan.js';
import type { ReportItem } from '../../assess/plan/report-item.js';
import { NONE, unique } from '../../base/collections.js';
import { fill, indent, isBlank, stripEnd } from '../../base/python/strings.js';
import { shorten } from '../../base/text.js';
import type { Reason, Result } from '../../model/report-row.js';
import { countTests, describeCounts } from '../../read/reports/counts.js';
import type { InputFile } from '../../read/reports/inputs/input-files.js';
import type { Report } from '../../read/reports/report.js';
import { INCOMPLETE_WARNING, ROLE_CLASS } from '../../read/stored/marks.js';
import { escapeRst, pageTitle } from './rst-syntax.js';

const MESSAGE_WIDTH = 113;
const MAX_DETAILS_LENGTH = 500;

export const RESULT_ROLES = ['skip', 'fail', 'pass']
  .map((word) => `.. role:: xunit2rst-${word}\n    ${ROLE_CLASS} ${word}\n`)
  .join('');

export const RESULT_BADGES: Record<Result, string> = {
  passed: ':xunit2rst-pass:`Pass`',
  failed: ':xunit2rst-fail:`Fail`',
  skipped: ':xunit2rst-skip:`Skip`',
};

export type Renderer = (document: ReportDocument) => Iterable<string>;

/** Roles, label, title, log link and header content: how a document starts in every format. */
export function opening(document: ReportDocument): string {
  const logs = unique(document.reports.map(({ input }) => input.settings.log)).filter(Boolean);
  // Two named links of one text would clash.
  const links = logs.map((log) => `\`here <${log}>\`${logs.length > 1 ? '__' : '_'}`);
  const headerOf = ({ content }: Report): string => content.headers.map(({ text }) => `${text}\n\n`).join('');
  const header = stripEnd(unique(document.reports.map(headerOf)).join(''));
  let rst = `${RESULT_ROLES}\n.. _${document.label}:\n\n${pageTitle(document.title)}`;
  if (logs.length > 0)
    rst += `The log file that contains details about the executed test cases can be found ${links.join(' and ')}.\n`;
  if (document.missing.length > 0) rst += `\n${incompleteWarning(document.missing)}\n`;
  return header ? `${rst}\n${header}\n` : rst;
}

export function incompleteWarning(missing: readonly InputFile[]): string {
  return INCOMPLETE_WARNING + missing.map((input) => escapeRst(input.name)).join(', ');
}

/** Why the item failed or was skipped, as wrapped paragraphs for a literal block. Empty if nothing says why. */
export function messagesOf(item: ReportItem): readonly string[] {
  if (item.result === 'passed' || !item.report.input.settings.failureMessage) return NONE;
  const messages = item.runs.flatMap(({ row }) => row.reasons).map((reason) => fill(describe(reason), MESSAGE_WIDTH));
  return messages.every(isBlank) ? [] : messages;
}

function describe({ type, message, details }: Reason): string {
  const fallback = shorten(details.trim(), MAX_DETAILS_LENGTH);
  const text = isBlank(message ?? '') && !type ? fallback : (message ?? fallback);
  if (!type) return text;
  return message === undefined && !text ? type : `${type}: ${text}`;
}

export function logLinkOf({ report, logAnchor }: ReportItem): string {
  return logAnchor ? `\`Details in log file <${report.input.settings.log}#${logAnchor}>\`__` : '';
}

export function wrappedInOnly(pieces: Iterable<string>, expression: string): Iterable<string> {
  return expression ? onlyDirective(pieces, expression) : pieces;
}

function* onlyDirective(pieces: Iterable<string>, expression: string): Iterable<string> {
  yield `.. only:: ${expression}\n\n`;
  for (const piece of pieces) yield indent(piece, '    ');
}

export function describeCountsOf({ reports }: ReportDocument): string {
  return describeCounts(countTests(reports.flatMap(({ runs }) => runs)));
}
