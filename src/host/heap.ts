import { MEGABYTE } from './limits.js';
import { statIfAny } from './paths.js';

const LARGE_INPUT_BYTES = 4 * MEGABYTE;
/** Each flag is set once its space has grown to that size. */
const LIMITS = [
  // V8 would keep enlarging this space, which nearly doubles the memory and saves no more time.
  { space: 'new_space', bytes: 8 * MEGABYTE, flag: '--semi-space-growth-factor=1' },
  { space: 'old_space', bytes: 40 * MEGABYTE, flag: '--heap-growing-percent=100' },
];

/**
 * Gives a function that tunes V8's garbage collector, to be called often while the files are read. Small runs get none,
 * because changing a flag makes Node compile its own modules again.
 */
export async function heapTunerFor(files: readonly string[]): Promise<(() => void) | undefined> {
  if (!files.some((file) => (statIfAny(file)?.size ?? 0) > LARGE_INPUT_BYTES)) return undefined;
  const { getHeapSpaceStatistics, setFlagsFromString } = await import('node:v8');
  const sizeOf = (space: string): number =>
    getHeapSpaceStatistics().find(({ space_name: name }) => name === space)?.space_size ?? 0;

  // Nearly all that a small heap holds is still in use, so collecting it is wasted time.
  setFlagsFromString('--heap-growing-percent=700');
  const ahead = new Set(LIMITS);
  return () => {
    for (const limit of ahead) {
      if (sizeOf(limit.space) < limit.bytes) continue;
      setFlagsFromString(limit.flag);
      ahead.delete(limit);
    }
  };
}
