import { collapseSpaces, lengthOf } from '../../base/python/strings.js';
import { WIDE } from '../../base/text.js';
import type { Reference } from '../../model/item.js';

const MARKUP = /[\\`*|:@]|_(?!_{0,99}[\p{L}\p{N}])/gu;
const OPENS_A_BLOCK = /^(?:[^\p{L}\p{N}]|[\p{L}\p{N}]+[.)](?: |$))/u;

/** One line that RST shows as it is: no markup, no link, and no start of a list or directive. */
export function escapeRst(text: string): string {
  const escaped = oneLine(text).replace(MARKUP, '\\$&');
  return OPENS_A_BLOCK.test(escaped) ? `\\ ${escaped}` : escaped;
}

/** For a directive's argument, which RST does not read as markup. */
export function oneLine(text: string): string {
  return collapseSpaces(text).replace(/^ | $/g, '');
}

/** Shows an ID, as a link if there is a reference to it. */
export function mention(id: string, reference: Reference | undefined): string {
  const escape = (part: string): string => oneLine(part).replace(/[\\`<]/g, '\\$&');
  return reference && reference.role !== 'literal'
    ? `:${reference.role}:\`${escape(id)} <${escape(reference.target)}>\``
    : escapeRst(id);
}

/** The line under or over a heading, which must be as wide as the heading is on screen. */
function adornment(heading: string): string {
  return '='.repeat(lengthOf(heading) + (heading.match(WIDE)?.length ?? 0));
}

export function pageTitle(text: string): string {
  const title = escapeRst(text);
  return `${adornment(title)}\n${section(title)}`;
}

export function section(heading: string): string {
  return `${heading}\n${adornment(heading)}\n\n`;
}

export function tableHead(columns: Record<string, number>): string {
  const options = `    :header-rows: 1\n    :widths: ${Object.values(columns).join(' ')}\n`;
  return `.. list-table::\n${options}\n${tableRow(Object.keys(columns))}`;
}

/** Each cell is RST, of any number of lines. */
export function tableRow(cells: string[]): string {
  const lines = cells.map((cell, index) => {
    const indented = cell.replace(/([\n\x85\u2028\u2029])(?=[^\n])/g, '$1        ');
    return `    ${index === 0 ? '*' : ' '} - ${indented}`.trimEnd();
  });
  return `${lines.join('\n')}\n`;
}
