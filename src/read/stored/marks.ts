// The words by which a run knows the reports that an earlier one wrote. Users store those, so none may ever change.
import { type Result, RESULTS } from '../../model/report-row.js';

/** Of the three roles that open every report. */
export const ROLE_CLASS = ':class: xunit2rst';
/** Follows the test type in a report's label. */
export const LABEL_INFIX = '_test_report_';
export const INCOMPLETE_WARNING = '.. warning:: This report is incomplete. These results could not be read: ';
export const OUTDATED_WARNING = '.. warning:: This report is out of date. A later run left no results for it.';

/** Starts the ID of a report item. */
export const REPORT_PREFIX = 'REPORT_';
/** The relation from a report item to its test case. */
export const RELATION_OF_RESULT = { passed: 'passes', failed: 'fails', skipped: 'skipped' } as const;
export const RESULT_OF_RELATION = new Map<string, Result>(
  RESULTS.map((result) => [RELATION_OF_RESULT[result], result]),
);
/** The relation from a report item to its place in a Robot Framework log. */
export const LOG_RELATION = 'ext_robotframeworklog';
/** The content of every test case item that `define-tests` writes. */
export const DEFINITION_CONTENT = 'Defined from the test results.';
/** How the caption and the content of a report item start. */
export const CAPTION_START = 'Test report for ';
export const CONTENT_START = 'Test result:';
/** Stands for both IDs in the record of a test that did not run. */
export const NO_RESULT_ID = 'NO_RESULT';
/** Starts the RST comment that holds a record. */
export const RECORD_MARKER = 'xunit2rst-result:';
/** These start the comments that hold a gap, and what a page was made from. */
export const GAP_MARKER = 'xunit2rst-gap:';
export const ORIGIN_MARKER = 'xunit2rst-origin:';

/** A comment in a Python regex, which starts the filter of an `attribute-link` that sets verdicts. */
export const VERDICT_FILTER_MARK = '(?#xunit2rst)';

/** A result in sphinx-needs: its type, the usual start of its ID, and its link. */
export const RESULT_TYPE = 'testresult';
export const RESULT_PREFIX = 'TR_';
export const RESULT_LINK = 'evidence_for';

export const RESULTS_FILE_VERSION = 1;

const LABEL = new RegExp(String.raw`^ *\.\. _((?:unit|integration|qualification)${LABEL_INFIX}.*):\r?$`, 'm');
const UNREAD_INPUTS = new RegExp(`^ *${INCOMPLETE_WARNING.replaceAll('.', '\\.')}(.*)`, 'm');
const OUTDATED = new RegExp(`^ *${OUTDATED_WARNING.replaceAll('.', '\\.')}`, 'm');

/** Nothing, unless the text is a generated report. */
export function labelOfReport(rst: string): string | undefined {
  return hasOurRoles(rst) ? LABEL.exec(rst)?.[1] : undefined;
}

/** The inputs that a generated report says it lacks. */
export function unreadInputsOf(rst: string): string | undefined {
  return hasOurRoles(rst) ? UNREAD_INPUTS.exec(rst)?.[1]?.replace(/\\ ?/g, '') : undefined;
}

export function isMarkedOutdated(rst: string): boolean {
  return rst.includes(OUTDATED_WARNING) && OUTDATED.test(rst);
}

function hasOurRoles(rst: string): boolean {
  return rst.includes(`${ROLE_CLASS} pass`);
}
