import { say } from '../../base/message.js';
import { shorten } from '../../base/text.js';
import { relativePath } from '../../host/paths.js';
import type { Gap } from '../../model/notice.js';
import { topSuites } from '../../model/report-row.js';
import { REASONS } from '../../model/set-aside.js';
import { fullName } from '../../model/test.js';
import { reasonLine } from '../../model/wording.js';
import type { FoundFile, Inputs } from '../../read/reports/inputs/input-files.js';
import type { InputReading } from '../../read/reports/inputs/read-reports.js';
import type { Report } from '../../read/reports/report.js';

/** What is missing from the test results. */
export function gapsOfInputs(inputs: Inputs, reading: InputReading, workspace: string): Gap[] {
  return [
    ...reading.unreadable,
    ...missingInputs(inputs, reading, workspace),
    ...reading.reports.flatMap((report) => brokenRuns(report, workspace)),
    ...reading.reports.flatMap((report) => gapsStatedBy(report, workspace)),
    ...reading.passedOver
      .filter(({ advice }) => advice)
      .map(({ shownPath, advice }): Gap => ({
        kind: REASONS['unread format'].gap,
        isCertain: false,
        message: `${shownPath} was passed over: it is ${advice}.`,
        cure: 'If its results are here in another form, exclude the file.',
      })),
    ...reading.disagreements,
  ];
}

function missingInputs({ groups }: Inputs, { passedOver, reports }: InputReading, workspace: string): Gap[] {
  const withTests = new Set(reports.filter(({ runs }) => runs.length > 0).map(({ input }) => input));
  const empty = reports.filter(({ input }) => !withTests.has(input));
  const noReports = new Set<FoundFile>(
    [...passedOver.filter(({ isWholeFile }) => isWholeFile), ...empty].map(({ input }) => input),
  );
  // Other tools write an empty report for each empty class, but pytest writes one for a whole run.
  const ofPytest = new Set<FoundFile>(
    empty.filter(({ parsed }) => topSuites(parsed)[0]?.language === 'python').map(({ input }) => input),
  );
  return groups.flatMap(({ lookups, settings: { variant, groupFolder } }) => {
    const barren = lookups.filter(({ files }) => files.every((file) => noReports.has(file)));
    const isCertain = barren.length === lookups.length;
    const emptyRuns = lookups
      .filter((lookup) => !barren.includes(lookup))
      .flatMap(({ files }) => files.filter((file) => ofPytest.has(file)));
    const ofRuns = emptyRuns.map((file): Gap => ({
      kind: 'missing-input',
      isCertain: false,
      message: `pytest ran no test for ${relativePath(workspace, file.path)}.`,
      cure: 'Check its arguments, or exclude the file.',
    }));
    const ofLookups = barren.map(({ name, files, ifEmpty }): Gap => {
      const { message, cure } =
        files.length === 0
          ? ifEmpty
          : { message: `${name} gives no report with tests that we read.`, cure: 'Check the path, or drop it.' };
      const target = groupFolder && isCertain ? `The group ${variant?.text} has no report. ` : '';
      return { kind: 'missing-input', isCertain, message: say`${target}${message}`, cure };
    });
    return [...ofLookups, ...ofRuns];
  });
}

function gapsStatedBy({ input, parsed: { gaps = [] } }: Report, workspace: string): Gap[] {
  return gaps.map(({ finding, ...gap }) => ({
    ...gap,
    message: `${relativePath(workspace, input.path)} ${finding}`,
  }));
}

function brokenRuns({ input, parsed }: Report, workspace: string): Gap[] {
  const ofTests = parsed.tests
    .filter(({ standsFor }) => standsFor === 'broken run')
    .map((test) => [fullName(test), reasonLine(test) || 'no reason is given']);
  return [...ofTests, ...(parsed.lostFiles ?? []).map((reason) => ['a file', reason])].map(([what, reason = '']) => ({
    kind: 'broken-run',
    isCertain: true,
    message: `In ${relativePath(workspace, input.path)}, ${what} broke off (${shorten(reason.replace(/\.$/, ''), 200)}).`,
    cure: 'Tests may be missing: mend the cause, and run them again.',
  }));
}
