import { dirname } from 'node:path';
import { groupBy } from '../../../base/collections.js';
import { ContentError, say, systemCause, UserError } from '../../../base/message.js';
import { compareText, count, shorten, someOf } from '../../../base/text.js';
import type { Settings } from '../../../config/settings.js';
import { heapTunerFor } from '../../../host/heap.js';
import type { Host } from '../../../host/host.js';
import { relativePath, statIfAny } from '../../../host/paths.js';
import { fileBytes, pipeBytes } from '../../../host/read.js';
import type { Gap, Notice } from '../../../model/notice.js';
import type { ParsedReport } from '../../../model/report-row.js';
import type { Executed } from '../../../model/run.js';
import { REASONS } from '../../../model/set-aside.js';
import { TestSet } from '../../../model/test.js';
import { type Content, contentFor } from '../content/content.js';
import { markSpoiledClasses, markSpoiledTests } from '../failed-suites.js';
import { namingOf } from '../naming.js';
import { type Reading, readResults } from '../read-results.js';
import { locateRepeats, makeRuns, type Report, runsOf, separateCaseIds } from '../report.js';
import { keepLastAttempts } from '../retries.js';
import { SecretBlanker } from '../secrets.js';
import type { InputFile, Refusal } from './input-files.js';
import { type ReadFile, type Twin, withoutTwins } from './twins.js';

/** What the input files held. */
export interface InputReading {
  reports: Report[];
  tests: TestSet;
  /** The attempts that do not count, with `retries: last`. */
  retried: Executed[];
  unreadable: Unreadable[];
  passedOver: PassedOver[];
  twins: Twin[];
  /** Twins whose results differ. */
  disagreements: Gap[];
  warnings: Notice[];
}

type Notes = Omit<InputReading, 'twins' | 'disagreements'>;

/** The gap that a file leaves which cannot be read. */
interface Unreadable extends Gap, Refusal {
  input: InputFile;
}

/** A file, or a part of one, that is no report in a format that we read. */
export interface PassedOver {
  input: InputFile;
  isWholeFile: boolean;
  shownPath: string;
  /** Set if it holds test results. */
  advice?: string;
}

/** Reads every input. One that cannot be read does not stop the others. */
export async function readReports(inputs: InputFile[], settings: Settings, host: Host): Promise<InputReading> {
  const tests = new TestSet();
  const reading: Notes = { reports: [], tests, retried: [], unreadable: [], passedOver: [], warnings: [] };
  const { files, twins, disagreements } = withoutTwins(await parseFiles(inputs, reading, host));
  reading.warnings.push(...disagreements);
  for (const ofFolder of groupBy(files, ({ input }) => dirname(input.path)).values())
    markSpoiledClasses(ofFolder.flatMap(({ reports }) => reports));
  for (const [index, { input, shownPath, reports }] of files.entries()) {
    host.onProgress?.(`Converting ${index + 1} of ${files.length}: ${shownPath}`);
    try {
      await addReports(input, reports, reading, host);
      for (const { warning } of reports) if (warning) reading.warnings.push({ message: `${shownPath}: ${warning}` });
    } catch (error) {
      reading.unreadable.push(unreadable(input, describeFault(error, shownPath)));
    }
  }

  const runs = runsOf(reading.reports);
  if (settings.ids === 'qualified') separateCaseIds(runs);
  if (tests.size < runs.length) locateRepeats(runs);
  for (const { content } of reading.reports) reading.warnings.push(...content.warnings);
  return { ...reading, twins, disagreements };
}

