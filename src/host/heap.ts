import { MEGABYTE } from './limits.js';
import { statIfAny } from './paths.js';

const LARGE_INPUT_BYTES = 4 * MEGABYTE;
const MOST_BYTES_FOR_NEW_OBJECTS = 8 * MEGABYTE;
const SMALL_HEAP_BYTES = 40 * MEGABYTE;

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
  let isNewSpaceLimited = false;
  let isOldSpaceLimited = false;
  return () => {
    // V8 would keep enlarging this space, which nearly doubles the memory and saves no more time.
    if (!isNewSpaceLimited && sizeOf('new_space') >= MOST_BYTES_FOR_NEW_OBJECTS) {
      setFlagsFromString('--semi-space-growth-factor=1');
      isNewSpaceLimited = true;
    }
    if (!isOldSpaceLimited && sizeOf('old_space') >= SMALL_HEAP_BYTES) {
      setFlagsFromString('--heap-growing-percent=100');
      isOldSpaceLimited = true;
    }
  };
}
