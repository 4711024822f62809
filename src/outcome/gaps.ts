import type { Gap } from '../base/gap.js';
import { shorten } from '../base/text.js';
import { relativePath } from '../files/paths.js';
import type { FoundFile, Inputs } from '../items/input-files.js';
import type { SourceReading } from '../items/read-sources.js';
import type { Source } from '../items/report-item.js';
import { topSuites } from '../results/test-run.js';
import { fullName, reasonLine } from '../results/wording.js';

/** What is missing from the test results. */
export function gapsOfInputs(inputs: Inputs, reading: SourceReading, workspace: string): Gap[] {
  return [
    ...reading.unreadable.map(({ message }): Gap => ({ kind: 'unreadable-report', isCertain: true, finding: message })),
    ...missingInputs(inputs, reading, workspace),
    ...reading.sources.flatMap((source) => brokenRuns(source, workspace)),
    ...reading.passedOver
      .filter(({ advice }) => advice)
      .map(({ shownPath, advice }): Gap => ({
        kind: 'unread-format',
        isCertain: false,
        finding: `${shownPath} was passed over: it is ${advice}.`,
        cure: 'If its results are here in another form, exclude the file.',
      })),
    ...reading.disagreements,
  ];
}

function missingInputs({ groups }: Inputs, { passedOver, sources }: SourceReading, workspace: string): Gap[] {
  const withTests = new Set(sources.filter(({ run }) => run.tests.length > 0).map(({ input }) => input));
  // A run without any test is told as such.
  const empty = withTests.size > 0 ? sources.filter(({ input }) => !withTests.has(input)) : [];
  const noReports = new Set<FoundFile>(
    [...passedOver.filter(({ isWholeFile }) => isWholeFile), ...empty].map(({ input }) => input),
  );
  // Other tools write an empty report for each empty class, but pytest writes one for a whole run.
  const ofPytest = new Set<FoundFile>(
    empty.filter(({ run }) => topSuites(run)[0]?.language === 'python').map(({ input }) => input),
  );
  return groups.flatMap(({ origins, settings: { variant, groupFolder } }) => {
    const barren = origins.filter(({ files }) => files.every((file) => noReports.has(file)));
    const isCertain = barren.length === origins.length;
    const emptyRuns = origins
      .filter((origin) => !barren.includes(origin))
      .flatMap(({ files }) => files.filter((file) => ofPytest.has(file)));
    const ofRuns = emptyRuns.map((file): Gap => ({
      kind: 'missing-input',
      isCertain: false,
      finding: `pytest ran no test for ${relativePath(workspace, file.path)}.`,
      cure: 'Check its arguments, or exclude the file.',
    }));
    const ofOrigins = barren.map(({ name, files, ifEmpty }): Gap => {
      const { finding, cure } =
        files.length === 0
          ? ifEmpty
          : { finding: `${name} gives no report with tests that we read.`, cure: 'Check the path, or drop it.' };
      const target = groupFolder && isCertain ? `The group ${variant?.text} has no report. ` : '';
      return { kind: 'missing-input', isCertain, finding: target + finding, cure };
    });
    return [...ofOrigins, ...ofRuns];
  });
}

function brokenRuns({ input, run }: Source, workspace: string): Gap[] {
  const ofTests = run.tests
    .filter(({ standsFor }) => standsFor === 'broken run')
    .map((test) => [fullName(test), reasonLine(test) || 'no reason is given']);
  return [...ofTests, ...(run.lostFiles ?? []).map((reason) => ['a file', reason])].map(([what, reason = '']) => ({
    kind: 'broken-run',
    isCertain: true,
    finding: `In ${relativePath(workspace, input.path)}, ${what} broke off (${shorten(reason.replace(/\.$/, ''), 200)}).`,
    cure: 'Tests may be missing: mend the cause, and run them again.',
  }));
}
