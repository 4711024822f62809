import { writeSync } from 'node:fs';
import { systemCause } from '../../base/message.js';
import { attempt } from '../../host/attempt.js';
import { escapeLog } from '../../write/log/log-syntax.js';

const STDERR = 2;
const CLEAR_LINE = '\r\x1b[K';
const MAX_INTRODUCTION = 240;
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
  /** Setting up `process.stderr` takes a tenth of a small run. Windows needs it to show more than ASCII. */
  private usesStream = process.platform === 'win32';
  private shownAt = Date.now();
  private hasProgress = false;
  private readonly introduction: string[] = [];
  private readonly writes: Promise<NodeJS.ErrnoException | null | undefined>[] = [];

  readonly progress = (activity: string): void => {
    if (Date.now() - this.shownAt < PROGRESS_INTERVAL_MS || !process.stderr.isTTY || process.env.TERM === 'dumb')
      return;
    process.stderr.write(CLEAR_LINE + escapeLog(activity).slice(0, (process.stderr.columns || 80) - 1));
    this.shownAt = Date.now();
    this.hasProgress = true;
  };

  clearProgress(): void {
    if (this.hasProgress) process.stderr.write(CLEAR_LINE);
    this.hasProgress = false;
  }

  /** Adds a sentence to the one line that comes before all else. */
  introduce(sentence: string): void {
    this.introduction.push(sentence);
  }

  private endIntroduction(): void {
    const sentences = this.introduction.splice(0);
    const line = sentences.join(' ');
    for (const text of line.length > MAX_INTRODUCTION ? sentences : [line]) if (text) this.say(text);
  }

  print(text: string): void {
    this.endIntroduction();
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

  warn(message: string): void {
    this.say(`xunit2rst: warning: ${message}`);
  }

  say(message: string): void {
    this.endIntroduction();
    this.clearProgress();
    const bytes = Buffer.from(`${escapeLog(message)}\n`);
    // A full pipe may refuse some bytes or all. The stream then waits until it takes them.
    const written = this.usesStream ? 0 : (attempt(() => writeSync(STDERR, bytes)) ?? 0);
    if (written === bytes.length) return;
    this.usesStream = true;
    process.stderr.write(bytes.subarray(written));
  }
}
