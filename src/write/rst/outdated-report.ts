import { escapeRegex } from '../../base/text.js';
import type { InputFile } from '../../read/reports/inputs/input-files.js';
import { INCOMPLETE_WARNING, OUTDATED_WARNING } from '../../read/stored/marks.js';
import { incompleteWarning } from './document-parts.js';

/** The label and the title that follows it. In an `only` directive they are indented. */
const OPENING = /^( *)\.\. _.*:(\r?\n)\2 *=+\2.*\2 *=+\2/m;
const EARLIER_WARNINGS = new RegExp(
  String.raw`\r?\n *(?:${escapeRegex(OUTDATED_WARNING)}|${escapeRegex(INCOMPLETE_WARNING)}.*)\r?\n`,
  'g',
);

/**
 * The report of an earlier run, with the warning that this run has no results for it. Without that, the night before
 * would stand as evidence. `missing` are its reports that could not be read.
 */
export function markedOutdated(stored: string, missing: readonly InputFile[]): string {
  const warnings = [OUTDATED_WARNING, ...(missing.length > 0 ? [incompleteWarning(missing)] : [])];
  return stored
    .replace(EARLIER_WARNINGS, '')
    .replace(
      OPENING,
      (opening, margin: string, end: string) => opening + warnings.map((line) => end + margin + line + end).join(''),
    );
}
