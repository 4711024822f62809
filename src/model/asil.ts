/** From the lowest to the highest. */
const LEVELS = ['QM', 'A', 'B', 'C', 'D'];

/**
 * The rank of the highest level in a value such as `ASIL_B` or `A, C`, or -1 if it names none. A decomposed `A(D)` is
 * developed to A.
 */
export function asilRank(asil = ''): number {
  const words = asil
    .toUpperCase()
    .replace(/\(.*?\)|ASIL/g, ' ')
    .split(/[^A-Z]+/);
  return LEVELS.findLastIndex((level) => words.includes(level));
}

/** `ASIL B` or `QM`. */
export function asilName(rank: number): string | undefined {
  return rank > 0 ? `ASIL ${LEVELS[rank]}` : LEVELS[rank];
}
