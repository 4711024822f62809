import { fstatSync } from 'node:fs';
import { systemCause } from '../base/errors.js';
import { escapeLog } from '../render/log/log-syntax.js';

const STDERR = 2;
const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_INTERVAL_MS = 100;

const COLOURS: [words: RegExp, code: number][] = [
  [/^FAILED\b|(?<= )failed(?=$|[ ,.])/g, 31],
  [
    /^(INCOMPLETE|WAITING|DEVIATION|UNTESTED|Untested)\b|(?<= )(incomplete|untested|skipped|did not run)(?=$|[ ,.])/g,
    33,
  ],
  [/^VERIFIED\b|(?<= )(?<!be )(verified|passed)(?=$|[ ,.:])/g, 32],
];

function coloured(line: string): string {
  return COLOURS.reduce((text, [words, code]) => text.replace(words, `\x1b[${code}m$&\x1b[0m`), line);
}

/** Results go to stdout and messages to stderr. Progress shows only in a terminal, and only once the work has taken a moment. */
export class Terminal {
  // Setting up a stream takes a few milliseconds, which a quiet run in a pipe is spared.
  private readonly isInteractive =
    fstatSync(STDERR).isCharacterDevice() && process.stderr.isTTY && process.env.TERM !== 'dumb';
  private shownAt = Date.now();
  private hasProgress = false;
  private readonly writes: Promise<NodeJS.ErrnoException | null | undefined>[] = [];

  progress(activity: string): void {
    if (!this.isInteractive || Date.now() - this.shownAt < PROGRESS_INTERVAL_MS) return;
    process.stderr.write(CLEAR_LINE + escapeLog(activity).slice(0, (process.stderr.columns || 80) - 1));
    this.shownAt = Date.now();
    this.hasProgress = true;
  }

  clearProgress(): void {
    if (this.hasProgress) process.stderr.write(CLEAR_LINE);
    this.hasProgress = false;
  }

  print(text: string): void {
    // The callback gets the error, which as an event without a listener would end the process.
    if (this.writes.length === 0) process.stdout.on('error', () => undefined);
    this.writes.push(new Promise((resolve) => process.stdout.write(text, resolve)));
  }

  /** Waits for all that was printed. That a reader such as `head` has closed the pipe early is no failure. */
  async failureOfPrinting(): Promise<string | undefined> {
    const error = (await Promise.all(this.writes)).find(Boolean);
    return error && error.code !== 'EPIPE' ? systemCause(error) : undefined;
  }

  /** Each line stays one line. On a terminal, the verdicts in them get their colours. */
  printLines(lines: readonly string[]): void {
    this.clearProgress();
    const { NO_COLOR, TERM } = process.env;
    const hasColour = process.stdout.isTTY && !NO_COLOR && TERM !== 'dumb';
    this.print(lines.map((line) => `${hasColour ? coloured(escapeLog(line)) : escapeLog(line)}\n`).join(''));
  }

  say(message: string): void {
    this.clearProgress();
    process.stderr.write(`${escapeLog(message)}\n`);
  }
}
