import { unique } from '../../base/collections.js';
import { shorten } from '../../base/text.js';
import { shortName } from '../../items/naming.js';
import type { ReportDocument, ReportItem } from '../../items/report-item.js';
import { INCOMPLETE_WARNING, ROLE_CLASS } from '../../items/report-marks.js';
import { fill, indent, isBlank, stripEnd } from '../../python/strings.js';
import type { Reason, Result } from '../../results/test-run.js';
import { adornment, escapeRst } from './rst-syntax.js';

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

/** Roles, label, title, log link and header content: how a document starts in every format. */
export function opening(document: ReportDocument): string {
  const logs = unique(document.sources.map(({ input }) => input.settings.log)).filter(Boolean);
  // Two named links of one text would clash.
  const links = logs.map((log) => `\`here <${log}>\`${logs.length > 1 ? '__' : '_'}`);
  const title = escapeRst(document.title);
  const line = adornment(title);
  const header = stripEnd(unique(document.sources.map((source) => source.content.header)).join(''));
  const missing = document.missing.map((input) => escapeRst(input.name)).join(', ');
  return [
    `${RESULT_ROLES}\n.. _${document.label}:\n\n${line}\n${title}\n${line}\n\n`,
    logs.length > 0
      ? `The log file that contains details about the executed test cases can be found ${links.join(' and ')}.\n`
      : '',
    missing && `\n${INCOMPLETE_WARNING}${missing}\n`,
    header && `\n${header}\n`,
  ].join('');
}

/** Why the item failed or was skipped, as wrapped paragraphs for a literal block. Empty if nothing says why. */
export function messagesOf(item: ReportItem): string[] {
  if (item.result === 'passed') return [];
  const messages = item.tests.flatMap((test) => test.reasons).map((reason) => fill(describe(reason), MESSAGE_WIDTH));
  return messages.every(isBlank) ? [] : messages;
}

function describe({ type, message, details }: Reason): string {
  const fallback = shorten(details.trim(), MAX_DETAILS_LENGTH);
  const text = isBlank(message ?? '') && !type ? fallback : (message ?? fallback);
  if (!type) return text;
  return message === undefined && !text ? type : `${type}: ${text}`;
}

export function contentOf({ source, name }: ReportItem): string | undefined {
  const { byShortName } = source.content;
  return byShortName.size > 0 ? byShortName.get(shortName(name)) : undefined;
}

export function* wrappedInOnly(pieces: Iterable<string>, expression: string): Iterable<string> {
  if (expression) yield `.. only:: ${expression}\n\n`;
  for (const piece of pieces) yield expression ? indent(piece, '    ') : piece;
}
