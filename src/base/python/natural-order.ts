type Part = string | number | bigint;

/** Sorts as Python's natsort does: `RQT-2` before `RQT-10`, capitals first, and equal keys in the given order. */
export function naturalSort(texts: Iterable<string>): string[] {
  return [...texts]
    .map((text) => ({ text, parts: text.normalize('NFD').split(/(\d+)/).map(partOf) }))
    .sort((left, right) => compareParts(left.parts, right.parts))
    .map(({ text }) => text);
}

/** Text and numbers alternate, starting with text. */
function partOf(text: string, index: number): Part {
  if (index % 2 === 0) return text;
  return text.length < 16 ? Number(text) : BigInt(text);
}

function compareParts(left: Part[], right: Part[]): number {
  for (let index = 0; index < left.length && index < right.length; index++) {
    const one = left[index] ?? '';
    const other = right[index] ?? '';
    if (one < other) return -1;
    if (one > other) return 1;
  }
  return left.length - right.length;
}
