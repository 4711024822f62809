import { compareText } from '../base/text.js';
import type { TraceableItem } from './traceable-item.js';

/** Finds items by the start of their IDs, so that thousands of directives need not each look at all items. */
export class IdIndex {
  private readonly sorted: { item: TraceableItem; position: number }[];

  constructor(private readonly items: readonly TraceableItem[]) {
    this.sorted = items.map((item, position) => ({ item, position }));
    this.sorted.sort((left, right) => compareText(left.item.id, right.item.id));
  }

  /** In the order in which the items were given. */
  startingWith(starts: readonly string[]): readonly TraceableItem[] {
    if (starts.includes('')) return this.items;
    const positions = new Set<number>();
    for (const start of starts) {
      for (let index = this.firstFrom(start); this.sorted[index]?.item.id.startsWith(start); index++)
        positions.add(this.sorted[index]?.position ?? 0);
    }
    return [...positions].sort((left, right) => left - right).flatMap((position) => this.items[position] ?? []);
  }

  private firstFrom(text: string): number {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.sorted[middle]?.item.id ?? '') < text) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
