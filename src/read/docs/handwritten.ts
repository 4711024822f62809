import { statIfAny } from '../../host/paths.js';
import { startOf, textOrEmpty } from '../../host/read.js';
import { CAPTION_START, LABEL_INFIX, labelOfReport } from '../stored/marks.js';
import { EXTENSIONS } from './extensions.js';

const DIRECTIVE = EXTENSIONS.flatMap(({ itemDirectives }) => itemDirectives).join('|');
/** Any item but the reports that an old mlx.xunit2rst wrote, whose documents have no other mark. */
const HANDWRITTEN_ITEM = new RegExp(
  String.raw`^ *\.\. +(${DIRECTIVE}) *::(?! REPORT_\S+ ${CAPTION_START})|^ +:id: |^[\x60:~]{3,}\{(${DIRECTIVE})\}`,
  'm',
);
/** How a summary quotes a stack trace. */
const QUOTED_TEXT = /^(`{3,})text\r?$[^]*?^\1\r?$/gm;
/** The label and the title of a report. An old mlx.xunit2rst wrote no roles above them. */
const OPENING = new RegExp(String.raw`^ *\.\. _[a-z]+${LABEL_INFIX}.*:\s+=+\s+\w+ Test Report for `, 'm');
/** A report's roles and label come first. */
const OPENING_BYTES = 4096;

/** Whether a file holds items that no run wrote, such as requirements. Writing over it would destroy them. */
export function holdsHandwrittenItems(file: string): boolean {
  const start = startOf(file, OPENING_BYTES);
  if (!start || labelOfReport(start)) return false;
  // What cannot be read is left to the write, which says why.
  const text = textOrEmpty(file);
  // The HTML report and the summary quote stack traces, which may look like items.
  return !/^<!doctype html>/i.test(text) && HANDWRITTEN_ITEM.test(text.replace(QUOTED_TEXT, ''));
}

/** Whether a file is a report that we or mlx.xunit2rst wrote, in any release. */
export function isGeneratedPage(file: string): boolean {
  const start = startOf(file, OPENING_BYTES);
  return labelOfReport(start) !== undefined || OPENING.test(start);
}

/** Whether a file has any other text. */
export function isHandwrittenPage(file: string): boolean {
  const stats = statIfAny(file);
  return stats !== undefined && stats.isFile() && stats.size > 0 && !isGeneratedPage(file);
}
