import { readFileSync, statSync } from 'node:fs';
import { ContentError, systemCause, UserError } from '../base/errors.js';
import { gapMessage, type Gap } from '../base/gap.js';
import { compareText, count, shorten, someOf } from '../base/text.js';
import { fileBytes } from '../files/decode.js';
import { relativePath } from '../files/paths.js';
import type { Host } from '../options/host.js';
import { markSpoiledTests } from '../results/failed-suites.js';
import { readResults, type Reading } from '../results/read-results.js';
import { keepLastAttempts } from '../results/retries.js';
import { contentFor } from './content.js';
import type { InputFile, Unreadable } from './input-files.js';
import { namingOf } from './naming.js';
import type { Source } from './report-item.js';
import { withoutTwins, type ReadFile } from './twins.js';

export interface SourceReading {
  sources: Source[];
  unreadable: Unreadable[];
  passedOver: PassedOver[];
  /** Twins whose results differ. */
  disagreements: Gap[];
  warnings: string[];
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
export async function readSources(inputs: InputFile[], host: Host): Promise<SourceReading> {
  const reading: SourceReading = { sources: [], unreadable: [], passedOver: [], disagreements: [], warnings: [] };
  const read: ReadFile[] = [];
  for (const [index, input] of inputs
    .toSorted(
      (left, right) =>
        compareText(left.settings.groupFolder ?? '', right.settings.groupFolder ?? '') ||
        compareText(left.name, right.name),
    )
    .entries()) {
    if (input.refusal) {
      reading.unreadable.push({ input, ...input.refusal });
      continue;
    }
    const shownPath = relativePath(host.workspace, input.path);
    const onProgress = (percent: number): void =>
      host.onProgress?.(`Reading ${index + 1} of ${inputs.length}: ${shownPath} (${percent}%)`);
    try {
      const { runs, passedOver, unknownWords } = readInput(input, host, onProgress);
      read.push({ input, shownPath, runs });
      const isWholeFile = runs.length === 0;
      const what = isWholeFile ? shownPath : `a part of ${shownPath}`;
      if (passedOver) reading.passedOver.push({ input, isWholeFile, shownPath: what, ...passedOver });
      if (unknownWords.size > 0) reading.warnings.push(unknownWordsWarning(shownPath, unknownWords));
    } catch (error) {
      reading.unreadable.push({ input, message: describeFault(error, shownPath) });
    }
  }

  const { files, disagreements } = withoutTwins(read);
  reading.warnings.push(...disagreements.map(gapMessage));
  for (const [index, file] of files.entries()) {
    host.onProgress?.(`Converting ${index + 1} of ${files.length}: ${file.shownPath}`);
    try {
      for (const source of await sourcesOf(file, host)) reading.sources.push(source);
      for (const { warning } of file.runs) if (warning) reading.warnings.push(`${file.shownPath}: ${warning}`);
    } catch (error) {
      reading.unreadable.push({ input: file.input, message: describeFault(error, file.shownPath) });
    }
  }
  return { ...reading, disagreements };
}

async function sourcesOf({ input, runs }: ReadFile, host: Host): Promise<Source[]> {
  const { settings } = input;
  const sources: Source[] = [];
  runs.forEach(markSpoiledTests);
  for (const run of settings.retries === 'last' ? keepLastAttempts(runs) : runs) {
    const content = await contentFor(run, input.path, settings.itemizeSuites, host);
    sources.push({ input, run, content, naming: namingOf(run, settings) });
  }
  return sources;
}

export function describePassedOver(others: readonly PassedOver[]): string[] {
  if (others.length === 0) return [];
  const advice = new Map(others.map((other) => [other.advice, ` ${other.shownPath} is ${other.advice}.`]));
  advice.delete(undefined);
  return [
    `Passed over ${count(others.length, 'file')} without results in a format that we read: ` +
      `${someOf(others.map((other) => other.shownPath))}.${[...advice.values()].join('')}`,
  ];
}

function readInput({ path, isNamed }: InputFile, { secrets }: Host, onProgress: (percent: number) => void): Reading {
  const stats = statSync(path);
  // A pipe can be read only once, and decoding reads the start twice.
  const piped = stats.isFIFO() ? [readFileSync(path)] : undefined;
  function* source(): Iterable<Buffer> {
    let done = 0;
    for (const chunk of piped ?? fileBytes(path)()) {
      onProgress(Math.floor((100 * done) / Math.max(1, stats.size)));
      done += chunk.length;
      yield chunk;
    }
  }
  return readResults(source, { secrets, name: path, size: stats.size, isNamed });
}

function unknownWordsWarning(shownPath: string, words: Set<string>): string {
  const quoted = someOf([...words].map((word) => `"${shorten(word, 40)}"`));
  return `${shownPath}: the outcome ${quoted} is unknown, so those tests count as skipped. Have the tool write passed, failed or skipped.`;
}

function describeFault(error: unknown, shownPath: string): string {
  if (error instanceof ContentError) return error.located(shownPath);
  if (error instanceof UserError) return `${shownPath}: ${error.message}`;
  return `${shownPath} cannot be read: ${systemCause(error)}. Check the path and its permissions.`;
}
