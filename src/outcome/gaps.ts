import type { Gap } from '../base/gap.js';
import { shorten } from '../base/text.js';
import { relativePath } from '../files/paths.js';
import type { FoundFile, Inputs } from '../items/input-files.js';
import type { SourceReading } from '../items/read-sources.js';
import type { Source } from '../items/report-item.js';
import { fullName, reasonLine } from '../results/wording.js';

/** What is missing from the test results. */
export function gapsOfInputs(inputs: Inputs, reading: SourceReading, workspace: string): Gap[] {
  return [
    ...reading.unreadable.map(({ message }): Gap => ({ kind: 'unreadable-report', isCertain: true, finding: message })),
    ...missingInputs(inputs, reading),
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

function missingInputs({ groups }: Inputs, { passedOver }: SourceReading): Gap[] {
  const noReports = new Set<FoundFile>(passedOver.filter(({ isWholeFile }) => isWholeFile).map(({ input }) => input));
  return groups.flatMap(({ origins, settings: { variant, groupFolder } }) => {
    const barren = origins.filter(({ files }) => files.every((file) => noReports.has(file)));
    const isCertain = barren.length === origins.length;
    return barren.map(({ name, files, ifEmpty }): Gap => {
      const { finding, cure } =
        files.length === 0
          ? ifEmpty
          : { finding: `${name} gives no report that we read.`, cure: 'Check the path, or drop it.' };
      const target = groupFolder && isCertain ? `The group ${variant?.text} has no report. ` : '';
      return { kind: 'missing-input', isCertain, finding: target + finding, cure };
    });
  });
}

function brokenRuns({ input, run }: Source, workspace: string): Gap[] {
  return run.tests
    .filter(({ standsFor }) => standsFor === 'broken run')
    .map((test) => ({
      kind: 'broken-run',
      isCertain: true,
      finding: `In ${relativePath(workspace, input.path)}, ${fullName(test)} broke off (${shorten(reasonLine(test).replace(/\.$/, ''), 100) || 'no reason is given'}).`,
      cure: 'Tests may be missing: mend the cause, and run them again.',
    }));
}
