/** Sorts as Python's natsort does: `RQT-2` before `RQT-10`, capitals first, and equal keys in the given order. */
export function naturalSort(texts: Iterable<string>): string[] {
  return [...texts]
    .map((text) => ({ text, parts: text.normalize('NFD').split(/(\d+)/) }))
    .sort((left, right) => compareParts(left.parts, right.parts))
    .map(({ text }) => text);
}

/** Text and numbers alternate, starting with text. */
function compareParts(left: string[], right: string[]): number {
  for (let index = 0; index < Math.min(left.length, right.length); index++) {
    const [a = '', b = ''] = [left[index], right[index]];
    if (a === b) continue;
    const [first, second] = index % 2 === 1 ? [BigInt(a), BigInt(b)] : [a, b];
    if (first !== second) return first < second ? -1 : 1;
  }
  return left.length - right.length;
}
