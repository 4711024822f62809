import { lazily, unique } from '../../../base/collections.js';
import { endOf, startsOf } from '../../../base/python/regex-literals.js';
import { compilePythonRegex } from '../../../base/python/regex.js';
import { compareText } from '../../../base/text.js';
import type { TraceableItem } from './traceable-item.js';

interface Entry {
  key: string;
  position: number;
}

const ONLY_ASCII = /^[!-~]*$/;

/** Finds items by the start or the end of their IDs, so that thousands of directives need not each look at all items. */
export class IdIndex {
  private readonly byStart = lazily(() => sorted(this.items.map(({ id }) => id)));
  private readonly byEnd = lazily(() => sorted(this.items.map(({ id }) => reversed(id))));

  constructor(private readonly items: readonly TraceableItem[]) {}

  /** The items whose ID a Python regex matches, in the order in which they were given. */
  matching(pattern: string): TraceableItem[] {
    const candidates = this.candidatesFor(pattern);
    // Unicode's `\w` and `\b` take milliseconds to compile, and mean nothing more for plain IDs.
    const flags = candidates.every(({ id }) => ONLY_ASCII.test(id)) ? '(?a)' : '';
    const regex = compilePythonRegex(flags + pattern);
    return candidates.filter(({ id }) => regex.test(id));
  }

  private candidatesFor(pattern: string): readonly TraceableItem[] {
    const starts = startsOf(pattern);
    const end = endOf(pattern);
    if (!end && starts.includes('')) return this.items;
    const positions = end
      ? positionsFrom(this.byEnd(), reversed(end))
      : starts.flatMap((start) => positionsFrom(this.byStart(), start));
    const inOrder = unique(positions).sort((left, right) => left - right);
    return inOrder.flatMap((position) => this.items[position] ?? []);
  }
}

function sorted(keys: string[]): Entry[] {
  return keys.map((key, position) => ({ key, position })).sort((left, right) => compareText(left.key, right.key));
}

function reversed(text: string): string {
  return text.split('').reverse().join('');
}

/** The positions of the entries whose key has this start. */
function positionsFrom(entries: readonly Entry[], start: string): number[] {
  let low = 0;
  let high = entries.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((entries[middle]?.key ?? '') < start) low = middle + 1;
    else high = middle;
  }
  while (entries[high]?.key.startsWith(start)) high++;
  return entries.slice(low, high).map(({ position }) => position);
}
