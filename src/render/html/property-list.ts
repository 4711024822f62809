import type { Property } from '../../model/report-row.js';
import { shownProperties } from '../shown-properties.js';
import { markup, type Shown } from './html-syntax.js';

/** Nothing, if none may be shown. */
export function propertyList(properties: readonly Property[]): Shown {
  if (properties.length === 0) return false;
  const { shown, leftOut } = shownProperties(properties);
  const lines = shown.map(({ name, value }) => markup`<small class="fact">${name}: ${value}</small> `);
  return shown.length > 0 && [lines, leftOut > 0 && markup`<small>${leftOut} more are left out.</small>`];
}
