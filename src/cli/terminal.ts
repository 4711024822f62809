import { escapeLog } from '../text.js';

const CLEAR_LINE = '\r\x1b[K';
const PROGRESS_INTERVAL_MS = 100;

/** Writes to stderr. Progress shows only in a terminal, and only once the work has taken a moment. */
export class Terminal {
  readonly isInteractive = process.stderr.isTTY && process.env.TERM !== 'dumb';
  private shownAt = Date.now();
  private hasProgress = false;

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

  say(message: string): void {
    this.clearProgress();
    process.stderr.write(`${escapeLog(message)}\n`);
  }
}
