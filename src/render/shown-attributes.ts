import type { Trace } from '../trace/trace.js';

/** An item's attributes, with the names that a reader knows. */
export function namedAttributes({ model }: Trace, id: string): [name: string, value: string][] {
  const item = model.collection.getItem(id);
  return (item ? model.attributesOf(item) : []).map(([name, value]) => [
    name.replace(/\b(asil|cal|aspice)$/, (word) => word.toUpperCase()),
    value,
  ]);
}

/** `ASIL: B; status: approved`. */
export function describeAttributes(trace: Trace, id: string): string {
  return namedAttributes(trace, id)
    .map((pair) => pair.filter(Boolean).join(': '))
    .join('; ');
}
