// Two calls of one reusable workflow look alike, so several writers may report under one job's name.
import { randomBytes } from 'node:crypto';
import { groupBy, uniqueBy } from '../../../base/collections.js';
import { Environment } from '../environment.js';

/** One step that has reported, in one attempt at a run. */
export interface Writer {
  run: string;
  attempt: number;
  /** Random, since nothing else tells writers apart. */
  id: string;
}

const WRITER = /^(\d*)_(\d+)_([\da-f]+)$/;

export function newWriter({ runId, runAttempt }: Environment): Writer {
  return { run: runId, attempt: runAttempt, id: randomBytes(4).toString('hex') };
}

export function wordOfWriter({ run, attempt, id }: Writer): string {
  return `${run}_${attempt}_${id}`;
}

/** Release 1.2 stored no run, so each of its results counts as that of a run of its own. */
export function writerOfWord(word: string): Writer {
  const [, run, attempt, id] = WRITER.exec(word) ?? [];
  return run !== undefined && id
    ? { run, attempt: Number(attempt), id }
    : { run: `before ${word}`, attempt: 1, id: word };
}

/**
 * The results that stand after all have come, the oldest first. A new run starts afresh. Nothing tells which writer a
 * re-run is, so the results of an attempt stand until as many writers have reported in a later one.
 */
export function standingResults<Result extends Writer>(all: readonly Result[]): Result[] {
  let standing: Result[] = [];
  for (const result of uniqueBy(all, wordOfWriter)) {
    const run = standing[0]?.run;
    const isOfSlowerRun = result.attempt === 1 && Number(result.run) < Number(run);
    if (result.run === run) standing = withoutRepeatedAttempts([...standing, result]);
    else if (!isOfSlowerRun) standing = [result];
  }
  return standing;
}

function withoutRepeatedAttempts<Result extends Writer>(results: Result[]): Result[] {
  const attempts = groupBy(results, ({ attempt }) => attempt);
  const writers = Math.max(...[...attempts.values()].map(({ length }) => length));
  const lastWhole = Math.max(...[...attempts].map(([attempt, { length }]) => (length === writers ? attempt : 0)));
  return results.filter(({ attempt }) => attempt >= lastWhole);
}
