import type { Trace } from '../core/judge/trace.js';

/** An item's attributes, with the names that a reader knows. */
export function namedAttributes({ details }: Trace, id: string): [name: string, value: string][] {
  return details.attributesOf(id).map(([name, value]) => [attributeName(name), value]);
}

export function attributeName(name: string): string {
  return name.replace(/\b(asil|cal|aspice)$/, (word) => word.toUpperCase());
}

/** `ASIL: B; status: approved`. */
export function describeAttributes(trace: Trace, id: string): string {
  return namedAttributes(trace, id)
    .map((pair) => pair.filter(Boolean).join(': '))
    .join('; ');
}
