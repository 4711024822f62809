// What is missing from the reports of a run, and what became of each file.
import { partition, unique } from '../../base/collections.js';
import { joinSentences, type Message, say } from '../../base/message.js';
import { count, shorten, someOf } from '../../base/text.js';
import { option } from '../../config/mention.js';
import { relativePath } from '../../host/paths.js';
import type { Gap, Notice } from '../../model/notice.js';
import { topSuites } from '../../model/report-row.js';
import { type AsideReason, REASONS } from '../../model/set-aside.js';
import { fullName } from '../../model/test.js';
import { reasonLine } from '../../model/wording.js';
import type { FoundFile, InputFile, Inputs } from '../../read/reports/inputs/input-files.js';
import type { InputReading, PassedOver } from '../../read/reports/inputs/read-reports.js';
import type { Report } from '../../read/reports/report.js';
import type { FileInLedger } from '../assessment.js';
import type { Context } from '../context.js';
import type { RstPlan } from '../plan/plan.js';

/** What is missing from the test results. */
export function gapsOfInputs(inputs: Inputs, reading: InputReading, workspace: string): Gap[] {
  return [
    ...reading.unreadable,
    ...missingInputs(inputs, reading, workspace),
    ...reading.reports.flatMap((report) => brokenRuns(report, workspace)),
    ...reading.reports.flatMap(({ input, parsed: { gaps = [] } }) =>
      gaps.map(({ finding, ...gap }) => ({
        ...gap,
        about: input.path,
        message: `${relativePath(workspace, input.path)} ${finding}`,
      })),
    ),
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
  const filesIn = (some: { input: FoundFile }[]): Set<FoundFile> => new Set(some.map(({ input }) => input));
  const withTests = filesIn(reports.filter(({ runs }) => runs.length > 0));
  const empty = reports.filter(({ input }) => !withTests.has(input));
  const noReports = filesIn([...passedOver.filter(({ isWholeFile }) => isWholeFile), ...empty]);
  // Other tools write an empty report for each empty class, but pytest writes one for a whole run.
  const ofPytest = filesIn(empty.filter(({ parsed }) => topSuites(parsed)[0]?.language === 'python'));
  return groups.flatMap(({ lookups, settings: { variant, groupFolder } }) => {
    const [barren, others] = partition(lookups, ({ files }) => files.every((file) => noReports.has(file)));
    const isCertain = others.length === 0;
    const emptyRuns = others.flatMap(({ files }) => files.filter((file) => ofPytest.has(file)));
    const ofRuns = emptyRuns.map((file): Gap => ({
      kind: 'missing-input',
      isCertain: false,
      about: file.path,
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

function brokenRuns({ input, parsed }: Report, workspace: string): Gap[] {
  const ofTests = parsed.tests
    .filter(({ standsFor }) => standsFor === 'broken run')
    .map((test) => [fullName(test), reasonLine(test) || 'no reason is given']);
  return [...ofTests, ...(parsed.lostFiles ?? []).map((reason) => ['a file', reason])].map(([what, reason = '']) => ({
    kind: 'broken-run',
    isCertain: true,
    about: input.path,
    message: `In ${relativePath(workspace, input.path)}, ${what} broke off (${shorten(reason.replace(/\.$/, ''), 200)}).`,
    cure: 'Tests may be missing: mend the cause, and run them again.',
  }));
}

/** Each finding is told once: as a cause of failure if its gate is on, and otherwise as a warning. */
export function applyInputGates(context: Context): { causes: Notice[]; warnings: Notice[] } {
  const { inputs, reading, inputGaps, settings } = context;
  const [causes, warnings] = partition(reading.unreadable, (gap) => gap.isFatal === true || settings.failOnUnreadable);
  const passedOver = describePassedOver(reading.passedOver);
  const hasTests = reading.reports.some(({ runs }) => runs.length > 0);
  if (!settings.hasInput || hasTests || causes.length > 0)
    return { causes, warnings: passedOver ? [...warnings, { message: passedOver }] : warnings };

  const hasNoReport = reading.reports.length === 0;
  const noTests = {
    message: describeNoTests(inputs, passedOver, hasNoReport),
    covers: inputGaps.filter(({ kind }) => kind === 'missing-input'),
  };
  const fails = settings.failOnEmpty || (inputs.needsReport && hasNoReport);
  return fails ? { causes: [noTests], warnings } : { causes, warnings: [...warnings, noTests] };
}

function describeNoTests({ groups }: Inputs, passedOver: string | undefined, hasNoReport: boolean): Message {
  const unmatched = groups.flatMap(({ lookups }) => lookups).filter(({ files }) => files.length === 0);
  const notes = [
    ...unmatched.map(({ ifEmpty }) => ifEmpty.message),
    ...unique(unmatched.map(({ ifEmpty }) => ifEmpty.cure)),
    passedOver,
  ].filter(Boolean);
  const fallback = hasNoReport ? 'No report could be read.' : 'The reports hold no tests. Check that the tests ran.';
  return joinSentences(['No tests were found.', ...(notes.length > 0 ? notes : [fallback])]);
}

function describePassedOver(others: readonly PassedOver[]): string | undefined {
  if (others.length === 0) return undefined;
  const advice = new Map(others.map((other) => [other.advice, ` ${other.shownPath} is ${other.advice}.`]));
  advice.delete(undefined);
  return (
    `Passed over ${count(others.length, 'file')} without results in a format that we read: ` +
    `${someOf(others.map((other) => other.shownPath))}.${[...advice.values()].join('')}`
  );
}

export function gapsOfLostReports({ withoutReport, leftBehind }: RstPlan, workspace: string): Gap[] {
  return withoutReport.map((page) => ({
    kind: 'missing-input',
    isCertain: false,
    // A page that is marked keeps this gap itself.
    about: leftBehind.includes(page) ? page : undefined,
    message: `${relativePath(workspace, page)} holds the results of a report that is no longer there.`,
    cure: say`Run those tests again, or delete the page if they are gone. If another job writes that page, give each job its own ${option('output')}.`,
  }));
}

export function warningsOnLeftBehind({ leftBehind }: RstPlan, workspace: string): Notice[] {
  const pages = someOf(
    leftBehind.map((file) => relativePath(workspace, file)),
    3,
  );
  const message = `This run has no results for ${pages}, so the results of an earlier run there are marked as out of date.`;
  return leftBehind.length > 0
    ? [{ message, cure: 'Run those tests again, or delete the page if they are gone.' }]
    : [];
}

/** Each report that was named or found. */
export function filesOf({ files, ownVerdicts }: Inputs, reading: InputReading): FileInLedger[] {
  const reasons = new Map<InputFile, AsideReason>();
  for (const { input, isWholeFile, advice } of reading.passedOver)
    if (isWholeFile) reasons.set(input, advice ? 'unread format' : 'no report');
  for (const { input } of reading.twins) reasons.set(input, 'twin');
  for (const { input } of reading.unreadable) reasons.set(input, 'unreadable');
  return [
    ...files.map((input) => ({ path: input.path, setAside: reasons.get(input) })),
    ...ownVerdicts.map((path): FileInLedger => ({ path, setAside: 'own verdicts' })),
  ];
}
