import path from 'node:path';
import { unique } from '../../base/collections.js';
import { compareText } from '../../base/text.js';
import { statIfAny } from '../../host/paths.js';
import { fileBytes } from '../../host/read.js';
import { liesIn } from '../../host/walk.js';
import { isFileOfVerdicts } from '../reports/own-verdicts.js';
import { hasReportExtension } from '../reports/read-results.js';
import type { Repository } from './repository.js';

const ROOT_OF_A_REPORT =
  /<(?:\w+:)?(testsuites?|testcase|robot|test-run|testrun|assemblies|TestRun|CUNIT_TEST_RUN_REPORT)[\s>/]/;

/** A report that git tracks is a fixture or a sample, unless it lies in a folder of results. */
export function findReports({ workspace, files, tracked }: Repository): string[] {
  function mayBeOfARun(file: string): boolean {
    if (tracked?.has(file)) return /^(test[-_])?(results|reports)\//.test(file) && !liesIn('samples', file);
    if (liesIn('built', file)) return !(liesIn('vendored', file) && liesIn('samples', file));
    return (
      !liesIn('vendored', file.replace(/^\.[^/]+\//, '')) &&
      (tracked !== undefined || !(liesIn('samples', file) || /(^|\/)docs?\//.test(file)))
    );
  }
  const candidates = files.filter(
    (file) => hasReportExtension(file) && mayBeOfARun(file) && !isFileOfVerdicts(path.join(workspace, file)),
  );
  const reports = candidates.filter(
    (file) => /\.test(pass|fail)$/.test(file) || ROOT_OF_A_REPORT.test(startOf(path.join(workspace, file))),
  );
  // A run that crashed leaves an empty file, which must become a gap.
  const folders = new Set(reports.map((file) => path.posix.dirname(file)));
  const empty = candidates.filter(
    (file) => folders.has(path.posix.dirname(file)) && statIfAny(path.join(workspace, file))?.size === 0,
  );
  return unique([...reports, ...empty]).sort(compareText);
}

/** The first element of an XML file. */
function startOf(file: string): string {
  try {
    const [chunk] = fileBytes(file)();
    const text =
      chunk
        ?.toString('latin1')
        .replaceAll('\0', '')
        .replace(/<!--[^]*?-->/g, '') ?? '';
    return /<\w[^>]*>?/.exec(text)?.[0] ?? '';
  } catch {
    return '';
  }
}
