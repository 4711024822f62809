// The sizes at which we refuse a file, because V8's own crash would name none and lose all other results. An input at
// any one of them fits Node's default heap. docs/formats.md has the same table.
import { ContentError } from '../base/message.js';

export const MEGABYTE = 2 ** 20;

export const MAX_MEGABYTES = {
  /** Without what is dropped while the report is read, such as captured output. */
  report: 256,
  /** A page with its includes, or a JSON export. */
  docs: 200,
  testSource: 20,
  /** The project file, conf.py, and the files of settings that conf.py names. */
  settings: 1,
  /** The groups, the rules and a content file. */
  yaml: 5,
  lock: 50,
  baseline: 400,
  /** Whatever else is held as a whole, such as a report from a pipe. A string holds little more. */
  other: 500,
} as const;

/** A byte can cost a hundred in memory, if it is one of very many small things. */
export const MAX_COUNTS = {
  /** Of a report. */
  tests: 1_000_000,
  elements: 5_000_000,
  /** Of a page with its includes. */
  lines: 1_000_000,
  /** Of a JSON export. */
  items: 500_000,
} as const;

/** Of whatever nests in a file. It is far above real use. */
export const MAX_DEPTH = 100;

export function checkSize(bytes: number, megabytes: number, cure?: string): void {
  if (bytes > megabytes * MEGABYTE) throw refusal(`it is larger than the limit of ${megabytes} MB`, cure);
}

export function checkCount(amount: number, things: keyof typeof MAX_COUNTS, cure?: string): void {
  const most = MAX_COUNTS[things];
  if (amount <= most) return;
  const shown = most < 1e6 ? most.toLocaleString('en') : `${most / 1e6} million`;
  throw refusal(`it holds more than the limit of ${shown} ${things}`, cure);
}

export function tooDeep(line?: number): ContentError {
  return new ContentError(`it nests deeper than the limit of ${MAX_DEPTH} levels`, undefined, line);
}

/** Without a cure it is a clause, for a caller that has a sentence and a cure of its own. */
function refusal(cause: string, cure?: string): ContentError {
  return new ContentError(cure ? `${cause}.` : cause, cure);
}
