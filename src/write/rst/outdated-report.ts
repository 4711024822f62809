import { readText } from '../../host/read.js';
import type { InputFile } from '../../read/reports/inputs/input-files.js';
import { INCOMPLETE_WARNING, labelOfReport } from '../../read/stored/marks.js';
import { incompleteWarning } from './document-parts.js';

/** The label and the title that follows it. In an `only` directive they are indented. */
const OPENING = /^( *)\.\. _.*:(\r?\n)\2 *=+\2.*\2 *=+\2/m;

/**
 * The stored report of an earlier run, with the warning that this run's results for it could not be read. Without that,
 * the night before would stand as evidence. Gives nothing if the file is no stored report.
 */
export function withUnreadInputs(file: string, missing: readonly InputFile[]): string | undefined {
  let stored: string;
  try {
    stored = readText(file);
  } catch {
    // What cannot be read is no evidence.
    return undefined;
  }
  if (!labelOfReport(stored)) return undefined;
  const warning = incompleteWarning(missing);
  const earlier = stored.split(/\r?\n/).find((line) => line.trimStart().startsWith(INCOMPLETE_WARNING));
  if (earlier) return stored.replace(earlier.trimStart(), () => warning);
  return stored.replace(OPENING, (opening, margin: string, end: string) => `${opening}${end}${margin}${warning}${end}`);
}
