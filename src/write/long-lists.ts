const LEAST_ENTRIES = 30_000;
const ENTRIES_A_TEST = 10;

/**
 * In a deep trace each requirement lists nearly every test, and the lists grow with the square of its size. This gives
 * the greatest length at which all of them together stay in proportion to the number of tests.
 */
export function longestAllowed(lengths: readonly number[], tests: number): number {
  return Math.max(1, fairShare(lengths, Math.max(LEAST_ENTRIES, ENTRIES_A_TEST * tests)));
}

/** The greatest length to which some lists can be cut, so that together they have no more entries than `total`. */
export function fairShare(lengths: readonly number[], total: number): number {
  let room = total;
  for (const [index, length] of lengths.toSorted((left, right) => left - right).entries()) {
    const share = Math.floor(room / (lengths.length - index));
    if (length > share) return share;
    room -= length;
  }
  return Infinity;
}

/** The lines of the first few entries, and then one that says how many more there are. */
export function firstLines<Entry>(
  entries: readonly Entry[],
  most: number,
  sayMore: (amount: number) => string,
  describe: (entry: Entry) => string | string[] = String,
): string[] {
  const lines = entries.slice(0, most).flatMap((entry) => describe(entry));
  return entries.length > most ? [...lines, sayMore(entries.length - most)] : lines;
}
