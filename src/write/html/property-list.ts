import type { Property } from '../../model/report-row.js';
import { shownProperties } from '../shown-properties.js';
import { markup, type Shown } from './html-syntax.js';

/** Nothing, if there are none. */
export function propertyList(properties: readonly Property[]): Shown {
  if (properties.length === 0) return false;
  const { shown, leftOut, withheld } = shownProperties(properties);
  const lines = shown.map(({ name, value }) => markup`<small class="fact">${name}: ${value}</small> `);
  return (
    shown.length + withheld > 0 && [
      lines,
      leftOut > 0 && markup`<small>${leftOut} more are left out.</small> `,
      withheld > 0 && markup`<small>Withheld, since the name suggests a secret: ${withheld}</small>`,
    ]
  );
}
