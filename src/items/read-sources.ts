import { readFileSync, statSync } from 'node:fs';
import { ContentError, systemCause, UserError } from '../base/errors.js';
import { compareText, count, shorten, someOf } from '../base/text.js';
import { fileBytes } from '../files/decode.js';
import { relativePath } from '../files/paths.js';
import type { Host } from '../options/host.js';
import type { Settings } from '../options/settings.js';
import { adviceFor } from '../results/formats/foreign-formats.js';
import { readResults, type Reading } from '../results/read-results.js';
import { keepLastAttempts } from '../results/retries.js';
import { contentFor } from './content.js';
import type { InputFile, Unreadable } from './input-files.js';
import { namingOf } from './naming.js';
import type { Source } from './report-item.js';

/** What the extensions of reports are. Any other file that a wildcard catches may well not be XML. */
export const REPORT_EXTENSION = /\.(xml|trx|junit|xunit)$/i;

export interface SourceReading {
  sources: Source[];
  unreadable: Unreadable[];
  /** Says which files are not test reports, if any. */
  passedOver?: string;
  warnings: string[];
}

/** Reads every input. One that cannot be read does not stop the others. */
export async function readSources(inputs: InputFile[], settings: Settings, host: Host): Promise<SourceReading> {
  const reading: SourceReading = { sources: [], unreadable: [], warnings: [] };
  const others: { shownPath: string; advice?: string }[] = [];
  for (const [index, input] of inputs.toSorted((left, right) => compareText(left.name, right.name)).entries()) {
    const shownPath = relativePath(host.workspace, input.path);
    const onProgress = (percent: number): void =>
      host.onProgress?.(`Reading ${index + 1} of ${inputs.length}: ${shownPath} (${percent}%)`);
    try {
      const { runs, otherRoot, unknownWords } = readInput(input, host, onProgress);
      const sources: Source[] = [];
      for (const run of settings.retries === 'last' ? keepLastAttempts(runs) : runs) {
        const content = await contentFor(run, input.path, settings.itemizeSuites, host);
        sources.push({ input, run, content, naming: namingOf(run, settings) });
      }
      for (const source of sources) reading.sources.push(source);
      if (otherRoot !== undefined) {
        others.push({
          shownPath: runs.length > 0 ? `a part of ${shownPath}` : shownPath,
          advice: adviceFor(otherRoot),
        });
      }
      if (unknownWords.size > 0) reading.warnings.push(unknownWordsWarning(shownPath, unknownWords));
    } catch (error) {
      reading.unreadable.push({ input, message: describeFault(error, shownPath) });
    }
  }
  if (others.length > 0) {
    const advice = new Map(others.map((other) => [other.advice, ` ${other.shownPath} is ${other.advice}.`]));
    advice.delete(undefined);
    reading.passedOver =
      `Passed over ${count(others.length, 'file')} without JUnit, xUnit.net v2, NUnit 3 or TRX results: ` +
      `${someOf(others.map((other) => other.shownPath))}.${[...advice.values()].join('')}`;
  }
  return reading;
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
  return readResults(source, { secrets, size: stats.size, mustBeXml: isNamed || REPORT_EXTENSION.test(path) });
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
