const LEAST_ENTRIES = 30_000;
const ENTRIES_A_TEST = 10;

/**
 * In a deep trace each requirement lists nearly every test, and the lists grow with the square of its size. This gives
 * the greatest length at which all of them together stay in proportion to the number of tests.
 */
export function longestAllowed(lengths: readonly number[], tests: number): number {
  let room = Math.max(LEAST_ENTRIES, ENTRIES_A_TEST * tests);
  for (const [index, length] of lengths.toSorted((left, right) => left - right).entries()) {
    const share = Math.floor(room / (lengths.length - index));
    if (length > share) return Math.max(1, share);
    room -= length;
  }
  return Infinity;
}
