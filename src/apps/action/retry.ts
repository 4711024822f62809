import { setTimeout as sleep } from 'node:timers/promises';
import { info } from './log.js';

export const MAX_ATTEMPTS = 5;

/** Says what went wrong, and waits twice as long after each attempt, unless the server has said for how long. */
export async function pauseBeforeRetry(trouble: string, attempt: number, seconds = 2 ** attempt / 4): Promise<void> {
  info(`${trouble} Trying again in ${seconds} s.`);
  await sleep(seconds * 1000);
}
