/** The name that a mistyped one was probably meant to be. */
export function nearestName(mistyped: string, names: Iterable<string>, mostEdits = 3): string | undefined {
  const wanted = mistyped.toLowerCase();
  let nearest: string | undefined;
  let limit = Math.max(1, Math.min(mostEdits, Math.floor(wanted.length / 4)));
  for (const name of names) {
    const distance = editDistance(wanted, name.toLowerCase(), limit);
    if (distance <= limit) [nearest, limit] = [name, distance - 1];
  }
  return nearest;
}

/** The fewest letters to add, drop, replace or swap, or any number over `limit` as soon as it is known to be. */
function editDistance(left: string, right: string, limit: number): number {
  if (Math.abs(left.length - right.length) > limit) return Infinity;
  let start = 0;
  while (start < left.length && left[start] === right[start]) start++;
  if (start === left.length || start === right.length) return Math.abs(left.length - right.length);
  if (limit <= 0) return Infinity;
  const after = (skipLeft: number, skipRight: number): number =>
    editDistance(left.slice(start + skipLeft), right.slice(start + skipRight), limit - 1);
  const isSwap = left[start] === right[start + 1] && left[start + 1] === right[start];
  return 1 + Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : Infinity);
}

/** An ID with another number is another item, however alike the two look. */
export function numbersIn(id: string): string {
  return id.match(/[1-9]\d*|0(?!\d)/g)?.join(' ') ?? '';
}
