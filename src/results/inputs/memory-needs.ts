import type { ParsedReport } from '../../model/report-row.js';
import type { Settings } from '../../options/settings.js';

/** What the tests of a file will need after they are read. The figures were measured by filling a small heap. */
export function bytesForLaterSteps(reports: readonly ParsedReport[], settings: Settings): number {
  const { docs, writesRst, htmlReport, resultsFile, csvReport, traceExport, baseline } = settings;
  const forATest = [
    400,
    docs ? 600 : 0,
    htmlReport ? 600 : 0,
    resultsFile || csvReport ? 300 : 0,
    resultsFile && writesRst ? 400 : 0,
    traceExport ? 3000 : 0,
    baseline ? 1200 : 0,
  ].reduce((sum, bytes) => sum + bytes);
  // A test that did not pass is also described to people, and the HTML report holds all that it says.
  const forItsDescription = 1500 + (htmlReport ? 300 : 0);
  const forACharacter = htmlReport ? 5 : 1;
  let bytes = 0;
  for (const { tests } of reports) {
    for (const { reasons } of tests) {
      bytes += forATest;
      for (const { message = '', details } of reasons)
        bytes += forItsDescription + forACharacter * (message.length + details.length);
    }
  }
  return bytes;
}