/** Gives the files that could be parsed, and notes in `reading` what is wrong with any. */
async function parseFiles(inputs: InputFile[], reading: Notes, host: Host): Promise<ReadFile[]> {
  const tuneHeap = await heapTunerFor(inputs.map(({ path }) => path));
  const files: ReadFile[] = [];
  const blanker = new SecretBlanker(host.secretValues);
  for (const [index, input] of inputs.toSorted(byGroupAndName).entries()) {
    if (input.refusal) {
      reading.unreadable.push(unreadable(input, input.refusal));
      continue;
    }
    const shownPath = relativePath(host.workspace, input.path);
    const onProgress = (percent: number): void => {
      tuneHeap?.();
      host.onProgress?.(`Reading ${index + 1} of ${inputs.length}: ${shownPath} (${percent}%)`);
    };
    try {
      const { reports, passedOver, unknownWords } = parseFile(input, host, onProgress);
      for (const parsed of reports) blanker.blankIn(parsed);
      files.push({ input, shownPath, reports });
      const isWholeFile = reports.length === 0;
      const what = isWholeFile ? shownPath : `a part of ${shownPath}`;
      if (passedOver) reading.passedOver.push({ input, isWholeFile, shownPath: what, ...passedOver });
      if (unknownWords.size > 0) reading.warnings.push(unknownWordsWarning(shownPath, unknownWords));
    } catch (error) {
      reading.unreadable.push(unreadable(input, describeFault(error, shownPath)));
    }
  }
  if (blanker.found.size > 0) reading.warnings.push(secretsWarning(blanker.found.size));
  return files;
}

function byGroupAndName(left: InputFile, right: InputFile): number {
  const byGroup = compareText(left.settings.groupFolder ?? '', right.settings.groupFolder ?? '');
  return byGroup || compareText(left.name, right.name);
}

function parseFile({ path, isNamed }: InputFile, { secrets }: Host, onProgress: (percent: number) => void): Reading {
  const stats = statIfAny(path);
  const size = stats?.size ?? 0;
  const source = stats?.isFIFO() ? pipeBytes(path) : fileBytes(path);
  function* chunks(): Iterable<Buffer> {
    let done = 0;
    for (const chunk of source()) {
      onProgress(Math.floor((100 * done) / Math.max(1, size)));
      done += chunk.length;
      yield chunk;
    }
  }
  return readResults(chunks, { secrets, name: path, size, isNamed });
}

/** All content files are read before any test is kept, so that a file counts as a whole or not at all. */
async function addReports(input: InputFile, reports: ParsedReport[], reading: Notes, host: Host): Promise<void> {
  const contents = new Map<ParsedReport, Content>();
  reports.forEach(markSpoiledTests);
  for (const parsed of input.settings.retries === 'last' ? keepLastAttempts(reports) : reports)
    contents.set(parsed, await contentFor(parsed, input.path, input.settings.itemizeSuites, host));

  for (const [parsed, content] of contents) {
    const naming = namingOf(parsed, input.settings);
    const runs = makeRuns(input, parsed.tests, naming, reading.tests);
    reading.reports.push({ input, parsed, content, naming, runs });
    for (const run of makeRuns(input, parsed.otherAttempts ?? [], naming, reading.tests))
      reading.retried.push({ ...run, setAside: { reason: 'retried' } });
  }
}

function unreadable(input: InputFile, refusal: Refusal): Unreadable {
  return { kind: REASONS.unreadable.gap, isCertain: true, input, about: input.path, ...refusal };
}

function secretsWarning(amount: number): Notice {
  return {
    message: `${count(amount, 'secret')} in the test reports ${amount === 1 ? 'was' : 'were'} blanked.`,
    cure: 'The reports themselves are unchanged, so do not publish them, and keep the tests from printing secrets.',
  };
}

function unknownWordsWarning(shownPath: string, words: Set<string>): Notice {
  const quoted = someOf([...words].map((word) => `"${shorten(word, 40)}"`));
  return {
    message: `${shownPath}: the outcome ${quoted} is unknown, so those tests count as skipped.`,
    cure: 'Have the tool write passed, failed or skipped.',
  };
}

function describeFault(error: unknown, shownPath: string): Notice {
  if (error instanceof ContentError) return { message: error.findingIn(shownPath), cure: error.cure };
  if (error instanceof UserError) return { message: say`${shownPath}: ${error.finding}`, cure: error.cure };
  return {
    message: `${shownPath} cannot be read: ${systemCause(error)}.`,
    cure: 'Check the path and its permissions.',
  };
}
