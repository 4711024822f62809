// Recognises the file that `junit-report` writes. Its tests are named after requirements, so reading it as a report
// would verify them.
import { ContentError } from '../../base/message.js';
import { startOf } from '../../host/read.js';
import { allSuites, type ParsedReport } from '../../model/report-row.js';

/** Users keep such files, so this must never change. It is a comment at the top, and a property of each suite. */
export const VERDICTS_MARK = 'xunit2rst-verdicts';
const START = new RegExp(String.raw`^<\?xml[^>]*>\s*<!-- ${VERDICTS_MARK}\b`);

/** Such a file is passed over, since a pattern for the reports may well match it. */
export function isFileOfVerdicts(file: string): boolean {
  return START.test(startOf(file, 400));
}

/** A tool that merges reports drops the comment, and keeps the property. */
export function refuseMergedVerdicts({ root }: ParsedReport): void {
  if (allSuites(root).some(({ properties }) => properties.some(({ name }) => name === VERDICTS_MARK)))
    throw new ContentError(
      'it holds the verdicts that xunit2rst wrote as a JUnit report, and those are no test results.',
      'Leave that file out of the reports, and out of any merge of them.',
    );
}
