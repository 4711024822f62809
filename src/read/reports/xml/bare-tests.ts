// Most of a large report is `<testcase …/>` tags, which the scanner has already checked. Parsing each as an element
// takes a third of the whole conversion, so a row of them goes past the parser, which sees only a mark in its place.
import type { Attributes } from './element.js';

export const ROW_MARK = '<![CDATA[row]]>';

// A test mostly repeats the names, and some values, of the test before it. Sharing those saves time and memory.
const lastNames: { written: string; name: string }[] = [];
const lastValues: string[] = [];

/** The attributes of each test in a row. A regex would leave more garbage than all else in a conversion. */
export function attributesInRow(row: string): Attributes[] {
  const tests: Attributes[] = [];
  for (let at = row.indexOf('<'); at >= 0; at = row.indexOf('<', at)) {
    const attributes: Attributes = {};
    at += '<testcase'.length;
    for (let index = 0; ; index++) {
      const equals = indexOfEither(row, at, '=', '/');
      if (row[equals] !== '=') break;
      const quote = indexOfEither(row, equals, '"', "'");
      const end = row.indexOf(row.charAt(quote), quote + 1);
      attributes[nameAt(index, row.slice(at, equals))] = valueAt(index, row.slice(quote + 1, end));
      at = end + 1;
    }
    tests.push(attributes);
  }
  return tests;
}

function indexOfEither(text: string, start: number, one: string, other: string): number {
  const oneCode = one.charCodeAt(0);
  const otherCode = other.charCodeAt(0);
  let at = start;
  while (at < text.length && text.charCodeAt(at) !== oneCode && text.charCodeAt(at) !== otherCode) at++;
  return at;
}

function nameAt(index: number, written: string): string {
  if (lastNames[index]?.written !== written) lastNames[index] = { written, name: written.trim() };
  return lastNames[index].name;
}

function valueAt(index: number, value: string): string {
  if (lastValues[index] !== value) lastValues[index] = value;
  return lastValues[index];
}
